import type { Graph } from "@bvn/graph";
import { type AmountArray, newAmounts, ONE, toAmount, ZERO } from "@bvn/internal/double";
import type { Flow } from "./strategy";

/** The question that a flow answers. */
export interface FlowProblem {
  readonly graph: Graph;
  readonly directed: boolean;
  readonly source: number;
  readonly sink: number;
}

/**
 * What is wrong with a flow, or nothing if it keeps to the capacities, is conserved, has its stated value, and fills
 * the cut around its side. A flow that fills a cut is greatest, and that cut is least.
 */
export function findFault(problem: FlowProblem, capacities: AmountArray, flow: Flow): string | undefined {
  const { graph, directed, source, sink } = problem;
  const { ends } = graph;
  const { side } = flow;
  const flows = flow.flows as AmountArray;
  const outflow = newAmounts(graph.vertexCount);
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    const amount = flows[edge];
    const from = ends[2 * edge];
    const to = ends[2 * edge + 1];
    const least = directed ? ZERO : ZERO - capacities[edge];
    if (amount !== ZERO) {
      const fits = typeof amount === typeof ZERO && amount >= least && amount <= capacities[edge];
      if (!fits || amount % ONE !== ZERO) return `the flow on edge ${edge} is not an integer within its capacity`;
      outflow[from] += amount;
      outflow[to] -= amount;
    }
    if (side !== null && side[from] !== side[to] && amount !== (side[from] === 1 ? capacities[edge] : least)) {
      return `the flow does not fill its cut at edge ${edge}, so one of them is not optimal`;
    }
  }
  if (outflow[source] !== toAmount(flow.value)) return `the flow's value is ${outflow[source]}, not ${flow.value}`;
  for (let vertex = 0; vertex < graph.vertexCount; vertex++) {
    if (outflow[vertex] !== ZERO && vertex !== source && vertex !== sink) return `flow is not conserved at ${vertex}`;
    if (side !== null && side[vertex] > 1) return `the side has ${side[vertex]} for vertex ${vertex}, not 0 or 1`;
  }
  return undefined;
}
