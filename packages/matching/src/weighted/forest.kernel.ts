// The alternating trees of a weighted search, and the four primal steps on them: grow, augment, shrink and expand.
//
// All trees change their duals together, so no dual is ever updated: as the clock `now` runs, the potential of an even
// blossom is `potentials[leader] + now`, and that of an odd one is `potentials[leader] − now`.
import { type Amount, ZERO } from "@bvn/internal/double";
import { NONE } from "../subgraph";
import type { Agenda } from "./agenda.kernel";
import type { Blossoms } from "./blossoms.kernel";

/** In no tree. */
export const FREE = 0;
export const EVEN = 1;
export const ODD = 2;

/** Arrays are indexed by leader. The matching inside a blossom is not kept, and is worked out when it is opened. */
export class Forest {
  now: Amount = ZERO;
  treeCount: number = 0;
  readonly labels: Uint8Array;
  /** The matched arc that leaves the blossom. It may be a loop, or `NONE`. */
  readonly mates: Int32Array;
  /** Whether a tree stops at its first odd cycle, which a fractional matching covers with halves. */
  private fractional: boolean = false;
  /** The tree's name: the vertex at which it was planted. */
  private readonly trees: Int32Array;
  /** For an odd blossom: the arc to its parent. */
  private readonly parentArcs: Int32Array;
  /** The leaders of tree `t` form a ring with the entry `vertexCount + t`. */
  private readonly nextMembers: Int32Array;
  private readonly previousMembers: Int32Array;
  private readonly visited: Uint8Array;
  private readonly stack: Int32Array;

  constructor(
    private readonly vertexCount: number,
    private readonly ends: Int32Array,
    private readonly blossoms: Blossoms,
    private readonly agenda: Agenda,
  ) {
    this.labels = new Uint8Array(vertexCount);
    this.mates = new Int32Array(vertexCount);
    this.trees = new Int32Array(vertexCount);
    this.parentArcs = new Int32Array(vertexCount);
    this.nextMembers = new Int32Array(2 * vertexCount);
    this.previousMembers = new Int32Array(2 * vertexCount);
    this.visited = new Uint8Array(vertexCount);
    this.stack = new Int32Array(vertexCount);
  }

  reset(): void {
    this.now = ZERO;
    this.treeCount = 0;
    this.labels.fill(FREE);
  }

  /** Roots a tree at every exposed blossom. */
  plant(fractional: boolean): void {
    const { vertexCount, mates } = this;
    const { leaders } = this.blossoms;
    this.fractional = fractional;
    for (let root = 0; root < vertexCount; root++) {
      if (mates[root] !== NONE || leaders[root] !== root) continue;
      this.nextMembers[vertexCount + root] = vertexCount + root;
      this.previousMembers[vertexCount + root] = vertexCount + root;
      this.joinEven(root, root);
      this.treeCount++;
    }
  }

  /** Acts on a tight arc from the even blossom `tail` to the even or free blossom `head`. */
  follow(arc: number, tail: number, head: number): void {
    if (this.labels[head] === FREE) {
      this.grow(arc, tail, head);
    } else if (this.trees[head] !== this.trees[tail]) {
      this.augment(arc, tail);
      this.augment(arc ^ 1, head);
    } else {
      const leader = this.shrink(arc, tail, head);
      if (this.fractional) this.augment(NONE, leader);
    }
  }

  /**
   * Matches an even blossom by a tight arc that leaves it, flips the path to the root, and takes the tree down.
   * With `NONE` for the arc the blossom is left exposed, but in no tree.
   */
  augment(arc: number, even: number): void {
    const { ends, mates, parentArcs } = this;
    const { leaders } = this.blossoms;
    let oldArc = mates[even];
    mates[even] = arc;
    while (oldArc !== NONE) {
      const odd = leaders[ends[oldArc ^ 1]];
      const parent = leaders[ends[parentArcs[odd] ^ 1]];
      oldArc = mates[parent];
      mates[odd] = parentArcs[odd];
      mates[parent] = parentArcs[odd] ^ 1;
    }
    const ring = this.vertexCount + this.trees[even];
    for (let member = this.nextMembers[ring]; member !== ring; member = this.nextMembers[member]) {
      if (this.labels[member] === ODD) this.agenda.turnedFree(member);
      this.settle(member);
    }
    this.treeCount--;
  }

  /** Adds a free blossom and its mate to the tree. One that is exposed, or gives up a loop, ends an augmenting path. */
  private grow(arc: number, tail: number, head: number): void {
    const { mates } = this;
    const beyond = mates[head] === NONE ? head : this.blossoms.leaders[this.ends[mates[head] ^ 1]];
    if (beyond === head) {
      mates[head] = arc ^ 1;
      this.augment(arc, tail);
    } else {
      this.joinOdd(head, this.trees[tail], arc ^ 1);
      this.joinEven(beyond, this.trees[tail]);
    }
  }

  /** Makes a blossom of the cycle that a tight arc closes between two even blossoms of one tree. Returns its leader. */
  private shrink(arc: number, tail: number, head: number): number {
    const { blossoms } = this;
    const { cycle } = blossoms;
    const top = this.commonAncestor(tail, head);
    // The cycle runs down from the top to the tail, along the arc, and up from the head.
    const descent = this.climb(tail, top, 0);
    for (let low = 0, high = descent - 1; low < high; low++, high--) {
      const lowArc = cycle[low];
      cycle[low] = cycle[high] ^ 1;
      cycle[high] = lowArc ^ 1;
    }
    cycle[descent] = arc;
    const length = this.climb(head, top, descent + 1);
    this.leave(top);
    const leader = blossoms.merge(length);
    this.mates[leader] = this.mates[top];
    this.join(leader, this.trees[top], EVEN);
    return leader;
  }

