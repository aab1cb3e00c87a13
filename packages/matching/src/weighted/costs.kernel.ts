import { type AmountArray, newAmounts, TWO } from "@bvn/internal/double";
import { NONE, type Subgraph } from "../subgraph";

/** Costs are multiplied by this, so that every dual the search meets is an integer. */
export const COST_SCALE = TWO * TWO;

/** A subgraph's scaled costs, laid out beside its adjacency. */
export class Costs {
  readonly bySlot: AmountArray;
  /** By vertex, where it has a loop: the cost of its cheapest one. */
  readonly ofLoop: AmountArray;

  constructor(private readonly subgraph: Subgraph) {
    this.bySlot = newAmounts(subgraph.arcs.length);
    this.ofLoop = newAmounts(subgraph.vertexCount);
  }

  /** Reads the costs of the `edges` that the subgraph holds, and leaves each vertex with its cheapest loop. */
  load(edges: Int32Array, costs: AmountArray): void {
    const { bySlot, ofLoop } = this;
    const { vertexCount, ends, firstSlot, arcs, loops } = this.subgraph;
    const slotCount = firstSlot[vertexCount];
    for (let slot = 0; slot < slotCount; slot++) bySlot[slot] = COST_SCALE * costs[arcs[slot] >> 1];
    if (slotCount === 2 * edges.length) return;
    for (let position = 0; position < edges.length; position++) {
      const edge = edges[position];
      const vertex = ends[2 * edge];
      if (vertex === ends[2 * edge + 1] && costs[edge] < costs[loops[vertex] >> 1]) loops[vertex] = 2 * edge;
    }
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      if (loops[vertex] !== NONE) ofLoop[vertex] = COST_SCALE * costs[loops[vertex] >> 1];
    }
  }
}
