// Unlimited capacities. The solvers see integers only, so each is replaced by one that no flow can fill.
import { type Amounts, InputError, type Label, scaleWeights } from "@bvn/graph";
import { quote } from "@bvn/internal/text";
import type { FlowProblem } from "./certify.kernel";
import type { Network } from "./input";

/** Edges of unlimited capacity lead from the source to the sink, so no flow is greatest and no cut is finite. */
export class UnboundedFlowError extends InputError {
  override readonly name: string = "UnboundedFlowError";

  constructor(
    /** The vertices of such a path, from the source to the sink. `positions` has its edges, in the same order. */
    readonly path: readonly Label[],
    positions: readonly number[],
  ) {
    const ends = `from ${quote(path[0])} to ${quote(path[path.length - 1])}`;
    const reason = `the flow ${ends} is unbounded: a path between them has unlimited capacity`;
    super("unbounded-flow", reason, positions);
    // A path may have very many edges.
    this.message = `${reason} (it starts at index ${positions[0]})`;
  }
}

/** Capacities with the same greatest flow, up to `bound`, and the same lightest cuts as the network's. */
export function finiteCapacities(network: Network<Label>, problem: FlowProblem, bound: bigint | undefined): Amounts {
  if (network.unlimited.length === 0) return network.weights;
  const arrivals = followUnlimited(network.weights, problem);
  if (!arrivals.has(problem.sink)) return withLimit(network, capacityLeaving(arrivals, network.weights, problem) + 1n);
  if (bound !== undefined) return withLimit(network, bound);
  const arcs: number[] = [];
  for (let arc = arrivals.get(problem.sink); arc !== undefined; arc = arrivals.get(network.ends[arc])) arcs.push(arc);
  throw unboundedAlong(arcs.reverse(), network);
}

/** Capacities for a cut tree, in which only a loop can be unlimited. */
export function treeCapacities(network: Network<Label>): Amounts {
  const { unlimited, ends } = network;
  const edge = unlimited.find((each) => ends[2 * each] !== ends[2 * each + 1]);
  if (edge !== undefined) throw unboundedAlong([2 * edge], network);
  return unlimited.length === 0 ? network.weights : withLimit(network, 0n);
}

/** The vertices that the source reaches by unlimited edges, each with the arc that it is entered by. */
function followUnlimited(weights: Amounts, { graph, directed, source }: FlowProblem): Map<number, number | undefined> {
  const arrivals = new Map<number, number | undefined>([[source, undefined]]);
  for (const vertex of arrivals.keys()) {
    for (const arc of graph.arcs.subarray(graph.firstArc[vertex], graph.firstArc[vertex + 1])) {
      const isOpen = weights[arc >> 1] < 0 && !(directed && arc % 2 === 1);
      if (isOpen && !arrivals.has(graph.ends[arc ^ 1])) arrivals.set(graph.ends[arc ^ 1], arc);
    }
  }
  return arrivals;
}

function capacityLeaving(side: ReadonlyMap<number, unknown>, weights: Amounts, problem: FlowProblem): bigint {
  const { ends } = problem.graph;
  let capacity = 0n;
  for (let arc = 0; arc < ends.length; arc += problem.directed ? 2 : 1) {
    if (side.has(ends[arc]) && !side.has(ends[arc ^ 1])) capacity += BigInt(weights[arc >> 1]);
  }
  return capacity;
}

function withLimit({ weights }: Network<Label>, limit: bigint): Amounts {
  const shortLimit = limit <= Number.MAX_SAFE_INTEGER ? Number(limit) : limit;
  return scaleWeights(weights.length, (edge) => (weights[edge] < 0 ? shortLimit : weights[edge])).weights;
}

function unboundedAlong(arcs: readonly number[], { labels, ends }: Network<Label>): UnboundedFlowError {
  const path = [labels[ends[arcs[0]]], ...arcs.map((arc) => labels[ends[arc ^ 1]])];
  const positions = arcs.map((arc) => arc >> 1);
  return new UnboundedFlowError(path, positions);
}
