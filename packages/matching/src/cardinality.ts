// Maximum-cardinality matching: as many edges as can be, no two at one vertex.
// Edmonds, "Paths, trees, and flowers" (1965), with the labels of Gabow (1976) and blossoms held in disjoint sets.
// One tree is grown at a time, in near-linear time in the edges it meets, so repairing k exposed vertices is O(km).
import { NONE, type Subgraph } from "./subgraph";

const UNSEEN = 0;
const EVEN = 1;
const ODD = 2;
/** In a tree that got stuck. No augmenting path will ever enter one. */
const RETIRED = 3;

/** Enlarges the matching `mates` in place, within whatever the subgraph holds at the time. */
export class CardinalitySearch {
  private readonly labels: Uint8Array;
  /** For a vertex that entered the tree as odd: the arc to its parent. */
  private readonly parentArcs: Int32Array;
  /** For an odd vertex that turned even: the arc that closed its blossom. `NONE` for other even vertices. */
  private readonly bridges: Int32Array;
  /** Disjoint sets of even vertices. The root of each is its blossom's base. */
  private readonly towardsBase: Int32Array;
  private readonly visited: Uint8Array;
  /** Every even vertex of the tree, in the order of scanning. */
  private readonly queue: Int32Array;
  private queueLength: number = 0;
  private readonly stack: Int32Array;

  constructor(
    private readonly subgraph: Subgraph,
    private readonly mates: Int32Array,
  ) {
    const { vertexCount } = subgraph;
    this.labels = new Uint8Array(vertexCount);
    this.parentArcs = new Int32Array(vertexCount);
    this.bridges = new Int32Array(vertexCount);
    this.towardsBase = new Int32Array(vertexCount);
    this.visited = new Uint8Array(vertexCount);
    this.queue = new Int32Array(vertexCount);
    this.stack = new Int32Array(vertexCount);
  }

  /** Covers every vertex, or gives up at the first that cannot be covered. */
  makePerfect(): boolean {
    const { mates } = this;
    if (this.matchGreedily()) return true;
    for (let root = 0; root < mates.length; root++) {
      if (mates[root] !== NONE) continue;
      const covered = this.augmentFrom(root);
      this.relabelTree(UNSEEN);
      if (!covered) return false;
    }
    return true;
  }

  /** Covers all it can. Returns a barrier: a set whose removal leaves an odd component for it and each exposed vertex. */
  makeMaximum(): number[] {
    const { mates, labels } = this;
    const barrier: number[] = [];
    this.matchGreedily();
    for (let root = 0; root < mates.length; root++) {
      if (mates[root] !== NONE) continue;
      if (this.augmentFrom(root)) {
        this.relabelTree(UNSEEN);
        continue;
      }
      for (let position = 1; position < this.queueLength; position++) {
        const mate = this.subgraph.ends[mates[this.queue[position]] ^ 1];
        if (labels[mate] === ODD) barrier.push(mate);
      }
      this.relabelTree(RETIRED);
    }
    labels.fill(UNSEEN);
    return barrier;
  }

  /** Pairs each exposed vertex with its exposed neighbour of least degree. Returns whether that covered them all. */
  private matchGreedily(): boolean {
    const { mates } = this;
    const { firstSlot, heads, arcs, loops } = this.subgraph;
    let perfect = true;
    for (let vertex = 0; vertex < mates.length; vertex++) {
      if (mates[vertex] !== NONE) continue;
      let chosen = NONE;
      let leastDegree = 0;
      for (let slot = firstSlot[vertex]; slot < firstSlot[vertex + 1]; slot++) {
        const head = heads[slot];
        if (mates[head] !== NONE) continue;
        const degree = firstSlot[head + 1] - firstSlot[head];
        if (chosen !== NONE && degree >= leastDegree) continue;
        chosen = slot;
        leastDegree = degree;
      }
      if (chosen === NONE) {
        mates[vertex] = loops[vertex];
        if (loops[vertex] === NONE) perfect = false;
      } else {
        mates[vertex] = arcs[chosen];
        mates[heads[chosen]] = arcs[chosen] ^ 1;
      }
    }
    return perfect;
  }

