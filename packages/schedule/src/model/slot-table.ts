import type { Graph } from "@bvn/graph";

/** In a `SlotTable`, a vertex that is idle. */
export const IDLE = -1;

const MOST_CELLS = 2 ** 26;

/** Whether a `SlotTable` of this size is small enough to hold. */
export function fitsTable(graph: Graph, slotCount: number): boolean {
  return graph.vertexCount * slotCount <= MOST_CELLS;
}

/** One matching for each slot. */
export class SlotTable {
  /** At `vertex * capacity + slot`, the arc that leaves the vertex in that slot, or `IDLE`. */
  readonly cells: Int32Array;

  constructor(
    readonly graph: Graph,
    readonly capacity: number,
  ) {
    this.cells = new Int32Array(graph.vertexCount * capacity).fill(IDLE);
  }

  arcAt(vertex: number, slot: number): number {
    return this.cells[vertex * this.capacity + slot];
  }

  /** Both ends must be idle in the slot. */
  put(edge: number, slot: number): void {
    const { ends } = this.graph;
    this.cells[ends[2 * edge] * this.capacity + slot] = 2 * edge;
    this.cells[ends[2 * edge + 1] * this.capacity + slot] = 2 * edge + 1;
  }

  remove(edge: number, slot: number): void {
    const { ends } = this.graph;
    this.cells[ends[2 * edge] * this.capacity + slot] = IDLE;
    this.cells[ends[2 * edge + 1] * this.capacity + slot] = IDLE;
  }

  edgesIn(slot: number): number[] {
    const edges: number[] = [];
    for (let cell = slot; cell < this.cells.length; cell += this.capacity) {
      if ((this.cells[cell] & 1) === 0) edges.push(this.cells[cell] >> 1);
    }
    return edges;
  }
}
