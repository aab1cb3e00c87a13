import fc from "fast-check";

export type Arc = [number, number, bigint];

/** Multigraphs on up to `most` vertices with loops and zeros, with small, huge or mixed capacities. */
export const networks = (most: number) =>
  fc.tuple(fc.integer({ min: 2, max: most }), fc.constantFrom(1n, 1n, 10n ** 30n + 1n)).chain(([size, scale]) => {
    const vertex = fc.nat(size - 1);
    const capacity = fc.tuple(fc.bigInt(0n, 6n), fc.bigInt(0n, 1n)).map(([whole, extra]) => whole * scale + extra);
    return fc.record({
      vertices: fc.constant(Array.from({ length: size }, (_, index) => index)),
      edges: fc.array(fc.tuple(vertex, vertex, capacity), { maxLength: 4 * size, size: "max" }),
    });
  });

export function cutValue(arcs: Arc[], side: number[], undirected: boolean): bigint {
  const crosses = (u: number, v: number) => side.includes(u) && !side.includes(v);
  return arcs.reduce((sum, [u, v, each]) => (crosses(u, v) || (undirected && crosses(v, u)) ? sum + each : sum), 0n);
}

/** The lightest cut by trying every side. Of equal cuts it gives the one with the smallest side. */
export function lightestCut(vertices: number[], arcs: Arc[], source: number, sink: number, undirected: boolean) {
  return Array.from({ length: 2 ** vertices.length }, (_, set) => vertices.filter((vertex) => (set >> vertex) & 1))
    .filter((side) => side.includes(source) && !side.includes(sink))
    .map((side) => ({ side, value: cutValue(arcs, side, undirected) }))
    .reduce((best, cut) => (cut.value < best.value ? cut : best));
}
