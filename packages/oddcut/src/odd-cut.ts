import { buildGraph, type GraphInput, InputError, type Label, type LabelledGraph } from "@bvn/graph";
import { warnOfUnknownOption } from "@bvn/internal/options";
import { Rational, type RationalLike } from "@bvn/rational";
import { growingSink } from "./growing-sink/strategy";
import { allTerminals, readBound, readNetwork, readTerminals } from "./input";
import { CutSearch, type MeasuredCut } from "./search";
import type { OddCutStrategy } from "./strategy";

/** A cut with an odd number of vertices, or of terminals, on each side. */
export interface OddCut<L extends Label = Label> {
  /** The weight of the edges that cross it. */
  readonly value: Rational;
  /** Its smaller side, in order of first appearance. */
  readonly side: L[];
}

/** Options for the search. */
export interface OddCutOptions {
  /** The default is `growingSink`. */
  readonly strategy?: OddCutStrategy;
}

/**
 * A lightest cut with an odd number of vertices on each side; a single vertex counts. Throws an `InputError` on a
 * malformed edge, a negative weight, or a graph with no vertices or an odd number of them.
 */
export function minOddCut<L extends Label>(edges: GraphInput<L>, options: OddCutOptions = {}): OddCut<L> {
  warnOfUnknownOption("minOddCut", options, ["strategy"]);
  const network = readNetwork(edges);
  if (network.labels.length === 0) throw new InputError("no-cut", "a graph with no vertices has no odd cut");
  return labelled(network, searchOf(network, allTerminals(network), options).minimum(network.weights));
}

/** A lightest cut with an odd number of `terminals` on each side. They are an even number of vertices, at least two. */
export function minTCut<L extends Label>(
  edges: GraphInput<L>,
  terminals: Iterable<L>,
  options: OddCutOptions = {},
): OddCut<L> {
  warnOfUnknownOption("minTCut", options, ["strategy"]);
  const network = readNetwork(edges);
  const isTerminal = readTerminals(network, terminals);
  if (!isTerminal.includes(1)) throw new InputError("no-cut", "with no terminals there is no T-cut");
  return labelled(network, searchOf(network, isTerminal, options).minimum(network.weights));
}

/**
 * Odd cuts lighter than `bound`, lightest first; with `terminals`, T-cuts. There can be exponentially many, so these
 * are the ones the strategy meets. The list is empty only if there is none.
 */
export function oddCutsBelow<L extends Label>(
  edges: GraphInput<L>,
  bound: RationalLike,
  options: OddCutOptions & { readonly terminals?: Iterable<L> } = {},
): OddCut<L>[] {
  warnOfUnknownOption("oddCutsBelow", options, ["terminals", "strategy"]);
  const network = readNetwork(edges);
  const terminals = options.terminals === undefined ? allTerminals(network) : readTerminals(network, options.terminals);
  const cuts = searchOf(network, terminals, options).below(network.weights, readBound(bound, network.denominator));
  return cuts.map((cut) => labelled(network, cut));
}

function searchOf(network: LabelledGraph, terminals: Uint8Array, { strategy = growingSink }: OddCutOptions): CutSearch {
  return new CutSearch(buildGraph(network.labels.length, network.ends), terminals, strategy);
}

function labelled<L extends Label>({ labels, denominator }: LabelledGraph<L>, { value, side }: MeasuredCut): OddCut<L> {
  return { value: Rational.of(value, denominator), side: Array.from(side, (vertex) => labels[vertex]) };
}
