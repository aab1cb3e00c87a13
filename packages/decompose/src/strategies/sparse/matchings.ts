import type { Graph } from "@bvn/graph";
import type { Budget } from "./budget";

/** This also bounds the depth of the recursion. */
const MOST_EDGES = 100;
const MOST_MATCHINGS = 1000;

/** Every perfect matching of a tiny graph, or `undefined` if they are too many or too hard to find. */
export function listMatchings(
  { vertexCount, edgeCount, ends, firstArc, arcs }: Graph,
  budget: Budget,
): Int32Array[] | undefined {
  if (edgeCount > MOST_EDGES) return undefined;
  const matchings: Int32Array[] = [];
  const partial = new Int32Array(vertexCount).fill(-1);
  function complete(): boolean {
    const vertex = partial.indexOf(-1);
    if (vertex < 0) return matchings.push(partial.slice()) <= MOST_MATCHINGS;
    budget.charge(0);
    for (let slot = firstArc[vertex]; slot < firstArc[vertex + 1]; slot++) {
      const arc = arcs[slot];
      const other = ends[arc ^ 1];
      // A loop has two arcs at its vertex.
      if (partial[other] >= 0 || (other === vertex && arc % 2 === 1)) continue;
      partial[vertex] = partial[other] = arc >> 1;
      if (budget.isOver() || !complete()) return false;
      partial[vertex] = partial[other] = -1;
    }
    return true;
  }
  return complete() ? matchings : undefined;
}
