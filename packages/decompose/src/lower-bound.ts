import type { Amounts, Graph } from "@bvn/graph";

/**
 * A bound on the terms of any decomposition that comes within `error` of each weight. An edge heavier than that must
 * be in some matching, and no matching has two edges at one vertex.
 */
export function lowerBound({ vertexCount, ends }: Graph, weights: Amounts, error: bigint): number {
  const needed = new Int32Array(vertexCount);
  const limit = weights instanceof Float64Array ? Number(error) : error;
  for (let edge = 0; edge < weights.length; edge++) {
    if (weights[edge] <= limit) continue;
    needed[ends[2 * edge]]++;
    if (ends[2 * edge + 1] !== ends[2 * edge]) needed[ends[2 * edge + 1]]++;
  }
  return needed.reduce((most, count) => Math.max(most, count), 0);
}