  /** Grows a tree breadth first until it finds an exposed vertex or a loop, and flips the path to it. */
  private augmentFrom(root: number): boolean {
    const { mates, labels, queue, parentArcs } = this;
    const { ends, firstSlot, heads, arcs, loops } = this.subgraph;
    this.queueLength = 0;
    this.makeEven(root, NONE, root);
    for (let next = 0; next < this.queueLength; next++) {
      const vertex = queue[next];
      if (loops[vertex] !== NONE) {
        this.rematch(loops[vertex]);
        return true;
      }
      for (let slot = firstSlot[vertex], end = firstSlot[vertex + 1]; slot < end; slot++) {
        const head = heads[slot];
        if (labels[head] === EVEN) this.shrink(arcs[slot], vertex, head);
        if (labels[head] !== UNSEEN) continue;
        const mate = mates[head] === NONE ? head : ends[mates[head] ^ 1];
        if (mate === head) {
          mates[head] = arcs[slot] ^ 1;
          this.rematch(arcs[slot]);
          return true;
        }
        labels[head] = ODD;
        parentArcs[head] = arcs[slot] ^ 1;
        this.makeEven(mate, NONE, mate);
      }
    }
    return false;
  }

  private makeEven(vertex: number, bridge: number, base: number): void {
    this.labels[vertex] = EVEN;
    this.bridges[vertex] = bridge;
    this.towardsBase[vertex] = base;
    this.queue[this.queueLength++] = vertex;
  }

  /** Flipping a path permutes mates within the tree, so every odd vertex is still the mate of an even one. */
  private relabelTree(label: number): void {
    const { mates, labels, queue } = this;
    const { ends } = this.subgraph;
    for (let position = 0; position < this.queueLength; position++) {
      const vertex = queue[position];
      labels[vertex] = label;
      if (mates[vertex] !== NONE) labels[ends[mates[vertex] ^ 1]] = label;
    }
  }

  private baseOf(vertex: number): number {
    const { towardsBase } = this;
    let base = vertex;
    while (towardsBase[base] !== base) {
      towardsBase[base] = towardsBase[towardsBase[base]];
      base = towardsBase[base];
    }
    return base;
  }

  /** The base of the next even blossom towards the root, or `NONE`. */
  private baseAbove(base: number): number {
    const { ends } = this.subgraph;
    const mateArc = this.mates[base];
    return mateArc === NONE ? NONE : this.baseOf(ends[this.parentArcs[ends[mateArc ^ 1]] ^ 1]);
  }

  private shrink(bridge: number, tail: number, head: number): void {
    const tailBase = this.baseOf(tail);
    const headBase = this.baseOf(head);
    if (tailBase === headBase) return;
    const top = this.commonAncestor(tailBase, headBase);
    this.absorbPath(tailBase, top, bridge);
    this.absorbPath(headBase, top, bridge);
  }

  /** Climbs from both bases in turn, so that the cost is that of the cycle and not of the tree's depth. */
  private commonAncestor(first: number, second: number): number {
    const { visited, stack } = this;
    let climber = first;
    let waiter = second;
    let height = 0;
    while (visited[climber] === 0) {
      visited[climber] = 1;
      stack[height++] = climber;
      const above = this.baseAbove(climber);
      climber = waiter === NONE ? above : waiter;
      if (waiter !== NONE) waiter = above;
    }
    while (height > 0) visited[stack[--height]] = 0;
    return climber;
  }

  private absorbPath(from: number, top: number, bridge: number): void {
    for (let base = from; base !== top; ) {
      const above = this.baseAbove(base);
      this.towardsBase[base] = top;
      this.makeEven(this.subgraph.ends[this.mates[base] ^ 1], bridge, top);
      base = above;
    }
  }

  /** Matches an even vertex by `firstArc`, which leaves it, and flips the alternating path from there to the root. */
  private rematch(firstArc: number): void {
    const { mates, bridges, parentArcs, stack } = this;
    const { ends } = this.subgraph;
    let height = 0;
    stack[height++] = firstArc;
    while (height > 0) {
      const arc = stack[--height];
      const vertex = ends[arc];
      const oldArc = mates[vertex];
      mates[vertex] = arc;
      if (oldArc === NONE) continue;
      const oldMate = ends[oldArc ^ 1];
      // A walk round a blossom ends where it meets the part of the path that is already flipped.
      if (mates[oldMate] !== (oldArc ^ 1)) continue;
      if (bridges[vertex] === NONE) {
        mates[oldMate] = parentArcs[oldMate];
        stack[height++] = parentArcs[oldMate] ^ 1;
      } else {
        stack[height++] = bridges[vertex];
        stack[height++] = bridges[vertex] ^ 1;
      }
    }
  }
}
