import type { Amounts, Graph } from "@bvn/graph";

/** A way to find perfect matchings. */
export interface MatchingStrategy {
  readonly name: string;
  /** A solver for many questions about one graph. It may keep its last answer to start the next from. */
  createSolver(graph: Graph): MatchingSolver;
}

/** Answers questions about the subgraphs of one graph. */
export interface MatchingSolver {
  /**
   * A perfect matching that uses only the listed `edges`, as a fresh array of each vertex's edge, or `null` if there is
   * none. A loop covers its one vertex. With `costs`, integers indexed by edge, the matching is a cheapest one.
   */
  perfectMatching(edges: Int32Array, costs?: Amounts): Int32Array | null;
}
