import type { Graph } from "@bvn/graph";

/** Some of a graph's edges, listed at each vertex in no order. An edge joins or leaves in constant time. */
export class Subgraph {
  /** Vertex `v` has the slots from `first[v]` up to, not including, `end[v]`. A loop takes two. */
  readonly first: Int32Array;
  readonly end: Int32Array;
  /** By slot. */
  readonly arcs: Int32Array;
  readonly neighbours: Int32Array;
  private readonly slotOfArc: Int32Array;
  private readonly ends: Int32Array;

  /** Starts with no edge. */
  constructor({ firstArc, ends }: Graph) {
    this.first = firstArc;
    this.end = firstArc.slice(0, -1);
    this.arcs = new Int32Array(ends.length);
    this.neighbours = new Int32Array(ends.length);
    this.slotOfArc = new Int32Array(ends.length);
    this.ends = ends;
  }

  degree(vertex: number): number {
    return this.end[vertex] - this.first[vertex];
  }

  add(edge: number): void {
    this.addArc(2 * edge);
    this.addArc(2 * edge + 1);
  }

  remove(edge: number): void {
    this.removeArc(2 * edge);
    this.removeArc(2 * edge + 1);
  }

  private addArc(arc: number): void {
    const slot = this.end[this.ends[arc]]++;
    this.arcs[slot] = arc;
    this.neighbours[slot] = this.ends[arc ^ 1];
    this.slotOfArc[arc] = slot;
  }

  private removeArc(arc: number): void {
    const { arcs, neighbours, slotOfArc } = this;
    const slot = slotOfArc[arc];
    const last = --this.end[this.ends[arc]];
    const moved = arcs[last];
    arcs[slot] = moved;
    neighbours[slot] = neighbours[last];
    slotOfArc[moved] = slot;
  }
}
