import { Amounts, Graph } from "@bvn/graph";
interface MatchingStrategy {
    readonly name: string;
    createSolver(graph: Graph): MatchingSolver;
}
interface MatchingSolver {
    perfectMatching(edges: Int32Array, costs?: Amounts): Int32Array | null;
}
export type { MatchingStrategy as M, MatchingSolver as a };
