import type { Graph } from "@bvn/graph";
import { SideTable } from "../side-table";

/** A T-cut: its smaller side, sorted, and the edges that cross it. */
export interface KnownCut {
  readonly side: Int32Array;
  readonly edges: Int32Array;
}

/** How many vertices and edges may be stored for each one of the graph. */
const STORED_PER_ITEM = 16;

/** The cuts that a solver has returned. A caller that mends them tends to leave them at the bound, where they help. */
export class KnownCuts {
  /** Small sides first. */
  private cuts: KnownCut[] = [];
  private table: SideTable = new SideTable();
  private latest: Int32Array[] = [];

  constructor(private readonly graph: Graph) {}

  /** Keeps copies of the sides. */
  remember(sides: Int32Array[]): void {
    this.latest = sides.filter((side) => side.length > 1).map((side) => side.slice());
  }

  /** The cuts, small sides first. The largest are forgotten when there are too many. */
  list(): readonly KnownCut[] {
    const fresh = this.latest.filter((side) => this.table.add(side));
    this.latest = [];
    if (fresh.length === 0) return this.cuts;
    const inside = new Uint8Array(this.graph.vertexCount);
    const all = this.cuts.concat(fresh.map((side) => ({ side, edges: this.crossing(side, inside) })));
    let space = STORED_PER_ITEM * (this.graph.vertexCount + this.graph.edgeCount);
    this.cuts = all
      .sort((a, b) => a.side.length - b.side.length)
      .filter(({ side, edges }) => {
        space -= side.length + edges.length;
        return space >= 0;
      });
    if (space < 0) {
      this.table = new SideTable();
      for (const { side } of this.cuts) this.table.add(side);
    }
    return this.cuts;
  }

  private crossing(side: Int32Array, inside: Uint8Array): Int32Array {
    const { ends, firstArc, arcs } = this.graph;
    const edges: number[] = [];
    for (const vertex of side) inside[vertex] = 1;
    for (const vertex of side) {
      for (let slot = firstArc[vertex]; slot < firstArc[vertex + 1]; slot++) {
        if (inside[ends[arcs[slot] ^ 1]] === 0) edges.push(arcs[slot] >> 1);
      }
    }
    for (const vertex of side) inside[vertex] = 0;
    return Int32Array.from(edges);
  }
}
