import { type AmountArray, newAmounts, TWO, ZERO } from "@bvn/internal/double";
import { NONE } from "../subgraph";
import type { Blossoms } from "./blossoms";
import type { Forest } from "./forest";

/**
 * The optimal dual of a finished search, in scaled costs. An edge costs at least the potentials of its ends less the
 * duals of the blossoms that hold both, and a loop at least its vertex's potential.
 */
export class DualSolution {
  /** By vertex: its potential, and the smallest blossom that holds it, or `NONE`. */
  readonly potentials: AmountArray;
  readonly innermost: Int32Array;
  /** By blossom, for those with a positive dual, outer ones first. */
  readonly duals: AmountArray;
  readonly parents: Int32Array;
  blossomCount: number = 0;

  constructor(
    private readonly ends: Int32Array,
    private readonly blossoms: Blossoms,
    private readonly forest: Forest,
  ) {
    const vertexCount = blossoms.leaders.length;
    this.potentials = blossoms.potentials;
    this.innermost = new Int32Array(vertexCount);
    this.duals = newAmounts(vertexCount >> 1);
    this.parents = new Int32Array(vertexCount >> 1);
  }

  /** Opens every blossom from the outside in, noting its dual. That leaves each vertex with its own mate. */
  unpack(): void {
    const { leaders, sizes } = this.blossoms;
    this.blossomCount = 0;
    this.innermost.fill(NONE);
    for (let vertex = 0; vertex < leaders.length; vertex++) {
      while (sizes[leaders[vertex]] > 1) this.open(leaders[vertex]);
    }
  }

  private open(leader: number): void {
    const { ends, innermost } = this;
    const { leaders, cycle } = this.blossoms;
    const dual = this.blossoms.dualOf(leader);
    let enclosing = innermost[leader];
    if (dual !== ZERO) {
      // The search counts a blossom's dual once at each end of an edge.
      this.duals[this.blossomCount] = TWO * dual;
      this.parents[this.blossomCount] = enclosing;
      enclosing = this.blossomCount++;
    }
    const length = this.forest.open(leader);
    for (let position = 0; position < length; position++) innermost[leaders[ends[cycle[position]]]] = enclosing;
  }
}
