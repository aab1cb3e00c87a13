import { InputError } from "@bvn/graph";

/** Stands for no arc. A matching is held as the arc that leaves each vertex, or `NONE` where a vertex is exposed. */
export const NONE = -1;

/** The edges that are not self-loops. */
export function properEdges(ends: Int32Array): Int32Array {
  const edges = new Int32Array(ends.length >> 1);
  let count = 0;
  for (let edge = 0; edge < edges.length; edge++) if (ends[2 * edge] !== ends[2 * edge + 1]) edges[count++] = edge;
  return edges.subarray(0, count);
}

/** The compact adjacency of some of a graph's edges, refilled for each question in O(n + edges listed). */
export class Subgraph {
  /** Vertex `v` owns the slots from `firstSlot[v]` up to `firstSlot[v + 1]`, one for each edge that is not a loop. */
  readonly firstSlot: Int32Array;
  /** By slot: the arc that leaves the owner, and the vertex it reaches. */
  readonly arcs: Int32Array;
  readonly heads: Int32Array;
  /** By vertex: the arc of one of its loops, or `NONE`. */
  readonly loops: Int32Array;
  /** By edge: 1 if it was listed, for the edges of the matching passed to `select`. */
  private readonly survives: Uint8Array;

  /** Arc `a` is edge `a >> 1` leaving `ends[a]` for `ends[a ^ 1]`. */
  constructor(
    readonly vertexCount: number,
    readonly ends: Int32Array,
  ) {
    this.firstSlot = new Int32Array(vertexCount + 1);
    this.arcs = new Int32Array(ends.length);
    this.heads = new Int32Array(ends.length);
    this.loops = new Int32Array(vertexCount);
    this.survives = new Uint8Array(ends.length >> 1);
  }

  /** Makes this the subgraph of `edges`, and takes every other edge out of the matching `mates`. */
  select(edges: Int32Array, mates: Int32Array): void {
    const { vertexCount, survives } = this;
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      if (mates[vertex] !== NONE) survives[mates[vertex] >> 1] = 0;
    }
    this.countSlots(edges);
    this.fillSlots(edges);
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      if (mates[vertex] !== NONE && survives[mates[vertex] >> 1] === 0) mates[vertex] = NONE;
    }
  }

  /** Leaves in `firstSlot` the end of each vertex's slots. */
  private countSlots(edges: Int32Array): void {
    const { vertexCount, ends, firstSlot, loops, survives } = this;
    const edgeCount = survives.length;
    if (edges.length > edgeCount)
      throw new InputError("bad-edge", `more edges are listed than the graph's ${edgeCount}`);
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      firstSlot[vertex] = 0;
      loops[vertex] = NONE;
    }
    for (let position = 0; position < edges.length; position++) {
      const edge = edges[position];
      if (edge < 0 || edge >= edgeCount) throw new InputError("bad-edge", `the graph has no edge ${edge}`, [position]);
      const tail = ends[2 * edge];
      const head = ends[2 * edge + 1];
      survives[edge] = 1;
      if (tail === head) {
        loops[tail] = 2 * edge;
      } else {
        firstSlot[tail]++;
        firstSlot[head]++;
      }
    }
    let slotCount = 0;
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      slotCount += firstSlot[vertex];
      firstSlot[vertex] = slotCount;
    }
    firstSlot[vertexCount] = slotCount;
  }

  private fillSlots(edges: Int32Array): void {
    const { ends, firstSlot, arcs, heads } = this;
    for (let position = edges.length - 1; position >= 0; position--) {
      const arc = 2 * edges[position];
      const tail = ends[arc];
      const head = ends[arc + 1];
      if (tail === head) continue;
      const forward = --firstSlot[tail];
      arcs[forward] = arc;
      heads[forward] = head;
      const backward = --firstSlot[head];
      arcs[backward] = arc + 1;
      heads[backward] = tail;
    }
  }
}
