import type { GraphInput, Label } from "@bvn/graph";
import { admit } from "./admission/admit";
import { admitPartial } from "./admission/partial";
import type { Plan } from "./admission/plan";
import { type GraphSource, graphSource } from "./input/graph";
import { Context } from "./model/context";
import type { GraphOptions } from "./model/options";
import type { GraphDecomposition, GraphTerm, Summary } from "./model/result";
import { validateOptions } from "./model/validate-options";
import { type Membership, membershipOf } from "./result/membership";
import { collect, run } from "./result/run";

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
  const { source, plan, context } = prepare(graph, options);
  const { labels } = source;
  const { ends, edgeCount } = source.graph;
  return yield* run(source, plan, context, (edges, coefficient) => {
    const matching: [L, L][] = [];
    for (let vertex = 0; vertex < edges.length; vertex++) {
      const edge = edges[vertex];
      if (edge < edgeCount && ends[2 * edge] === vertex) matching.push([labels[vertex], labels[ends[2 * edge + 1]]]);
    }
    return { coefficient, matching };
  });
}

/** Says whether `decompose` would accept a graph, and if not, which constraint it breaks. */
export function checkMembership<L extends Label>(graph: GraphInput<L>, options: GraphOptions = {}): Membership<L> {
  return membershipOf(() => prepare(graph, options));
}

function prepare<L extends Label>(
  graph: GraphInput<L>,
  options: GraphOptions,
): { source: GraphSource<L>; plan: Plan; context: Context } {
  validateOptions(options, "graph");
  const context = new Context(options);
  const source = graphSource(graph, options);
  const plan = options.partial ? admitPartial(source, options.total, context) : admit(source, context);
  return { source, plan, context };
}
