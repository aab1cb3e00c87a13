import type { Amounts, Graph } from "@bvn/graph";

/** A way to find maximum flows. */
export interface FlowStrategy {
  readonly name: string;
  /** A solver for many questions about one graph. If `directed`, edge `e` runs from `ends[2e]` to `ends[2e + 1]`. */
  createSolver(graph: Graph, directed: boolean): FlowSolver;
}

/** Answers questions about one graph under changing capacities. */
export interface FlowSolver {
  /**
   * A flow between two different vertices whose value is the greatest possible, or `bound` if that is less.
   * `capacities` are indexed by edge, are not negative, and are left unchanged. `bound` is not negative.
   */
  maxFlow(capacities: Amounts, source: number, sink: number, bound?: bigint): Flow;
}

/** A flow, and the cut that proves it greatest. Its arrays belong to the caller. */
export interface Flow {
  readonly value: bigint;
  /** The flow on each edge, in the same kind of array as the capacities. Negative from `ends[2e + 1]` to `ends[2e]`. */
  readonly flows: Amounts;
  /** A 1 for each vertex on the source's side of a minimum cut, and 0 for the rest; `null` if `value` is the bound. */
  readonly side: Uint8Array | null;
}
