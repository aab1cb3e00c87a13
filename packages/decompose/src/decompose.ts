import { type GraphInput, type Label, type LabelledGraph, readGraph } from "@bvn/graph";
import { Rational } from "@bvn/rational";
import { admit } from "./admission/admit";
import { admitNoise, admitPartialNoise } from "./admission/noise";
import { admitPartial } from "./admission/partial";
import { floatGraph, graphSource } from "./input/graph";
import { Context } from "./model/context";
import { sum } from "./model/integers";
import type { GraphOptions } from "./model/options";
import type { GraphDecomposition, GraphTerm, Summary } from "./model/result";
import { validateOptions } from "./model/validate-options";
import { type Membership, membershipOf } from "./result/membership";
import { withRemedies } from "./result/remedies";
import { type Admitted, collect, run } from "./result/run";

/**
 * Writes a weighted graph as a sum of perfect matchings. Throws a `RefusalError` if it has no such decomposition, and
 * an `InputError` if it is malformed.
 */
export function decompose<L extends Label>(graph: GraphInput<L>, options: GraphOptions = {}): GraphDecomposition<L> {
  const { terms, summary } = collect(streamTerms(graph, options));
  return { kind: "graph", ...(options.partial && { partial: true }), ...summary, terms };
}

/** Yields the terms of `decompose` as each becomes final, and returns the rest of its result. */
export function* streamTerms<L extends Label>(
  graph: GraphInput<L>,
  options: GraphOptions = {},
): Generator<GraphTerm<L>, Summary> {
  validateOptions(options, "graph");
  const given = readGraph(graph);
  const { labels } = given;
  try {
    const admitted = letIn(given, options);
    const { ends, edgeCount } = admitted.source.graph;
    return yield* run(admitted, (edges, coefficient) => {
      const matching: [L, L][] = [];
      for (let vertex = 0; vertex < edges.length; vertex++) {
        const edge = edges[vertex];
        if (edge < edgeCount && ends[2 * edge] === vertex) matching.push([labels[vertex], labels[ends[2 * edge + 1]]]);
      }
      return { coefficient, matching };
    });
  } catch (error) {
    throw explained(error, given, options);
  }
}

/** Says whether `decompose` would accept a graph, and if not, which constraint it breaks. */
export function checkMembership<L extends Label>(graph: GraphInput<L>, options: GraphOptions = {}): Membership<L> {
  validateOptions(options, "graph");
  const given = readGraph(graph);
  return membershipOf(
    () => letIn(given, options),
    (error) => explained(error, given, options),
  );
}

function letIn(given: LabelledGraph, options: GraphOptions): Admitted {
  const { partial, total } = options;
  const context = new Context(options);
  const floats = floatGraph(given, options);
  const plan = floats && (partial ? admitPartialNoise(floats, total, false, context) : admitNoise(floats, context));
  if (floats && plan) return { source: floats, plan, context };
  const source = graphSource(given, options);
  return { source, plan: partial ? admitPartial(source, total, context) : admit(source, context), context };
}

function explained(error: unknown, given: LabelledGraph, options: GraphOptions): unknown {
  return withRemedies(error, options, {
    kind: "graph",
    size: given.edges.length,
    scaleOfWeights: () => Rational.of(2n * sum(given.weights), given.denominator).toNumber() / given.labels.length,
    admit: (others) => letIn(given, others),
    solve: (others) => collect(run(letIn(given, others), () => undefined)),
  });
}
