import type { Amounts, Graph } from "@bvn/graph";
import type { Rational } from "@bvn/rational";

/** What every input becomes: whole weights in which each odd cut, singletons included, is at least `degree`. */
export interface Problem {
  /** A loop is a diagonal entry: it covers its one vertex, and leaves every set that holds the vertex. */
  readonly graph: Graph;
  readonly weights: Amounts;
  readonly degree: bigint;
  /** The run is done once no more than this is left of `degree`. */
  readonly stopAt: Rational;
  /** Whether weights were rounded down, so that a vertex may have a little more than `degree` and a run may end early. */
  readonly rounded: boolean;
  /** Weights that differ by no more than this were equal before the input was rounded. */
  readonly noise?: bigint;
  /** Whether the graph without its loops is bipartite, so that no odd cut can bind. */
  readonly bipartite: boolean;
}

/** One term, in the problem's units. */
export interface Step {
  /** Each vertex's edge. */
  readonly matching: Int32Array;
  readonly coefficient: Rational;
}
