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
  readonly outermost: Int32Array;
  /**
   * By node, for blossoms. An inner blossom's dual is held as it is. An outermost one's moves with its leader's
   * potential, so it is held as that potential less the dual: the floor to which the potential can fall.
   */
  private readonly floors: AmountArray;
  /** The arcs round the blossom about to be merged or just split, each from one child to the next. */
  readonly cycle: Int32Array;
  private readonly lastVertices: Int32Array;
  /** By node: the blossom of which it is a child, or `NONE`; and a blossom's largest child. */
  readonly parents: Int32Array;
  readonly largestChildren: Int32Array;
  /** By node, for a child: its successor on the cycle, and the arc to it. */
  readonly nextSiblings: Int32Array;
  readonly siblingArcs: Int32Array;
  /** By node: its leader, were it outermost; and for a child, its size. */
  private readonly nodeLeaders: Int32Array;
  private readonly childSizes: Int32Array;
  /** Nodes from here up have never been used. Those given back are chained from `spareNode`. */
  nodeCount: number = 0;
  private spareNode: number = NONE;

  constructor(
    private readonly vertexCount: number,
    private readonly ends: Int32Array,
  ) {
    const mostNodes = vertexCount + (vertexCount >> 1);
    this.leaders = new Int32Array(vertexCount);
    this.offsets = newAmounts(vertexCount);
    this.potentials = newAmounts(vertexCount);
    this.sizes = new Int32Array(vertexCount);
    this.nextVertices = new Int32Array(vertexCount);
    this.outermost = new Int32Array(vertexCount);
    this.floors = newAmounts(mostNodes);
    this.cycle = new Int32Array(vertexCount);
    this.lastVertices = new Int32Array(mostNodes);
    this.parents = new Int32Array(mostNodes);
    this.largestChildren = new Int32Array(mostNodes);
    this.nextSiblings = new Int32Array(mostNodes);
    this.siblingArcs = new Int32Array(mostNodes);
    this.nodeLeaders = new Int32Array(mostNodes);
    this.childSizes = new Int32Array(mostNodes);
  }

  /** Forgets every blossom. */
  reset(): void {
    const { vertexCount, leaders, offsets, sizes, outermost, lastVertices, parents, nodeLeaders } = this;
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      leaders[vertex] = vertex;
      offsets[vertex] = ZERO;
      sizes[vertex] = 1;
      outermost[vertex] = vertex;
      lastVertices[vertex] = vertex;
      parents[vertex] = NONE;
      nodeLeaders[vertex] = vertex;
    }
    this.nodeCount = vertexCount;
    this.spareNode = NONE;
  }

  /** A vertex's potential, at the potential its leader holds. */
  potentialOf(vertex: number): Amount {
    return this.potentials[this.leaders[vertex]] + this.offsets[vertex];
  }

  /** As `dualOf`, for a blossom at any depth. */
  dualOfNode(blossom: number): Amount {
    return this.parents[blossom] === NONE ? this.dualOf(this.nodeLeaders[blossom]) : this.floors[blossom];
  }

  /** The dual of the leader's outermost blossom, at the potential it holds. */
  dualOf(leader: number): Amount {
    return this.potentials[leader] - this.floors[this.outermost[leader]];
  }

  /** Makes a blossom of dual zero from the first `length` arcs of `cycle`, and returns its leader. */
  merge(length: number): number {
    const { ends, cycle, leaders, sizes, outermost, potentials, floors, lastVertices } = this;
    const blossom = this.takeNode();
    let leader = leaders[ends[cycle[0]]];
    for (let position = 0; position < length; position++) {
      const arc = cycle[position];
      const childLeader = leaders[ends[arc]];
      const child = outermost[childLeader];
      this.nextSiblings[child] = outermost[leaders[ends[arc ^ 1]]];
      this.siblingArcs[child] = arc;
      this.parents[child] = blossom;
      this.childSizes[child] = sizes[childLeader];
      if (child !== childLeader) floors[child] = potentials[childLeader] - floors[child];
      if (sizes[childLeader] > sizes[leader]) leader = childLeader;
    }
    const largest = outermost[leader];
    let last = lastVertices[largest];
    for (let child = this.nextSiblings[largest]; child !== largest; child = this.nextSiblings[child]) {
      this.nextVertices[last] = this.nodeLeaders[child];
      last = lastVertices[child];
      this.absorb(this.nodeLeaders[child], leader);
    }
    lastVertices[blossom] = last;
    this.parents[blossom] = NONE;
    this.nodeLeaders[blossom] = leader;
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
      const childLeader = this.nodeLeaders[child];
      this.sizes[childLeader] = this.childSizes[child];
      this.parents[child] = NONE;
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
    if (node === NONE) return this.nodeCount++;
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
