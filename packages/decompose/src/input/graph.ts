import { buildGraph, type Label, type LabelledGraph } from "@bvn/graph";
import { quote } from "@bvn/internal/text";
import { Rational } from "@bvn/rational";
import type { CommonOptions, GraphOptions } from "../model/options";
import { type Refusal, RefusalError } from "../model/refusal";
import { listOf, show, showBoth } from "../model/wording";
import { allowancesOf } from "./allowance";
import { type FloatSource, floatSource } from "./floats";
import type { Flaw, Source } from "./source";
import { missOf } from "./source";
import { firstNegative, type Table, tabulate } from "./table";

/** Merges a graph's repeated edges. */
export function tabulateEdges(given: LabelledGraph, duplicates: CommonOptions["duplicates"]): Table {
  const listed = buildGraph(given.labels.length, given.ends);
  return tabulate(listed, given, duplicates, (position) => describeEdge(given, position));
}

/** The graph in doubles, if it is rounded. A loop or an odd order is left for `graphSource` to refuse. */
export function floatGraph(given: LabelledGraph, options: GraphOptions): FloatSource | undefined {
  const { labels, ends, edges, floats } = given;
  const isWhole = !floats && given.denominator === 1n && options.tolerance === undefined;
  if (isWhole || (labels.length % 2 === 1 && !options.partial)) return undefined;
  const source = floatSource(
    labels.length,
    ends,
    (position) => edges[position][2],
    options,
    (position) => describeEdge(given, position),
  );
  if (!source) return undefined;
  return source.values.some((_, edge) => source.graph.ends[2 * edge] === source.graph.ends[2 * edge + 1])
    ? undefined
    : source;
}

/** Refuses what no rounding can explain: a negative weight, a loop, an odd number of vertices. */
export function graphSource(given: LabelledGraph, options: GraphOptions): Source {
  const table = tabulateEdges(given, options.duplicates);
  const refusal = findNegative(given) ?? findLoop(given) ?? (options.partial ? undefined : findOddOrder(given));
  if (refusal) throw new RefusalError(refusal);
  return {
    ...table,
    allowances: allowancesOf(table, given.ends, (position) => given.edges[position][2]),
    explain: (flaw) => explain(flaw, given.labels, options.partial === true),
  };
}

function describeEdge({ edges }: LabelledGraph<Label>, position: number): string {
  return `the edge between ${quote(edges[position][0])} and ${quote(edges[position][1])}`;
}

function findNegative(given: LabelledGraph<Label>): Refusal | undefined {
  const position = firstNegative(given.weights);
  if (position < 0) return undefined;
  const value = Rational.of(given.weights[position], given.denominator);
  const message = `${describeEdge(given, position)} has the negative weight ${show(value)}`;
  const [u, v] = given.edges[position];
  return { code: "negative-weight", message, edge: [u, v], position, value, remedies: [] };
}

function findLoop({ ends, weights, edges }: LabelledGraph<Label>): Refusal | undefined {
  for (let position = 0; position < weights.length; position++) {
    if (ends[2 * position] !== ends[2 * position + 1] || weights[position] <= 0) continue;
    const [vertex] = edges[position];
    const message = `vertex ${quote(vertex)} is joined to itself, and no matching holds a loop`;
    return { code: "loop", message, vertex, position, remedies: [] };
  }
  return undefined;
}

function findOddOrder({ labels }: LabelledGraph<Label>): Refusal | undefined {
  if (labels.length % 2 === 0) return undefined;
  const message = `the graph has ${labels.length} vertices, and an odd number has no perfect matching`;
  return { code: "odd-order", message, vertexCount: labels.length, remedies: [{ partial: true }] };
}

function explain(flaw: Flaw, labels: readonly Label[], partial: boolean): Refusal {
  const { value, required } = flaw;
  const remedies = partial ? [] : [{ partial: true }];
  const [found, needed] = showBoth(value, required);
  if (flaw.code === "odd-cut") {
    const side = Array.from(flaw.side.slice().sort(), (vertex) => labels[vertex]);
    const exits = partial ? "its outgoing edges and unmatched shares" : "the edges that leave it";
    const cause = `the odd set ${listOf(side)} cannot be paired within itself`;
    const message = `${cause}, so ${exits} must weigh at least ${needed}, but they weigh ${found}${missOf(flaw)}`;
    return { code: "odd-cut", message, side, value, required, remedies };
  }
  const vertex = labels[flaw.vertex];
  const norm = partial ? "more than the total" : "where the common degree is";
  const message = `vertex ${quote(vertex)} has degree ${found}, ${norm} ${needed}${missOf(flaw)}`;
  return { code: "degree", message, vertex, value, required, remedies };
}
