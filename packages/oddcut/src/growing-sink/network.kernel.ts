import { type AmountArray, newAmounts, ZERO } from "@bvn/internal/double";
import type { Part } from "../vertex-set";

/** A contraction of the graph, or several side by side. */
export interface Piece {
  /** What each node stands for. */
  readonly parts: readonly Part[];
  readonly edgeCount: number;
  readonly ends: Int32Array;
  readonly capacities: AmountArray;
}

/** The edges of positive capacity as pairs of opposite arcs, grouped by tail. One graph after another is loaded. */
export class Network {
  nodeCount: number = 0;
  /** The arcs that leave `node` are `firstArc[node]` up to, not including, `firstArc[node + 1]`. */
  readonly firstArc: Int32Array;
  readonly head: Int32Array;
  readonly opposite: Int32Array;
  readonly capacity: AmountArray;
  /** The capacity of the cut around each node. */
  readonly degree: AmountArray;

  constructor(mostNodes: number, mostEdges: number) {
    this.firstArc = new Int32Array(mostNodes + 1);
    this.head = new Int32Array(2 * mostEdges);
    this.opposite = new Int32Array(2 * mostEdges);
    this.capacity = newAmounts(2 * mostEdges);
    this.degree = newAmounts(mostNodes);
  }

  load({ parts, edgeCount, ends, capacities }: Piece): void {
    const nodeCount = parts.length;
    const { firstArc, head, opposite, capacity, degree } = this;
    this.nodeCount = nodeCount;
    firstArc.fill(0, 0, nodeCount + 1);
    degree.fill(ZERO, 0, nodeCount);
    for (let edge = 0; edge < edgeCount; edge++) {
      if (capacities[edge] === ZERO || ends[2 * edge] === ends[2 * edge + 1]) continue;
      firstArc[ends[2 * edge]]++;
      firstArc[ends[2 * edge + 1]]++;
    }
    for (let node = 0; node < nodeCount; node++) firstArc[node + 1] += firstArc[node];
    for (let edge = edgeCount - 1; edge >= 0; edge--) {
      const from = ends[2 * edge];
      const to = ends[2 * edge + 1];
      const amount = capacities[edge];
      if (amount === ZERO || from === to) continue;
      const forward = --firstArc[from];
      const backward = --firstArc[to];
      head[forward] = to;
      head[backward] = from;
      opposite[forward] = backward;
      opposite[backward] = forward;
      capacity[forward] = amount;
      capacity[backward] = amount;
      degree[from] += amount;
      degree[to] += amount;
    }
  }

  /** The nodes of each connected component. */
  components(): Int32Array[] {
    const { nodeCount, firstArc, head } = this;
    const seen = new Uint8Array(nodeCount);
    const order = new Int32Array(nodeCount);
    const components: Int32Array[] = [];
    for (let start = 0, count = 0; start < nodeCount; start++) {
      if (seen[start] === 1) continue;
      const first = count;
      seen[start] = 1;
      order[count++] = start;
      for (let next = first; next < count; next++) {
        for (let arc = firstArc[order[next]], end = firstArc[order[next] + 1]; arc < end; arc++) {
          if (seen[head[arc]] === 1) continue;
          seen[head[arc]] = 1;
          order[count++] = head[arc];
        }
      }
      components.push(order.subarray(first, count));
    }
    return components;
  }
}
