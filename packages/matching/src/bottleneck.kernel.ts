// Bottleneck perfect matching: one whose lightest edge is as heavy as can be.
// A threshold search that partitions the edges as quickselect does: O(log m) warm cardinality questions, expected.

import type { Graph } from "@bvn/graph";
import type { Amount, AmountArray } from "@bvn/internal/double";
import { randomBelow, seededRandom } from "@bvn/internal/random";
import type { MatchingSolver } from "./strategy";
import { NONE } from "./subgraph";

/**
 * Returns the matching, with those of the `edges` that are heavier than its lightest one, or `null` if there is none.
 * It reorders `edges` so that the heavier ones come first, and then one of the bottleneck's weight.
 */
export function searchBottleneck(
  solver: MatchingSolver,
  { vertexCount, ends }: Pick<Graph, "vertexCount" | "ends">,
  edges: Int32Array,
  weights: AmountArray,
): { matching: Int32Array; heavier: Int32Array } | null {
  const random = seededRandom(edges.length);
  let matching = solver.perfectMatching(edges);
  if (matching === null) return null;
  if (edges.length === 0) return { matching, heavier: edges };
  // The edges before `low` hold no perfect matching, and those from `high` on are no heavier than the best bottleneck.
  let threshold = ceiling(vertexCount, ends, edges, weights);
  let low = partition(edges, weights, threshold).heavier;
  let high = edges.length;
  while (low < high) {
    const { heavier, notLighter } = partition(edges.subarray(low, high), weights, threshold);
    const found = solver.perfectMatching(edges.subarray(0, low + notLighter));
    if (found === null) {
      low += notLighter;
    } else {
      matching = found;
      high = low + heavier;
    }
    if (low < high) threshold = weights[edges[low + randomBelow(random, high - low)]];
  }
  return { matching, heavier: edges.subarray(0, low) };
}

/** The least, over the vertices, of the heaviest edge at each. No bottleneck is above it, and many are at it. */
function ceiling(vertexCount: number, ends: Int32Array, edges: Int32Array, weights: AmountArray): Amount {
  const heaviest = new Int32Array(vertexCount).fill(NONE);
  for (const edge of edges) {
    for (let arc = 2 * edge; arc <= 2 * edge + 1; arc++) {
      const best = heaviest[ends[arc]];
      if (best === NONE || weights[edge] > weights[best]) heaviest[ends[arc]] = edge;
    }
  }
  return weights[heaviest.reduce((least, edge) => (weights[edge] < weights[least] ? edge : least))];
}

/** Puts the edges above the threshold first and those at it next, and counts them. */
function partition(
  edges: Int32Array,
  weights: AmountArray,
  threshold: Amount,
): { heavier: number; notLighter: number } {
  let heavier = 0;
  let notLighter = 0;
  for (let position = 0; position < edges.length; position++) {
    const edge = edges[position];
    if (weights[edge] < threshold) continue;
    edges[position] = edges[notLighter];
    edges[notLighter++] = edge;
    if (weights[edge] === threshold) continue;
    edges[notLighter - 1] = edges[heavier];
    edges[heavier++] = edge;
  }
  return { heavier, notLighter };
}