  /** Opens an odd blossom whose dual is zero. The even path from its entry to its base stays in the tree. */
  expand(leader: number): void {
    const { ends } = this;
    const { leaders, cycle } = this.blossoms;
    const tree = this.trees[leader];
    let parentArc = this.parentArcs[leader];
    const baseVertex = ends[this.mates[leader]];
    this.leave(leader);
    const length = this.open(leader, baseVertex);
    for (let child = 0; child < length; child++) this.agenda.splitOff(leaders[ends[cycle[child]]], leader);
    const base = this.positionOf(baseVertex);
    let position = this.positionOf(ends[parentArc]);
    const forwards = ((position - base + length) % length) % 2 === 1;
    const step = forwards ? 1 : length - 1;
    while (position !== base) {
      this.joinOdd(leaders[ends[cycle[position]]], tree, parentArc);
      const even = (position + step) % length;
      this.joinEven(leaders[ends[cycle[even]]], tree);
      position = (even + step) % length;
      parentArc = forwards ? cycle[even] ^ 1 : cycle[position];
    }
    this.joinOdd(leaders[baseVertex], tree, parentArc);
    for (let other = 0; other < length; other++) {
      const child = leaders[ends[cycle[other]]];
      if (this.labels[child] === FREE) this.agenda.turnedFree(child);
    }
  }

  /** Splits a free blossom and matches its children round the cycle from the base. Returns the cycle's length. */
  open(leader: number, baseVertex: number): number {
    const { ends, mates } = this;
    const { leaders, cycle } = this.blossoms;
    const mateArc = mates[leader];
    const length = this.blossoms.split(leader);
    const base = this.positionOf(baseVertex);
    mates[leaders[baseVertex]] = mateArc;
    for (let distance = 1; distance < length; distance += 2) {
      const arc = cycle[(base + distance) % length];
      mates[leaders[ends[arc]]] = arc;
      mates[leaders[ends[arc ^ 1]]] = arc ^ 1;
    }
    return length;
  }

  /** Where on the cycle just split the child that holds this vertex stands. */
  private positionOf(vertex: number): number {
    const { leaders, cycle } = this.blossoms;
    let position = 0;
    while (leaders[this.ends[cycle[position]]] !== leaders[vertex]) position++;
    return position;
  }

  /** Climbs from both blossoms in turn, so that the cost is that of the cycle and not of the tree's depth. */
  private commonAncestor(first: number, second: number): number {
    const { ends, mates, visited, stack } = this;
    const { leaders } = this.blossoms;
    let climber = first;
    let waiter = second;
    let height = 0;
    while (visited[climber] === 0) {
      visited[climber] = 1;
      stack[height++] = climber;
      const mateArc = mates[climber];
      const above = mateArc === NONE ? NONE : leaders[ends[this.parentArcs[leaders[ends[mateArc ^ 1]]] ^ 1]];
      climber = waiter === NONE ? above : waiter;
      if (waiter !== NONE) waiter = above;
    }
    while (height > 0) visited[stack[--height]] = 0;
    return climber;
  }

  /** Takes the path below `top` out of the tree, and writes its arcs into the cycle. Returns where they end. */
  private climb(from: number, top: number, start: number): number {
    const { ends, mates, parentArcs } = this;
    const { leaders, cycle } = this.blossoms;
    let length = start;
    for (let even = from; even !== top; ) {
      const odd = leaders[ends[mates[even] ^ 1]];
      cycle[length++] = mates[even];
      cycle[length++] = parentArcs[odd];
      this.leave(even);
      this.leave(odd);
      this.agenda.turnedEven(odd);
      even = leaders[ends[parentArcs[odd] ^ 1]];
    }
    return length;
  }

  private joinEven(leader: number, tree: number): void {
    this.join(leader, tree, EVEN);
    this.agenda.turnedEven(leader);
  }

  private joinOdd(leader: number, tree: number, parentArc: number): void {
    this.join(leader, tree, ODD);
    this.parentArcs[leader] = parentArc;
    this.agenda.turnedOdd(leader);
  }

  private join(leader: number, tree: number, label: number): void {
    const { nextMembers, previousMembers } = this;
    const ring = this.vertexCount + tree;
    nextMembers[leader] = nextMembers[ring];
    previousMembers[leader] = ring;
    previousMembers[nextMembers[ring]] = leader;
    nextMembers[ring] = leader;
    this.trees[leader] = tree;
    this.labels[leader] = label;
    this.blossoms.potentials[leader] += label === EVEN ? -this.now : this.now;
  }

  private leave(leader: number): void {
    const { nextMembers, previousMembers } = this;
    nextMembers[previousMembers[leader]] = nextMembers[leader];
    previousMembers[nextMembers[leader]] = previousMembers[leader];
    this.settle(leader);
  }

  /** Frees a blossom, and stops its potential where the clock has brought it. */
  private settle(leader: number): void {
    this.blossoms.potentials[leader] += this.labels[leader] === EVEN ? this.now : -this.now;
    this.labels[leader] = FREE;
  }
}
