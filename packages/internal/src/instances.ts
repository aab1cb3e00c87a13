import { type Random, randomBelow, seededRandom, shuffle } from "./random";

/**
 * - `planted`: uniform perfect matchings, as in Table 1 of Lesens's paper.
 * - `tight`: every matching leaves each set of a nested odd family exactly once, so those cuts are tight.
 * - `near`: `tight` plus one uniform matching of coefficient 1, so those cuts are nearly tight.
 */
export type Family = "planted" | "tight" | "near";

/** A vertex, or an odd number of smaller clusters. */
type Cluster = number | Cluster[];

const MOST_TOP_CLUSTERS = 12;

/** A sum of `matchingCount` random perfect matchings on an even number of vertices, as sorted `[u, v, weight]`. */
export function randomInstance(
  family: Family,
  vertexCount: number,
  matchingCount: number,
  seed: number,
  maxCoefficient: number = 10,
): [number, number, number][] {
  const random = seededRandom(seed);
  const vertices: Cluster[] = Array.from({ length: vertexCount }, (_, vertex) => vertex);
  const clusters = family === "planted" ? vertices : nest(vertices, random);
  const weights = new Map<number, number>();
  const plant = (over: Cluster[], coefficient: number): void => {
    for (const [u, v] of randomPairs(over, random)) {
      const pair = u < v ? u * vertexCount + v : v * vertexCount + u;
      weights.set(pair, (weights.get(pair) ?? 0) + coefficient);
    }
  };
  for (let planted = 0; planted < matchingCount; planted++) plant(clusters, 1 + randomBelow(random, maxCoefficient));
  if (family === "near") plant(vertices, 1);
  return Array.from(Float64Array.from(weights.keys()).sort(), (pair) => [
    Math.floor(pair / vertexCount),
    pair % vertexCount,
    weights.get(pair) ?? 0,
  ]);
}

/** Gathers clusters into threes, fives and sevens, over and over, until few are left. */
function nest(vertices: Cluster[], random: Random): Cluster[] {
  let clusters = shuffle([...vertices], random);
  do {
    const gathered: Cluster[] = [];
    let next = 0;
    // No cluster takes more than half, so that the top level keeps at least two.
    const sizes = [3, 5, 7].filter((size) => 2 * size <= clusters.length);
    while (sizes.length > 0) {
      const size = sizes[randomBelow(random, sizes.length)];
      if (next + size > clusters.length) break;
      gathered.push(clusters.slice(next, next + size));
      next += size;
    }
    clusters = gathered.concat(clusters.slice(next));
  } while (clusters.length > MOST_TOP_CLUSTERS);
  return clusters;
}

/** Pairs the clusters at random. Each is entered at one vertex, and the rest of it is paired within. */
function randomPairs(clusters: Cluster[], random: Random): [number, number][] {
  const pending = shuffle([...clusters], random);
  const enter = (cluster: Cluster): number => {
    let entry = cluster;
    while (typeof entry !== "number") {
      const parts = shuffle([...entry], random);
      pending.push(...parts.slice(1));
      entry = parts[0];
    }
    return entry;
  };
  const pairs: [number, number][] = [];
  for (let next = 0; next < pending.length; next += 2) pairs.push([enter(pending[next]), enter(pending[next + 1])]);
  return pairs;
}

/** A sum of `count` random permutation matrices, as rows. */
export function randomPermutationSum(order: number, count: number, seed: number, maxCoefficient: number): number[][] {
  const random = seededRandom(seed);
  const rows = Array.from({ length: order }, () => new Array<number>(order).fill(0));
  for (let term = 0; term < count; term++) {
    const coefficient = 1 + randomBelow(random, maxCoefficient);
    for (const [row, column] of shuffle([...rows.keys()], random).entries()) rows[row][column] += coefficient;
  }
  return rows;
}
