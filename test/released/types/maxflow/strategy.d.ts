import { Amounts, Graph } from "@bvn/graph";
interface FlowStrategy {
    readonly name: string;
    createSolver(graph: Graph, directed: boolean): FlowSolver;
}
interface FlowSolver {
    maxFlow(capacities: Amounts, source: number, sink: number, bound?: bigint): Flow;
}
interface Flow {
    readonly value: bigint;
    readonly flows: Amounts;
    readonly side: Uint8Array | null;
}
export type { FlowStrategy as F, FlowSolver as a, Flow as b };
