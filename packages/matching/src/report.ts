// Turns a solver's numbered answers into results in the caller's labels and units.
import { type Label, type LabelledGraph, scaleWeights } from "@bvn/graph";
import { Rational } from "@bvn/rational";
import type { BarrierCertificate, Leftovers, Matching } from "./result";
import { NONE } from "./subgraph";

/** `matching` gives each vertex's edge. Any past the end of the input's are left out. */
export function reportMatching<L extends Label, Certificate>(
  graph: LabelledGraph<L>,
  matching: Int32Array,
  certificate: Certificate,
): Matching<L, Certificate> & Leftovers<L> {
  const { labels, ends, edges, floats } = graph;
  const isPaired = (vertex: number): boolean => matching[vertex] !== NONE && matching[vertex] < edges.length;
  const positions = Array.from(matching.filter((edge, vertex) => isPaired(vertex) && ends[2 * edge] === vertex).sort());
  const pairs = positions.map((edge): [L, L] => [labels[ends[2 * edge]], labels[ends[2 * edge + 1]]]);
  const { weights, denominator } = floats ? scaleWeights(positions.length, (at) => floats[positions[at]]) : graph;
  const total = positions.reduce((sum, edge, at) => sum + BigInt(weights[floats ? at : edge]), 0n);
  const unmatched = labels.filter((_, vertex) => !isPaired(vertex));
  return { pairs, positions, unmatched, weight: Rational.of(total, denominator), certificate };
}

export function reportBarrier<L extends Label>(graph: LabelledGraph<L>, barrier: number[]): BarrierCertificate<L> {
  return { barrier: barrier.map((vertex) => graph.labels[vertex]) };
}

export function toJsonInteger(integer: number | bigint): number | string {
  const rounded = Number(integer);
  // Adding zero turns −0, which JSON would not give back, into 0.
  return Number.isSafeInteger(rounded) ? rounded + 0 : String(integer);
}
