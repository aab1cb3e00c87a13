// A matching of a bipartite graph with loops, and the alternating trees that enlarge it. Trees grow from both sides at
// once, so two meet after far fewer steps than one would need to find a free vertex.
import type { Graph } from "@bvn/graph";
import type { Subgraph } from "./subgraph";

export const FREE = -1;

export class AlternatingForest {
  /** Each vertex's mate, which for a loop is itself. One more entry stands for a root that is never free. */
  readonly mates: Int32Array;
  /** Each matched vertex's edge. */
  readonly matching: Int32Array;
  readonly sides: Uint8Array;
  /** The root of the last tree that held each vertex as an outer one. A tree lives while its root is free. */
  readonly roots: Int32Array;
  /** No tree enters a vertex that is pinned. */
  readonly isPinned: Uint8Array;
  /** For an inner vertex, the arc to it from its parent. */
  private readonly parentArcs: Int32Array;
  /** A queue of outer vertices for each side. Those of dead trees may come again, so each has room for three rounds. */
  private readonly queue: Int32Array;
  private readonly heads: Int32Array = new Int32Array(2);
  private readonly tails: Int32Array = new Int32Array(2);
  private readonly ends: Int32Array;
  private readonly vertexCount: number;

  constructor(
    graph: Graph,
    private readonly subgraph: Subgraph,
  ) {
    const { vertexCount } = graph;
    this.vertexCount = vertexCount;
    this.ends = graph.ends;
    this.mates = new Int32Array(vertexCount + 1).fill(FREE, 0, vertexCount);
    this.matching = new Int32Array(vertexCount);
    this.sides = sidesOf(graph);
    this.roots = new Int32Array(vertexCount).fill(vertexCount);
    this.isPinned = new Uint8Array(vertexCount);
    this.parentArcs = new Int32Array(vertexCount);
    this.queue = new Int32Array(6 * vertexCount);
    this.heads[1] = this.tails[1] = 3 * vertexCount;
  }

  match(arc: number): void {
    const vertex = this.ends[arc];
    const mate = this.ends[arc ^ 1];
    this.mates[vertex] = mate;
    this.mates[mate] = vertex;
    this.matching[vertex] = arc >> 1;
    this.matching[mate] = arc >> 1;
  }

  /** Forgets every tree. It must come before a vertex is freed, or its old tree would live again. */
  clear(): void {
    const { queue, roots, vertexCount, heads, tails } = this;
    for (let side = 0; side < 2; side++) {
      const start = 3 * vertexCount * side;
      for (let at = start; at < tails[side]; at++) roots[queue[at]] = vertexCount;
      heads[side] = tails[side] = start;
    }
  }

  plant(root: number): void {
    this.roots[root] = root;
    this.queue[this.tails[this.sides[root]]++] = root;
  }

  /** Grows a tree from each of some free vertices, the sides in turn. Returns the side whose trees ran out first. */
  growAll(free: Int32Array, count: number): number {
    const { heads, tails, queue, mates, roots, vertexCount } = this;
    this.clear();
    for (let at = 0; at < count; at++) this.plant(free[at]);
    const turn = heads[0] < tails[0] && heads[1] < tails[1] ? 1 : 0;
    let side = heads[0] < tails[0] ? 0 : 1;
    for (; heads[side] < tails[side] && tails[side] <= (3 * side + 2) * vertexCount; side ^= turn) {
      const vertex = queue[heads[side]++];
      if (mates[roots[vertex]] === FREE) this.scan(vertex);
    }
    return side;
  }

  /** Grows the only tree until its root is matched or `budget` vertices are scanned. Says whether it got stuck first. */
  growOne(root: number, budget: number): boolean {
    const { heads, tails, queue, mates } = this;
    const side = this.sides[root];
    const limit = 3 * this.vertexCount * side + budget;
    while (mates[root] === FREE && heads[side] < limit) {
      if (heads[side] === tails[side]) return true;
      this.scan(queue[heads[side]++]);
    }
    return false;
  }

  /** Looks along the edges of an outer vertex of a living tree. */
  scan(vertex: number): void {
    const { mates, roots, queue, parentArcs, isPinned } = this;
    const { first, end, neighbours, arcs } = this.subgraph;
    const root = roots[vertex];
    const side = this.sides[vertex];
    let tail = this.tails[side];
    for (let slot = first[vertex], last = end[vertex]; slot < last; slot++) {
      const neighbour = neighbours[slot];
      if (isPinned[neighbour]) continue;
      const next = mates[neighbour];
      if (next === FREE || next === neighbour || mates[roots[neighbour]] === FREE) {
        this.release(vertex);
        if (neighbour !== vertex) this.release(neighbour);
        this.match(arcs[slot]);
        break;
      }
      if (mates[roots[next]] === FREE) continue;
      roots[next] = root;
      parentArcs[neighbour] = arcs[slot];
      queue[tail++] = next;
    }
    this.tails[side] = tail;
  }

  /** Flips the path from an outer vertex to its root, so that the vertex can take another mate. */
  private release(vertex: number): void {
    const { mates, parentArcs, ends } = this;
    for (let inner = mates[vertex]; inner !== FREE && inner !== vertex; ) {
      const arc = parentArcs[inner];
      inner = mates[ends[arc]];
      this.match(arc);
    }
  }
}

function sidesOf({ vertexCount, ends, firstArc, arcs }: Graph): Uint8Array {
  const UNSEEN = 2;
  const sides = new Uint8Array(vertexCount).fill(UNSEEN);
  const stack = new Int32Array(vertexCount);
  for (let start = 0; start < vertexCount; start++) {
    if (sides[start] !== UNSEEN) continue;
    sides[start] = 0;
    stack[0] = start;
    for (let size = 1; size > 0; ) {
      const vertex = stack[--size];
      for (let at = firstArc[vertex]; at < firstArc[vertex + 1]; at++) {
        const other = ends[arcs[at] ^ 1];
        if (sides[other] !== UNSEEN) continue;
        sides[other] = sides[vertex] ^ 1;
        stack[size++] = other;
      }
    }
  }
  return sides;
}
