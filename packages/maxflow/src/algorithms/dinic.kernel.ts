// Dinic's algorithm: saturate every shortest residual path from the source to the sink, and repeat. Each round makes
// the shortest path longer. O(n²m); O(m√m) on unit capacities.
//
// E. A. Dinic, "Algorithm for solution of a problem of maximum flow in networks with power estimation" (1970).
import type { Graph } from "@bvn/graph";
import { type Amount, ZERO } from "@bvn/internal/double";
import { ResidualNetwork } from "./residual.kernel";

const UNSEEN = -1;

/** Maximum flows by blocking flows. */
export class Dinic extends ResidualNetwork {
  /** Residual distance to the sink. */
  private readonly distance: Int32Array;
  private readonly nextSlot: Int32Array;
  /** The arcs of the path being grown from the source. */
  private readonly path: Int32Array;

  constructor(graph: Graph, directed: boolean) {
    super(graph, directed);
    this.distance = new Int32Array(graph.vertexCount);
    this.nextSlot = new Int32Array(graph.vertexCount);
    this.path = new Int32Array(graph.vertexCount);
  }

  protected send(source: number, sink: number, supply: Amount): Amount {
    let left = supply;
    while (left > ZERO && this.layer(source, sink)) left = this.block(source, sink, left);
    return supply - left;
  }

  /** Measures distances out from the sink as far as the source. Says whether it got there. */
  private layer(source: number, sink: number): boolean {
    const { residual, heads, distance, nextSlot, queue } = this;
    const { firstArc, arcs } = this.graph;
    distance.fill(UNSEEN);
    distance[sink] = 0;
    queue[0] = sink;
    for (let next = 0, length = 1; next < length; next++) {
      const vertex = queue[next];
      for (let slot = firstArc[vertex], end = firstArc[vertex + 1]; slot < end; slot++) {
        const tail = heads[slot];
        if (distance[tail] !== UNSEEN || residual[arcs[slot] ^ 1] === ZERO) continue;
        distance[tail] = distance[vertex] + 1;
        nextSlot[tail] = firstArc[tail];
        if (tail === source) return true;
        queue[length++] = tail;
      }
    }
    return false;
  }

  /** Sends flow down the layers until they are blocked, and returns what is left of the supply. */
  private block(source: number, sink: number, supply: Amount): Amount {
    const { residual, heads, distance, nextSlot, path } = this;
    const { ends, firstArc, arcs } = this.graph;
    let left = supply;
    let length = 0;
    while (left > ZERO && distance[source] !== UNSEEN) {
      const vertex = length === 0 ? source : ends[path[length - 1] ^ 1];
      if (vertex === sink) {
        left -= this.augment(length, left);
        let open = 0;
        while (open < length && residual[path[open]] > ZERO) open++;
        length = open;
        continue;
      }
      const below = distance[vertex] - 1;
      const end = firstArc[vertex + 1];
      let slot = nextSlot[vertex];
      while (slot < end && (distance[heads[slot]] !== below || residual[arcs[slot]] === ZERO)) slot++;
      nextSlot[vertex] = slot;
      if (slot < end) path[length++] = arcs[slot];
      else {
        distance[vertex] = UNSEEN;
        length--;
      }
    }
    return left;
  }

  private augment(length: number, most: Amount): Amount {
    const { residual, path } = this;
    let amount = most;
    for (let step = 0; step < length; step++) if (residual[path[step]] < amount) amount = residual[path[step]];
    for (let step = 0; step < length; step++) {
      residual[path[step]] -= amount;
      residual[path[step] ^ 1] += amount;
    }
    return amount;
  }
}
