// Turns a solver's numbered answers into results in the caller's labels and units.
import type { Label, LabelledGraph } from "@bvn/graph";
import { Rational } from "@bvn/rational";
import { NoPerfectMatchingError } from "./error";
import type { BarrierCertificate, DualCertificate, Matching } from "./result";
import type { BlossomSolver, Dual } from "./solver";
import { NONE } from "./subgraph";
import { COST_SCALE } from "./weighted/costs.bigint";

/** `matching` gives each vertex's edge. Any past the end of the input's are left out. */
export function reportMatching<L extends Label, Certificate>(
  graph: LabelledGraph<L>,
  matching: Int32Array,
  certificate: Certificate,
): Matching<L, Certificate> {
  const { labels, ends, weights } = graph;
  const pairs: [L, L][] = [];
  const positions: number[] = [];
  for (let edge = 0; edge < weights.length; edge++) {
    if (matching[ends[2 * edge]] !== edge) continue;
    pairs.push([labels[ends[2 * edge]], labels[ends[2 * edge + 1]]]);
    positions.push(edge);
  }
  const total = Array.isArray(weights)
    ? positions.reduce((sum, edge) => sum + weights[edge], 0n)
    : positions.reduce((sum, edge) => sum + weights[edge], 0);
  return { pairs, positions, weight: Rational.of(total, graph.denominator), certificate };
}

export function reportBarrier<L extends Label>(graph: LabelledGraph<L>, barrier: number[]): BarrierCertificate<L> {
  return { barrier: barrier.map((vertex) => graph.labels[vertex]) };
}

/** A heaviest matching is found as a cheapest one under negated weights, so its potentials are negated back. */
export function reportDual<L extends Label>(
  graph: LabelledGraph<L>,
  dual: Dual,
  goal: "heaviest" | "lightest",
): DualCertificate<L> {
  const { potentials, innermost, blossoms } = dual;
  return {
    denominator: toJsonInteger(COST_SCALE * graph.denominator),
    vertices: graph.labels.map((label, vertex) => ({
      label,
      dual: toJsonInteger(goal === "heaviest" ? -potentials[vertex] : potentials[vertex]),
      blossom: innermost[vertex],
    })),
    blossoms: blossoms.map((blossom) => ({ dual: toJsonInteger(blossom.dual), parent: blossom.parent })),
  };
}

/** The error for `edges` on which the solver has found no perfect matching. */
export function refusal<L extends Label>(
  graph: LabelledGraph<L>,
  solver: BlossomSolver,
  edges: Int32Array,
): NoPerfectMatchingError<L> {
  const { barrier } = reportBarrier(graph, solver.makeMaximum(edges));
  const exposed = solver.matching().filter((edge) => edge === NONE);
  return new NoPerfectMatchingError(barrier, barrier.length + exposed.length);
}

function toJsonInteger(integer: number | bigint): number | string {
  const rounded = Number(integer);
  // Adding zero turns −0, which JSON would not give back, into 0.
  return Number.isSafeInteger(rounded) ? rounded + 0 : String(integer);
}
