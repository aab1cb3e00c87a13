import { type Graph, InputError, StrategyError } from "@bvn/graph";
import { LaminarFamily } from "@bvn/laminar";
import { complement, endsWithHub, hasLoop } from "./separator";

/** The paper's L: a laminar family of odd cuts that are tight, and stay so for the rest of the run. */
export class TightCuts {
  private readonly family: LaminarFamily;
  private readonly ends: Int32Array;
  /** A set and its complement are one cut, so the family holds the side without this vertex: the hub, if any. */
  private readonly root: number;
  private weights: Int32Array | undefined;

  constructor(private readonly graph: Graph) {
    this.root = hasLoop(graph) ? graph.vertexCount : 0;
    this.ends = this.root === 0 ? graph.ends : endsWithHub(graph);
    this.family = new LaminarFamily(graph.vertexCount + 1);
  }

  get size(): number {
    return this.family.sets.length;
  }

  /** The paper's w(L): for each edge, how many of the cuts it crosses. */
  get crossingWeights(): Int32Array {
    this.weights ??= this.family.crossingWeights(this.ends);
    return this.weights;
  }

  /** Adds a tight odd set that crosses none of the family's. */
  add(side: Int32Array): void {
    if (this.family.insert(this.withoutRoot(side))) this.weights = undefined;
  }

  /** Adds tight odd sets that `matching` crosses more than once, uncrossed. */
  addUncrossed(sides: readonly Int32Array[], matching: Int32Array): void {
    const { ends } = this;
    const mates = matching.map((edge, vertex) => ends[2 * edge] + ends[2 * edge + 1] - vertex);
    try {
      for (const side of sides) this.add(this.family.uncross(this.withoutRoot(side), mates));
    } catch (cause) {
      // Lemma 4.1 holds whenever no cut is violated.
      if (!(cause instanceof InputError)) throw cause;
      throw new StrategyError("the odd-cut strategy missed a violated cut", { cause });
    }
  }

  private withoutRoot(side: Int32Array): Int32Array {
    return side.includes(this.root) ? complement(side, this.graph.vertexCount) : side;
  }
}
