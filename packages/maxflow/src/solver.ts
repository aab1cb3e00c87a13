import { type Amounts, type Graph, InputError, StrategyError } from "@bvn/graph";
import { quote } from "@bvn/internal/text";
import { findFault as findBigFault } from "./certify.bigint";
import { type FlowProblem, findFault } from "./certify.kernel";
import type { Flow, FlowSolver, FlowStrategy } from "./strategy";

/** The strategy's solver, with every answer proved in linear time. A wrong one is a `StrategyError`. */
export function createFlowSolver(graph: Graph, directed: boolean, strategy: FlowStrategy): FlowSolver {
  if (typeof strategy?.createSolver !== "function") {
    throw new InputError("bad-option", `a flow strategy must be a value such as dinic, not ${quote(strategy)}`);
  }
  const solver = strategy.createSolver(graph, directed);
  return {
    maxFlow(capacities: Amounts, source: number, sink: number, bound?: bigint): Flow {
      const problem: FlowProblem = { graph, directed, source, sink };
      checkQuestion(problem, capacities, bound);
      const flow = solver.maxFlow(capacities, source, sink, bound);
      const fault =
        findShapeFault(problem, capacities, bound, flow) ??
        (Array.isArray(capacities) ? findBigFault(problem, capacities, flow) : findFault(problem, capacities, flow));
      if (fault !== undefined) throw new StrategyError(`flow strategy ${quote(strategy.name)} is wrong: ${fault}`);
      return flow;
    },
  };
}

function checkQuestion({ graph, source, sink }: FlowProblem, capacities: Amounts, bound: bigint | undefined): void {
  for (const vertex of [source, sink]) {
    if (Number.isInteger(vertex) && vertex >= 0 && vertex < graph.vertexCount) continue;
    throw new InputError("unknown-vertex", `vertex ${quote(vertex)} is not among the ${graph.vertexCount} vertices`);
  }
  if (source === sink) throw new InputError("same-vertex", `the source and the sink are both vertex ${source}`);
  if (capacities.length !== graph.edgeCount) {
    throw new InputError("bad-weight", `there are ${capacities.length} capacities for ${graph.edgeCount} edges`);
  }
  if (bound !== undefined && bound < 0n) throw new InputError("bad-option", `the bound ${bound} is negative`);
}

function findShapeFault(
  { graph, source, sink }: FlowProblem,
  capacities: Amounts,
  bound: bigint | undefined,
  flow: Flow,
): string | undefined {
  if (typeof flow?.value !== "bigint") return "the value is not a bigint";
  const { value, flows, side } = flow;
  if (flows?.length !== graph.edgeCount || Array.isArray(flows) !== Array.isArray(capacities)) {
    return "the flows are not an array like the capacities";
  }
  if (bound !== undefined && value > bound) return `the value ${value} is above the bound ${bound}`;
  if (value === bound) return side === null ? undefined : "the side is not null, though the flow reached the bound";
  if (!(side instanceof Uint8Array) || side.length !== graph.vertexCount)
    return "the side has no entry for each vertex";
  return side[source] === 1 && side[sink] === 0 ? undefined : "the side does not part the source from the sink";
}
