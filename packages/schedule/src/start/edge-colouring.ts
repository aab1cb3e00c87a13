// Edge colouring of a multigraph by Kempe chains. By the Goldberg–Seymour theorem one colour more than the fractional
// least, rounded up, is always enough. This is a search, and does not promise to stay within that.
import type { Graph } from "@bvn/graph";
import { type Random, randomBelow } from "@bvn/internal/random";
import { IDLE, SlotTable } from "../model/slot-table";

const NONE = -1;

/** How many recolourings one copy may cause before it gets a new colour: among the least count of colours, and later. */
const FIRST_PATIENCE = 2_000;
const LATER_PATIENCE = 200_000;

/** Colours `copies[edge]` copies of each edge, in `least` colours if it can. Returns the edges of each colour. */
export function colourEdges(graph: Graph, copies: readonly number[], least: number, random: Random): number[][] {
  let colouring = new Colouring(graph, least, random);
  for (const [edge, count] of copies.entries()) {
    for (let copy = 0; copy < count; copy++) {
      const patience = colouring.colourCount === least ? FIRST_PATIENCE : LATER_PATIENCE;
      let uncoloured = edge;
      for (let tries = 0; uncoloured !== NONE; tries++) {
        if (tries === patience) colouring = colouring.withNewColour();
        uncoloured = colouring.place(uncoloured);
      }
    }
  }
  return colouring.classes();
}

/** Needs at least as many colours as any vertex has copies. */
class Colouring {
  private readonly table: SlotTable;

  constructor(
    private readonly graph: Graph,
    readonly colourCount: number,
    private readonly random: Random,
  ) {
    this.table = new SlotTable(graph, colourCount);
  }

  classes(): number[][] {
    return Array.from({ length: this.colourCount }, (_, colour) => this.table.edgesIn(colour));
  }

  withNewColour(): Colouring {
    const larger = new Colouring(this.graph, this.colourCount + 1, this.random);
    for (const [colour, edges] of this.classes().entries()) for (const edge of edges) larger.table.put(edge, colour);
    return larger;
  }

  /** Colours one copy of an edge. Returns the edge that lost its colour to it, or `NONE`. */
  place(edge: number): number {
    const { table, colourCount, random } = this;
    const arc = 2 * edge + randomBelow(random, 2);
    const [tail, head] = [this.graph.ends[arc], this.graph.ends[arc ^ 1]];
    for (let colour = 0; colour < colourCount; colour++) {
      if (table.arcAt(tail, colour) !== IDLE || table.arcAt(head, colour) !== IDLE) continue;
      table.put(edge, colour);
      return NONE;
    }
    const colour = this.missingAt(tail);
    // Swapping frees the colour at the head. It stays free at the tail unless the chain closes an odd cycle.
    this.swapChain(head, colour, this.missingAt(head));
    const rival = table.arcAt(tail, colour);
    if (rival !== IDLE) table.remove(rival >> 1, colour);
    table.put(edge, colour);
    if (rival === IDLE) return NONE;
    // Another colour goes missing beside the rival, or it would only go round the same cycle.
    const far = this.graph.ends[rival ^ 1];
    this.swapChain(far, randomBelow(random, colourCount), this.missingAt(far));
    return rival >> 1;
  }

  private missingAt(vertex: number): number {
    let colour = randomBelow(this.random, this.colourCount);
    while (this.table.arcAt(vertex, colour) !== IDLE) colour = (colour + 1) % this.colourCount;
    return colour;
  }

  /** Swaps two colours along the path from a vertex that misses the second. */
  private swapChain(start: number, first: number, second: number): void {
    const { cells, capacity } = this.table;
    let colour = first;
    for (let vertex = start; ; colour = first + second - colour) {
      const row = vertex * capacity;
      const arc = cells[row + colour];
      cells[row + colour] = cells[row + first + second - colour];
      cells[row + first + second - colour] = arc;
      if (arc === IDLE) return;
      vertex = this.graph.ends[arc ^ 1];
    }
  }
}
