// A matrix can be scaled to doubly stochastic exactly if each of its entries lies on a permutation of its pattern
// (Sinkhorn and Knopp, 1967). Rows are the vertices below `order`, and columns the rest.
import type { Graph } from "@bvn/graph";
import { maximumMatching } from "@bvn/matching";
import type { Refusal } from "../../model/refusal";
import { listOf } from "../../model/wording";

/** Why a pattern cannot be scaled, if it cannot. */
export function findUnscalable(pattern: Graph): Refusal | undefined {
  const { vertexCount, edgeCount, ends } = pattern;
  const order = vertexCount / 2;
  const mates = new Int32Array(vertexCount).fill(-1);
  const entries = Array.from({ length: edgeCount }, (_, edge) => [ends[2 * edge], ends[2 * edge + 1]] as const);
  for (const [first, second] of maximumMatching(entries).pairs) {
    mates[first] = second;
    mates[second] = first;
  }
  const unmatched = mates.subarray(0, order).indexOf(-1);
  if (unmatched >= 0) return tooFewColumns(closure(pattern, mates, unmatched), order);

  // Each connected block must be strongly connected along entries and the matching.
  const settled = new Uint8Array(order);
  for (let root = 0; root < order; root++) {
    if (settled[root]) continue;
    const forward = closure(pattern, mates, root);
    const backward = closure(pattern, mates, mates[root]);
    const oneWay = [...forward].find((vertex) => vertex < order && !backward.has(vertex));
    const refusal = crowdedOut(pattern, oneWay === undefined ? forward : closure(pattern, mates, oneWay));
    if (refusal) return refusal;
    for (const vertex of forward) if (vertex < order) settled[vertex] = 1;
  }
  return undefined;
}

/** The vertices on alternating paths from `start`: along any entry to the other side, and back along the matching. */
function closure({ ends, firstArc, arcs }: Graph, mates: Int32Array, start: number): Set<number> {
  const reached = new Set([start]);
  const queue = [start];
  for (const vertex of queue) {
    for (let slot = firstArc[vertex]; slot < firstArc[vertex + 1]; slot++) {
      const across = ends[arcs[slot] ^ 1];
      reached.add(across);
      if (!reached.has(mates[across])) queue.push(mates[across]);
      reached.add(mates[across]);
    }
  }
  return reached;
}

function split(block: Set<number>, order: number): { rows: number[]; columns: number[] } {
  const sorted = [...block].sort((a, b) => a - b);
  return {
    rows: sorted.filter((vertex) => vertex < order),
    columns: sorted.filter((vertex) => vertex >= order).map((vertex) => vertex - order),
  };
}

function named(noun: string, indexes: readonly number[]): string {
  return indexes.length === 1
    ? `${noun} ${indexes[0] + 1}`
    : `the ${indexes.length} ${noun}s ${listOf(indexes.map((index) => index + 1))}`;
}

function tooFewColumns(block: Set<number>, order: number): Refusal {
  const { rows, columns } = split(block, order);
  const cause =
    columns.length === 0
      ? `${named("row", rows)} is empty`
      : `${named("row", rows)} have entries only in ${named("column", columns)}`;
  const message = `the matrix cannot be scaled, because its pattern holds no permutation: ${cause}`;
  return { code: "not-scalable", message, rows, columns, remedies: [] };
}

/** The refusal for an entry from outside in the columns of a square block, which the block's own rows fill. */
function crowdedOut({ vertexCount, ends, firstArc, arcs }: Graph, block: Set<number>): Refusal | undefined {
  const order = vertexCount / 2;
  for (const vertex of block) {
    const arc = arcs.subarray(firstArc[vertex], firstArc[vertex + 1]).find((leaving) => !block.has(ends[leaving ^ 1]));
    if (arc === undefined) continue;
    const entry: [number, number] = [ends[arc ^ 1], vertex - order];
    const { rows, columns } = split(block, order);
    const message = `the matrix cannot be scaled, because the entry in row ${entry[0] + 1}, column ${entry[1] + 1} lies on no permutation: ${named("column", columns)} must be left to ${named("row", rows)}`;
    return { code: "not-scalable", message, rows, columns, entry, remedies: [] };
  }
  return undefined;
}
