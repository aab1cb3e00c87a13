import type { Amounts, Graph } from "@bvn/graph";
import type { FlowStrategy } from "@bvn/maxflow";

/** A way to find light T-cuts: vertex sets that hold an odd number of terminals. */
export interface OddCutStrategy {
  readonly name: string;
  /** A solver for many questions about one graph. `terminals` has a 1 for each of an even number of vertices. */
  createSolver(graph: Graph, terminals: Uint8Array): OddCutSolver;
}

/** Answers questions about one graph under changing capacities. */
export interface OddCutSolver {
  /**
   * Some T-cuts lighter than `bound`, each as the vertices of one of its sides. The list is empty only if there is no
   * such cut. `capacities` are indexed by edge, are not negative, and are left unchanged.
   */
  cutsBelow(capacities: Amounts, bound: bigint): Int32Array[];
}

/** A strategy that is built on maximum flows. */
export interface FlowBasedStrategy extends OddCutStrategy {
  /** The same method with another flow algorithm in place of `dinic`. */
  withFlow(flow: FlowStrategy): OddCutStrategy;
}
