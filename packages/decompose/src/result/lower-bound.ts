// Proven bounds on the number of terms. Each looks at one or two vertices, where every term has exactly one edge.
// docs/sparse.md has the proofs.
import type { Amounts, Graph } from "@bvn/graph";
import type { Problem } from "../model/problem";

/** The pair bound is tried on this many of the vertices that have most edges. */
const MOST_VERTICES_PAIRED = 32;

/** A bound on the terms of any run that finishes the problem. */
export function lowerBoundOf({ graph, weights, rounded, stopAt }: Problem): number {
  const isExact = !rounded && stopAt.floor() === 0n;
  return isExact ? exactLowerBound(graph, weights) : lowerBound(graph, weights, stopAt.floor());
}

/**
 * A bound on the terms of any decomposition that comes within `error` of each weight. An edge heavier than that must
 * be in some matching, and no matching has two edges at one vertex.
 */
export function lowerBound(graph: Graph, weights: Amounts, error: bigint | number): number {
  return edgesHeavierThan(graph, weights, error).reduce((most, count) => Math.max(most, count), 0);
}

/** A bound on the terms of any exact decomposition, for weights whose degrees are all equal. */
export function exactLowerBound(graph: Graph, weights: Amounts): number {
  const edgeCounts = edgesHeavierThan(graph, weights, 0n);
  const busiest = edgeCounts.map((_, vertex) => vertex).sort((a, b) => edgeCounts[b] - edgeCounts[a]);
  const stars = Array.from(busiest.subarray(0, MOST_VERTICES_PAIRED), (vertex) => weightsAt(graph, weights, vertex));
  let bound = 0;
  for (const [index, star] of stars.entries()) {
    for (const other of stars.slice(index)) bound = Math.max(bound, fewestCommonParts(star, other));
  }
  return bound;
}

/**
 * The coefficients add up to the weights of either vertex. Join two weights if a coefficient is part of both: that
 * graph has at least as many edges as weights less components, and a component is two equal weights, or three or more.
 */
function fewestCommonParts(first: readonly bigint[], second: readonly bigint[]): number {
  let equalPairs = 0;
  for (let left = 0, right = 0; left < first.length && right < second.length; ) {
    const difference = first[left] - second[right];
    if (difference === 0n) equalPairs++;
    if (difference <= 0n) left++;
    if (difference >= 0n) right++;
  }
  const weightCount = first.length + second.length;
  const components = equalPairs + Math.floor((weightCount - 2 * equalPairs) / 3);
  return Math.max(first.length, second.length, weightCount - components);
}

/** The positive weights of a vertex's edges, in rising order. */
function weightsAt({ firstArc, arcs }: Graph, weights: Amounts, vertex: number): bigint[] {
  // A loop has two arcs at its vertex.
  const edges = new Set(arcs.subarray(firstArc[vertex], firstArc[vertex + 1]).map((arc) => arc >> 1));
  const star = Array.from(edges, (edge) => BigInt(weights[edge]));
  return star.filter((weight) => weight > 0n).sort((a, b) => Number(a - b));
}

function edgesHeavierThan({ vertexCount, ends }: Graph, weights: Amounts, error: bigint | number): Int32Array {
  const counts = new Int32Array(vertexCount);
  const limit = weights instanceof Float64Array ? Number(error) : error;
  for (let edge = 0; edge < weights.length; edge++) {
    if (weights[edge] <= limit) continue;
    counts[ends[2 * edge]]++;
    if (ends[2 * edge + 1] !== ends[2 * edge]) counts[ends[2 * edge + 1]]++;
  }
  return counts;
}
