// The nested blossoms of a weighted search, and the dual values that they and the vertices carry.
//
// An outermost blossom, or a vertex in none, is known by one of its vertices, its leader. A new blossom takes the leader
// of its largest child, so merging and splitting touch only the smaller children: O(log n) times for any one vertex.
import { type Amount, type AmountArray, newAmounts, ZERO } from "@bvn/internal/double";
import { NONE } from "../subgraph";

/** The nodes below `vertexCount` are vertices, and the rest are blossoms. */
export class Blossoms {
  /** By vertex: the leader of its outermost blossom. */
  readonly leaders: Int32Array;
  /** By vertex: how far its potential is above its leader's. */
  readonly offsets: AmountArray;
  /** By leader: its potential. `merge` and `split` need it up to date. */
  readonly potentials: AmountArray;
  /** By leader: the number of vertices it leads. They are the leader and those that follow it in `nextVertices`. */
  readonly sizes: Int32Array;
  readonly nextVertices: Int32Array;
  /** By leader: its outermost node. */
  private readonly outermost: Int32Array;
  /**
   * By node, for blossoms. An inner blossom's dual is held as it is. An outermost one's moves with its leader's
   * potential, so it is held as that potential less the dual: the floor to which the potential can fall.
   */
  private readonly floors: AmountArray;
  /** The arcs round the blossom about to be merged or just split, each from one child to the next. */
  readonly cycle: Int32Array;
  private readonly lastVertices: Int32Array;
  /** By node: a blossom's largest child; and a child's successor on the cycle, the arc to it, its leader and size. */
  private readonly largestChildren: Int32Array;
  private readonly nextSiblings: Int32Array;
  private readonly siblingArcs: Int32Array;
  private readonly childLeaders: Int32Array;
  private readonly childSizes: Int32Array;
  /** Nodes from `unusedNode` up have never been used. Those given back are chained from `spareNode`. */
  private unusedNode: number = 0;
  private spareNode: number = NONE;

  constructor(
    private readonly vertexCount: number,
    private readonly ends: Int32Array,
  ) {
    const nodeCount = vertexCount + (vertexCount >> 1);
    this.leaders = new Int32Array(vertexCount);
    this.offsets = newAmounts(vertexCount);
    this.potentials = newAmounts(vertexCount);
    this.sizes = new Int32Array(vertexCount);
    this.nextVertices = new Int32Array(vertexCount);
    this.outermost = new Int32Array(vertexCount);
    this.floors = newAmounts(nodeCount);
    this.cycle = new Int32Array(vertexCount);
    this.lastVertices = new Int32Array(nodeCount);
    this.largestChildren = new Int32Array(nodeCount);
    this.nextSiblings = new Int32Array(nodeCount);
    this.siblingArcs = new Int32Array(nodeCount);
    this.childLeaders = new Int32Array(nodeCount);
    this.childSizes = new Int32Array(nodeCount);
  }

  /** Forgets every blossom. */
  reset(): void {
    const { vertexCount, leaders, offsets, sizes, outermost, lastVertices } = this;
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      leaders[vertex] = vertex;
      offsets[vertex] = ZERO;
      sizes[vertex] = 1;
      outermost[vertex] = vertex;
      lastVertices[vertex] = vertex;
    }
    this.unusedNode = vertexCount;
    this.spareNode = NONE;
  }

  /** The dual of the leader's outermost blossom, at the potential it holds. */
  dualOf(leader: number): Amount {
    return this.potentials[leader] - this.floors[this.outermost[leader]];
  }

  /** Makes a blossom of dual zero from the first `length` arcs of `cycle`, and returns its leader. */
  merge(length: number): number {
    const { ends, cycle, leaders, sizes, outermost, potentials, floors, lastVertices } = this;
    let leader = leaders[ends[cycle[0]]];
    for (let position = 0; position < length; position++) {
      const arc = cycle[position];
      const childLeader = leaders[ends[arc]];
      const child = outermost[childLeader];
      this.nextSiblings[child] = outermost[leaders[ends[arc ^ 1]]];
      this.siblingArcs[child] = arc;
      this.childLeaders[child] = childLeader;
      this.childSizes[child] = sizes[childLeader];
      if (child !== childLeader) floors[child] = potentials[childLeader] - floors[child];
      if (sizes[childLeader] > sizes[leader]) leader = childLeader;
    }
    const blossom = this.takeNode();
    const largest = outermost[leader];
    let last = lastVertices[largest];
    for (let child = this.nextSiblings[largest]; child !== largest; child = this.nextSiblings[child]) {
      this.nextVertices[last] = this.childLeaders[child];
      last = lastVertices[child];
      this.absorb(this.childLeaders[child], leader);
    }
    lastVertices[blossom] = last;
    this.largestChildren[blossom] = largest;
    floors[blossom] = potentials[leader];
    outermost[leader] = blossom;
    return leader;
  }

  /** Undoes the `merge` that made the leader's blossom, keeping every potential. Refills `cycle` and returns its length. */
  split(leader: number): number {
    const { outermost, floors } = this;
    const blossom = outermost[leader];
    const largest = this.largestChildren[blossom];
    let length = 0;
    let child = largest;
    do {
      const childLeader = this.childLeaders[child];
      this.sizes[childLeader] = this.childSizes[child];
      outermost[childLeader] = child;
      if (child !== largest) this.release(childLeader, leader);
      if (child !== childLeader) floors[child] = this.potentials[childLeader] - floors[child];
      this.cycle[length++] = this.siblingArcs[child];
      child = this.nextSiblings[child];
    } while (child !== largest);
    this.nextSiblings[blossom] = this.spareNode;
    this.spareNode = blossom;
    return length;
  }

  private takeNode(): number {
    const node = this.spareNode;
    if (node === NONE) return this.unusedNode++;
    this.spareNode = this.nextSiblings[node];
    return node;
  }

  private absorb(childLeader: number, leader: number): void {
    const { leaders, offsets, nextVertices, sizes } = this;
    const shift = this.potentials[childLeader] - this.potentials[leader];
    for (let left = sizes[childLeader], vertex = childLeader; left > 0; left--, vertex = nextVertices[vertex]) {
      leaders[vertex] = leader;
      offsets[vertex] += shift;
    }
    sizes[leader] += sizes[childLeader];
  }

  private release(childLeader: number, leader: number): void {
    const { leaders, offsets, nextVertices } = this;
    const shift = offsets[childLeader];
    this.potentials[childLeader] = this.potentials[leader] + shift;
    for (let left = this.sizes[childLeader], vertex = childLeader; left > 0; left--, vertex = nextVertices[vertex]) {
      leaders[vertex] = childLeader;
      offsets[vertex] -= shift;
    }
  }
}
