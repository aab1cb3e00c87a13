// Priority queues of vertices, one for each leader, that share one node a vertex.
// They are pairing heaps (Fredman, Sedgewick, Sleator and Tarjan, 1986): O(log n) amortised time an operation.
import { type Amount, type AmountArray, newAmounts } from "@bvn/internal/double";
import { NONE } from "../subgraph";

export class BlossomHeaps {
  /** By leader: the vertex of least key, or `NONE`. */
  readonly tops: Int32Array;
  readonly keys: AmountArray;
  /** By vertex: 1 while it is in a heap. */
  readonly held: Uint8Array;
  private readonly firstChildren: Int32Array;
  private readonly nextSiblings: Int32Array;
  /** The previous sibling, or for a first child its parent. */
  private readonly predecessors: Int32Array;

  constructor(vertexCount: number) {
    this.tops = new Int32Array(vertexCount);
    this.keys = newAmounts(vertexCount);
    this.held = new Uint8Array(vertexCount);
    this.firstChildren = new Int32Array(vertexCount);
    this.nextSiblings = new Int32Array(vertexCount);
    this.predecessors = new Int32Array(vertexCount);
  }

  clear(): void {
    this.tops.fill(NONE);
    this.held.fill(0);
  }

  /** Puts the vertex in the leader's heap, or lowers its key if that is higher. */
  offer(leader: number, vertex: number, key: Amount): void {
    const top = this.tops[leader];
    if (this.held[vertex] === 0) {
      this.held[vertex] = 1;
      this.firstChildren[vertex] = NONE;
    } else if (key >= this.keys[vertex]) {
      return;
    } else if (vertex !== top) {
      this.detach(vertex);
    }
    this.keys[vertex] = key;
    if (vertex !== top) this.tops[leader] = this.meld(top, vertex);
  }

  remove(leader: number, vertex: number): void {
    const top = this.tops[leader];
    if (vertex !== top) this.detach(vertex);
    const rest = this.meldSiblings(this.firstChildren[vertex]);
    this.tops[leader] = vertex === top ? rest : this.meld(top, rest);
    this.held[vertex] = 0;
  }

  private detach(vertex: number): void {
    const predecessor = this.predecessors[vertex];
    const next = this.nextSiblings[vertex];
    if (this.firstChildren[predecessor] === vertex) this.firstChildren[predecessor] = next;
    else this.nextSiblings[predecessor] = next;
    if (next !== NONE) this.predecessors[next] = predecessor;
  }

  private meld(first: number, second: number): number {
    if (first === NONE) return second;
    if (second === NONE) return first;
    const parent = this.keys[second] < this.keys[first] ? second : first;
    const child = parent === first ? second : first;
    const sibling = this.firstChildren[parent];
    this.nextSiblings[child] = sibling;
    if (sibling !== NONE) this.predecessors[sibling] = child;
    this.predecessors[child] = parent;
    this.firstChildren[parent] = child;
    return parent;
  }

  /** Melds a list of heaps in pairs from the front, and then the pairs from the back. */
  private meldSiblings(first: number): number {
    const { nextSiblings } = this;
    let pairs = NONE;
    for (let left = first; left !== NONE; ) {
      const right = nextSiblings[left];
      const next = right === NONE ? NONE : nextSiblings[right];
      const pair = this.meld(left, right);
      nextSiblings[pair] = pairs;
      pairs = pair;
      left = next;
    }
    let top = NONE;
    while (pairs !== NONE) {
      const pair = pairs;
      pairs = nextSiblings[pair];
      top = this.meld(top, pair);
    }
    return top;
  }
}
