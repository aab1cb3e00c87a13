import fc from "fast-check";

export type Edge = readonly [number, number, number | bigint];

/** Multigraphs on an even number of vertices, with loops, zeros, heavy pairs, and small or huge weights. */
export const graphs = (most: number) =>
  fc.tuple(fc.integer({ min: 1, max: most / 2 }), fc.constantFrom(1n, 1n, 10n ** 30n + 1n)).chain(([pairs, scale]) => {
    const vertex = fc.nat(2 * pairs - 1);
    const weight = fc.constantFrom(0n, 1n, 1n, 2n, 3n, 7n, 20n).map((whole) => whole * scale);
    return fc.record({
      vertices: fc.constant(Array.from({ length: 2 * pairs }, (_, index) => index)),
      edges: fc.array(fc.tuple(vertex, vertex, weight), { minLength: 2 * pairs, maxLength: 8 * pairs, size: "max" }),
    });
  });

export function cutValue(edges: readonly Edge[], side: Iterable<number>): bigint {
  const inside = new Set(side);
  return edges.reduce((sum, [u, v, weight]) => (inside.has(u) === inside.has(v) ? sum : sum + BigInt(weight)), 0n);
}

export const isOdd = (side: number[], terminals: number[]) =>
  side.filter((vertex) => terminals.includes(vertex)).length % 2 === 1;

/** The value of a lightest T-cut, by trying every side. */
export function lightest(vertices: number[], edges: readonly Edge[], terminals: number[]): bigint {
  return Array.from({ length: 2 ** (vertices.length - 1) }, (_, set) =>
    vertices.filter((vertex) => (set >> vertex) & 1),
  )
    .filter((side) => isOdd(side, terminals))
    .map((side) => cutValue(edges, side))
    .sort((a, b) => Number(a - b))[0];
}
