// Bottleneck perfect matching: one whose lightest edge is as heavy as can be.
// A threshold search that partitions the edges as quickselect does: O(log m) warm cardinality questions, expected.
import type { Amount, AmountArray } from "@bvn/internal/double";
import { randomBelow, seededRandom } from "@bvn/internal/random";
import type { MatchingSolver } from "../strategy";

/**
 * Reorders `edges`, and returns the matching with those of them that are heavier than its lightest edge. If there is no
 * perfect matching, that is `null` with all of them.
 */
export function searchBottleneck(
  solver: MatchingSolver,
  edges: Int32Array,
  weights: AmountArray,
): { matching: Int32Array | null; heavier: Int32Array } {
  const random = seededRandom(edges.length);
  let matching = solver.perfectMatching(edges);
  // The edges before `low` hold no perfect matching, and those from `high` on are no heavier than the best bottleneck.
  let low = matching === null ? edges.length : 0;
  let high = edges.length;
  while (low < high) {
    const undecided = edges.subarray(low, high);
    const { heavier, notLighter } = partition(undecided, weights, weights[undecided[randomBelow(random, high - low)]]);
    const found = solver.perfectMatching(edges.subarray(0, low + notLighter));
    if (found === null) {
      low += notLighter;
    } else {
      matching = found;
      high = low + heavier;
    }
  }
  return { matching, heavier: edges.subarray(0, low) };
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
