import {
  type Amounts,
  buildGraph,
  type Edge,
  type GraphInput,
  InputError,
  type Label,
  type LabelledGraph,
  scaleWeights,
} from "@bvn/graph";
import { warnOfUnknownOption } from "@bvn/internal/options";
import { quote } from "@bvn/internal/text";
import { Rational, type RationalLike } from "@bvn/rational";
import { checkEnds, type Network, readBound, readNetwork } from "./input";
import { createFlowSolver } from "./solver";
import { pushRelabel } from "./strategies";
import type { Flow, FlowStrategy } from "./strategy";
import { finiteCapacities } from "./unlimited";

/** Options for a flow or cut between two vertices. */
export interface FlowOptions {
  /** Lets each edge carry flow either way. By default `[u, v, capacity]` carries it from `u` to `v` only. */
  readonly undirected?: boolean;
  /** The default is `pushRelabel`. */
  readonly strategy?: FlowStrategy;
}

/** A flow that may have stopped at a bound. */
export interface BoundedFlow<L extends Label = Label> {
  readonly value: Rational;
  /** The source's side of a minimum cut, or `null` if the flow reached the bound. */
  readonly side: L[] | null;
  /** The flow on each edge, in the input's order; negative from `v` to `u`. It is built when first read. */
  readonly flows: Rational[];
}

/** A maximum flow. */
export interface MaxFlow<L extends Label = Label> extends BoundedFlow<L> {
  /** The source's side of a minimum cut: with the strategies of this package, the smallest such side. */
  readonly side: L[];
}

/** A lightest cut between two vertices. */
export interface MinCut<L extends Label = Label> {
  readonly value: Rational;
  /** The first vertex's side. */
  readonly side: L[];
  /** The edges that leave the side, as they were given. */
  readonly edges: Edge<L>[];
}

/**
 * A greatest flow from `source` to `sink`, exactly. A source or sink that no edge names is an isolated vertex, and a
 * capacity of `Infinity` is unlimited. Throws an `UnboundedFlowError` if such edges lead all the way, and an
 * `InputError` on a malformed edge or a negative capacity.
 */
export function maxFlow<L extends Label>(
  arcs: GraphInput<L>,
  source: L,
  sink: L,
  options?: FlowOptions & { readonly bound?: undefined },
): MaxFlow<L>;
/** A flow from `source` to `sink` whose value is the greatest possible, or `bound` if that is less. */
export function maxFlow<L extends Label>(
  arcs: GraphInput<L>,
  source: L,
  sink: L,
  options: FlowOptions & { readonly bound?: RationalLike },
): BoundedFlow<L>;
export function maxFlow<L extends Label>(
  arcs: GraphInput<L>,
  source: L,
  sink: L,
  options: FlowOptions & { readonly bound?: RationalLike } = {},
): BoundedFlow<L> {
  warnOfUnknownOption("maxFlow", options, ["undirected", "strategy", "bound"]);
  let network = readNetwork(arcs);
  let bound: bigint | undefined;
  if (options.bound !== undefined && options.bound !== Number.POSITIVE_INFINITY) {
    const scaled = readBound(options.bound).multiply(network.denominator);
    if (!scaled.isInteger()) network = refine(network, scaled.denominator);
    bound = scaled.numerator;
  }
  const { denominator } = network;
  const { value, flows, side } = solve(network, source, sink, options, bound);
  let fractions: Rational[] | undefined;
  return {
    value: Rational.of(value, denominator),
    side: side && labelsOf(side, network, source),
    get flows(): Rational[] {
      fractions ??= toFractions(flows, denominator);
      return fractions;
    },
  };
}

/** A lightest set of edges whose removal leaves no path from `source` to `sink`. Reads its input as `maxFlow` does. */
export function minCut<L extends Label>(arcs: GraphInput<L>, source: L, sink: L, options: FlowOptions = {}): MinCut<L> {
  warnOfUnknownOption("minCut", options, ["undirected", "strategy"]);
  const network = readNetwork(arcs);
  const { ends, denominator } = network;
  const flow = solve(network, source, sink, options);
  const side = flow.side as Uint8Array;
  const leaves = (arc: number): boolean => side[ends[arc]] > side[ends[arc ^ 1]];
  return {
    value: Rational.of(flow.value, denominator),
    side: labelsOf(side, network, source),
    edges: network.edges.filter((_, edge) => leaves(2 * edge) || (options.undirected && leaves(2 * edge + 1))),
  };
}

function solve<L extends Label>(
  network: Network<L>,
  source: L,
  sink: L,
  { undirected = false, strategy = pushRelabel }: FlowOptions,
  bound?: bigint,
): Flow {
  checkEnds(source, sink);
  if (typeof undirected !== "boolean") {
    throw new InputError("bad-option", `undirected must be true or false, not ${quote(undirected)}`);
  }
  let vertexCount = network.labels.length;
  const [from, to] = [source, sink].map(network.vertexOf).map((vertex) => (vertex < 0 ? vertexCount++ : vertex));
  const problem = { graph: buildGraph(vertexCount, network.ends), directed: !undirected, source: from, sink: to };
  const solver = createFlowSolver(problem.graph, problem.directed, strategy);
  return solver.maxFlow(finiteCapacities(network, problem, bound), from, to, bound);
}

/** The same network over a denominator that is `factor` times as large. */
function refine<L extends Label>(network: Network<L>, factor: bigint): Network<L> {
  const { weights } = scaleWeights(network.weights.length, (edge) => BigInt(network.weights[edge]) * factor);
  return { ...network, weights, denominator: network.denominator * factor };
}

function labelsOf<L extends Label>(side: Uint8Array, { labels, vertexOf }: LabelledGraph<L>, source: L): L[] {
  if (vertexOf(source) < 0) return [source];
  let count = 0;
  for (let vertex = 0; vertex < labels.length; vertex++) count += side[vertex];
  const listed = new Array<L>(count);
  for (let vertex = 0, next = 0; next < count; vertex++) if (side[vertex] === 1) listed[next++] = labels[vertex];
  return listed;
}

function toFractions(flows: Amounts, denominator: bigint): Rational[] {
  return Array.from<number | bigint, Rational>(flows, (flow) =>
    flow ? Rational.of(BigInt(flow), denominator) : Rational.ZERO,
  );
}
