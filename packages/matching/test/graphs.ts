import { randomBelow, seededRandom } from "@bvn/internal/random";
import fc from "fast-check";

const weights = [
  fc.integer({ min: 0, max: 1 }),
  fc.integer({ min: -9, max: 9 }),
  fc.integer({ min: 1, max: 1000 }),
  fc.integer({ min: -3, max: 3 }).map((step) => 10n ** 30n + BigInt(step)),
];

/** Multigraphs on at most 12 vertices, with loops. */
export const smallGraphs = fc
  .tuple(fc.integer({ min: 1, max: 12 }), fc.constantFrom(...weights))
  .chain(([order, weight]) =>
    fc.array(fc.tuple(fc.nat(order - 1), fc.nat(order - 1), weight), { maxLength: 3 * order, size: "max" }),
  );

/** A perfect matching and random edges beside it. With a small `reach` the graph is a band, full of triangles. */
export function randomGraph(order, size, heaviest, seed, reach = order) {
  const random = seededRandom(seed);
  return Array.from({ length: size }, (_, edge) => {
    const planted = 2 * edge < order;
    const u = planted ? 2 * edge : randomBelow(random, order);
    return [u, planted ? u + 1 : (u + 1 + randomBelow(random, reach)) % order, 1 + randomBelow(random, heaviest)];
  });
}

/** A chain of triangles, each hung on the one before, and a dear edge from its end to one more triangle. */
export function nestedTriangles(depth) {
  const edges = [
    [2 * depth, 2 * depth + 1, 4 * depth],
    [2 * depth + 1, "a", 0],
    ["a", "b", 0],
    ["b", 2 * depth + 1, 0],
  ];
  for (let level = 1; level <= depth; level++) {
    const [u, v] = [2 * level - 1, 2 * level];
    edges.push([u, v, 0], [u, v - 2, 1], [v, v - 2, 1]);
  }
  return edges;
}

export function thrownBy(run) {
  try {
    run();
  } catch (error) {
    return error;
  }
  throw new Error("nothing was thrown");
}
