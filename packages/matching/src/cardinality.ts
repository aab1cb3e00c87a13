// Maximum-cardinality matching: as many edges as can be, no two at one vertex.
// Edmonds, "Paths, trees, and flowers" (1965), with the labels of Gabow (1976) and blossoms held in disjoint sets.
// A search takes near-linear time in the edges it meets, so repairing k exposed vertices is O(km). Trees are grown one
// at a time while they stay small. The others grow together: two of them meet long before either would reach a root.
import { NONE, type Subgraph } from "./subgraph";

const UNSEEN = 0;
const EVEN = 1;
const ODD = 2;
/** In a tree that got stuck. No augmenting path will ever enter one. */
const RETIRED = 3;
/** A tree that has scanned this many vertices alone waits for the others. */
const MOST_SCANS_ALONE = 24;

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
  /** For an even vertex: the root of its tree. For a root: 1 once its tree has augmented, and so is spent. */
  private readonly roots: Int32Array;
  private readonly isSpent: Uint8Array;
  /** Every even vertex of the forest, in the order of scanning. */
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
    this.roots = new Int32Array(vertexCount);
    this.isSpent = new Uint8Array(vertexCount);
    this.queue = new Int32Array(vertexCount);
    this.stack = new Int32Array(vertexCount);
  }

  /** Covers every vertex, or gives up on finding one that cannot be covered. */
  makePerfect(): boolean {
    const { mates } = this;
    if (this.matchGreedily()) return true;
    for (let root = 0; root < mates.length; root++) {
      if (mates[root] !== NONE) continue;
      this.plant(root);
      const isStuck = !this.growForest(MOST_SCANS_ALONE) && this.queueLength <= MOST_SCANS_ALONE;
      this.clearForest(UNSEEN);
      if (isStuck) return false;
    }
    for (;;) {
      for (let root = 0; root < mates.length; root++) if (mates[root] === NONE) this.plant(root);
      if (this.queueLength === 0) return true;
      const hasAugmented = this.growForest(mates.length);
      this.clearForest(UNSEEN);
      if (!hasAugmented) return false;
    }
  }

  /** Covers all it can. Returns a barrier: a set whose removal leaves an odd component for it and each exposed vertex. */
  makeMaximum(): number[] {
    const { mates, labels } = this;
    const barrier: number[] = [];
    this.matchGreedily();
    for (let root = 0; root < mates.length; root++) {
      if (mates[root] !== NONE) continue;
      this.plant(root);
      if (this.growForest(mates.length)) {
        this.clearForest(UNSEEN);
        continue;
      }
      for (let position = 1; position < this.queueLength; position++) {
        const mate = this.subgraph.ends[mates[this.queue[position]] ^ 1];
        if (labels[mate] === ODD) barrier.push(mate);
      }
      this.clearForest(RETIRED);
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

  private plant(root: number): void {
    this.isSpent[root] = 0;
    this.makeEven(root, NONE, root, root);
  }

  /** Grows the planted trees breadth first, each until it can augment. Returns whether any could. */
  private growForest(mostScans: number): boolean {
    const { queue, roots, isSpent } = this;
    const treeCount = this.queueLength;
    let spentCount = 0;
    for (let next = 0; next < this.queueLength && next < mostScans && spentCount < treeCount; next++) {
      if (isSpent[roots[queue[next]]] === 0) spentCount += this.scan(queue[next]);
    }
    return spentCount > 0;
  }

  /** Follows the edges of an even vertex, up to one that ends an augmenting path. Returns how many trees that spent. */
  private scan(vertex: number): number {
    const { mates, labels, parentArcs, roots, isSpent } = this;
    const { ends, firstSlot, heads, arcs, loops } = this.subgraph;
    const root = roots[vertex];
    if (loops[vertex] !== NONE) return this.augment(loops[vertex], root);
    for (let slot = firstSlot[vertex], end = firstSlot[vertex + 1]; slot < end; slot++) {
      const head = heads[slot];
      if (labels[head] === EVEN) {
        if (roots[head] === root) this.shrink(arcs[slot], vertex, head);
        else if (isSpent[roots[head]] === 0)
          return this.augment(arcs[slot], root) + this.augment(arcs[slot] ^ 1, roots[head]);
      }
      if (labels[head] !== UNSEEN) continue;
      const mate = mates[head] === NONE ? head : ends[mates[head] ^ 1];
      if (mate === head) {
        // It joins the spent tree, so that no other follows its new edge into that.
        this.makeEven(head, NONE, head, root);
        mates[head] = arcs[slot] ^ 1;
        return this.augment(arcs[slot], root);
      }
      labels[head] = ODD;
      parentArcs[head] = arcs[slot] ^ 1;
      this.makeEven(mate, NONE, mate, root);
    }
    return 0;
  }

  private augment(arc: number, root: number): 1 {
    this.rematch(arc);
    this.isSpent[root] = 1;
    return 1;
  }

  private makeEven(vertex: number, bridge: number, base: number, root: number): void {
    this.labels[vertex] = EVEN;
    this.bridges[vertex] = bridge;
    this.towardsBase[vertex] = base;
    this.roots[vertex] = root;
    this.queue[this.queueLength++] = vertex;
  }

  /** Flipping a path permutes mates within the forest, so every odd vertex is still the mate of an even one. */
  private clearForest(label: number): void {
    const { mates, labels, queue } = this;
    const { ends } = this.subgraph;
    for (let position = 0; position < this.queueLength; position++) {
      const vertex = queue[position];
      labels[vertex] = label;
      if (mates[vertex] !== NONE) labels[ends[mates[vertex] ^ 1]] = label;
    }
    this.queueLength = 0;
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
      this.makeEven(this.subgraph.ends[this.mates[base] ^ 1], bridge, top, this.roots[top]);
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
