// With no delay, the least length is the largest load of a vertex or of an odd set (Edmonds, 1965).
import { checkMembership } from "@bvn/decompose";
import { largest as largestOf } from "@bvn/internal/extremes";
import { Rational } from "@bvn/rational";
import type { Demands } from "../model/demands";
import { toEdgeList } from "../model/edge-list";

/** The odd set that needs the most time, if it needs more than every vertex. */
export function busiestOddSet({ graph, weights, bipartite }: Demands): number[] | undefined {
  if (bipartite) return undefined;
  // No time is too little, and the refusal names what needs the most.
  const membership = checkMembership(toEdgeList(graph, weights), { partial: true, total: 0, tolerance: 0 });
  return !membership.decomposable && membership.refusal.code === "odd-cut" ? membership.refusal.side : undefined;
}

/** The largest load of a vertex, or of one of the sets: among 2h + 1 vertices, h links are on at once. */
export function largestLoad({ graph, weights, denominator }: Demands, oddSets: readonly number[][]): Rational {
  const { vertexCount, ends } = graph;
  const loads = new Array<bigint>(vertexCount).fill(0n);
  for (let arc = 0; arc < ends.length; arc++) loads[ends[arc]] += BigInt(weights[arc >> 1]);
  let largest = Rational.from(largestOf(loads));
  for (const oddSet of oddSets) {
    const members = new Set(oddSet);
    let inside = 0n;
    for (let edge = 0; edge < weights.length; edge++) {
      if (members.has(ends[2 * edge]) && members.has(ends[2 * edge + 1])) inside += BigInt(weights[edge]);
    }
    const load = Rational.of(inside, oddSet.length >> 1);
    if (load.compare(largest) > 0) largest = load;
  }
  return largest.divide(denominator);
}
