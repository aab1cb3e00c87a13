// The plain functions: labelled edges in, a matching and its certificate out. None of them ever matches a self-loop.
import { type GraphInput, InputError, type Label, type LabelledGraph, readGraph } from "@bvn/graph";
import { optionFault, warnOfUnknownOption, warnOnce } from "@bvn/internal/options";
import { Rational } from "@bvn/rational";
import { searchBottleneck as searchBigBottleneck } from "./bottleneck.bigint";
import { searchBottleneck } from "./bottleneck.kernel";
import { NoPerfectMatchingError } from "./error";
import { solveByPricing } from "./pricing/core";
import { costsOf, type Goal } from "./pricing/costs";
import { reportBarrier, reportMatching, toJsonInteger } from "./report";
import type { BottleneckMatching, DualCertificate, Leftovers, Matching } from "./result";
import { BlossomSolver } from "./solver";
import { NONE, properEdges } from "./subgraph";
import { COST_SCALE } from "./weighted/costs.bigint";

type Weighted<L extends Label> = Matching<L, DualCertificate<L>> & Leftovers<L>;

/** With `maxCardinality`, the heaviest of the matchings that have as many edges as can be. */
export function maxWeightMatching<L extends Label>(
  input: GraphInput<L>,
  options: { readonly maxCardinality?: boolean } | undefined,
): Weighted<L>;
/** A matching of the greatest total weight, whatever its size. */
export function maxWeightMatching<L extends Label>(input: GraphInput<L>): Weighted<L>;
export function maxWeightMatching<L extends Label>(
  input: GraphInput<L>,
  options?: { readonly maxCardinality?: boolean },
): Weighted<L> {
  warnOfUnknownOption("maxWeightMatching", options, ["maxCardinality"]);
  if (typeof options === "boolean")
    warnOnce("maxWeightMatching ignores a bare true or false; write { maxCardinality: true }");
  return solveWeighted(readGraph(input), { isHeaviest: true, size: options?.maxCardinality ? "largest" : "any" });
}

/** The lightest of the matchings that have as many edges as can be. */
export function minWeightMatching<L extends Label>(input: GraphInput<L>): Weighted<L>;
export function minWeightMatching<L extends Label>(input: GraphInput<L>, options?: unknown): Weighted<L> {
  const fault = typeof options === "object" && optionFault(options, {});
  if (fault) throw new InputError("bad-option", fault);
  return solveWeighted(readGraph(input), { isHeaviest: false, size: "largest" });
}

/** A perfect matching of the least total weight. Throws a `NoPerfectMatchingError` if there is none. */
export function minWeightPerfectMatching<L extends Label>(input: GraphInput<L>): Weighted<L>;
export function minWeightPerfectMatching<L extends Label>(input: GraphInput<L>, options?: unknown): Weighted<L> {
  warnOfUnknownOption("minWeightPerfectMatching", options, []);
  return solveWeighted(readGraph(input), { isHeaviest: false, size: "perfect" });
}

/** A perfect matching whose lightest edge is as heavy as can be. Throws a `NoPerfectMatchingError` if there is none. */
export function bottleneckPerfectMatching<L extends Label>(input: GraphInput<L>): BottleneckMatching<L> & Leftovers<L>;
export function bottleneckPerfectMatching<L extends Label>(
  input: GraphInput<L>,
  options?: unknown,
): BottleneckMatching<L> & Leftovers<L> {
  warnOfUnknownOption("bottleneckPerfectMatching", options, []);
  const graph = readGraph(input);
  const { ends, floats } = graph;
  // Doubles are in the order of the decimals that print them.
  const weights = floats ?? graph.weights;
  const vertexCount = graph.labels.length;
  const edges = properEdges(ends);
  const solver = new BlossomSolver(vertexCount, ends);
  const found = Array.isArray(weights)
    ? searchBigBottleneck(solver, { vertexCount, ends }, edges, weights)
    : searchBottleneck(solver, { vertexCount, ends }, edges, weights);
  if (found === null) throw refusal(graph);
  const { matching, heavier } = found;
  const bottleneck =
    edges.length > 0 ? Rational.of(weights[edges[heavier.length]], floats ? 1 : graph.denominator) : null;
  return { ...reportMatching(graph, matching, reportBarrier(graph, solver.makeMaximum(heavier))), bottleneck };
}

/** Every goal is a cheapest perfect matching: of negated weights for the heaviest, with free loops unless it is perfect. */
function solveWeighted<L extends Label>(graph: LabelledGraph<L>, goal: Goal): Weighted<L> {
  const solved = solveByPricing(graph.labels.length, graph.ends, costsOf(graph, goal), goal.size !== "perfect");
  if (!solved) throw refusal(graph);
  const { potentials, innermost, blossoms } = solved.dual;
  return reportMatching(graph, solved.matching, {
    denominator: toJsonInteger(COST_SCALE * solved.denominator),
    ...(goal.size === "largest" && { bonus: toJsonInteger(COST_SCALE * solved.bonus) }),
    vertices: graph.labels.map((label, vertex) => ({
      label,
      dual: toJsonInteger(goal.size === "perfect" ? potentials[vertex] : -potentials[vertex]),
      blossom: innermost[vertex],
    })),
    blossoms: blossoms.map((blossom) => ({ dual: toJsonInteger(blossom.dual), parent: blossom.parent })),
  });
}

function refusal<L extends Label>(graph: LabelledGraph<L>): NoPerfectMatchingError<L> {
  const solver = new BlossomSolver(graph.labels.length, graph.ends);
  const { barrier } = reportBarrier(graph, solver.makeMaximum(properEdges(graph.ends)));
  const exposed = solver.matching().filter((edge) => edge === NONE);
  return new NoPerfectMatchingError(barrier, barrier.length + exposed.length);
}
