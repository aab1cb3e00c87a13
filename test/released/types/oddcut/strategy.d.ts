import { Graph, Amounts } from "@bvn/graph";
import { FlowStrategy } from "@bvn/maxflow";
interface OddCutStrategy {
    readonly name: string;
    createSolver(graph: Graph, terminals: Uint8Array): OddCutSolver;
}
interface OddCutSolver {
    cutsBelow(capacities: Amounts, bound: bigint): Int32Array[];
}
interface FlowBasedStrategy extends OddCutStrategy {
    withFlow(flow: FlowStrategy): OddCutStrategy;
}
export type { FlowBasedStrategy as F, OddCutStrategy as O, OddCutSolver as a };
