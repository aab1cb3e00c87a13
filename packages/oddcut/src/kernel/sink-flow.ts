import { type Amount, type AmountArray, newAmounts, ZERO } from "@bvn/internal/double";
import type { Network } from "./network";

const UNSEEN = -1;

/**
 * Flows from one node after another into a sink that grows, each on top of those before it.
 *
 * The sink is not a node: each node has `room`, the flow that may end there. For every set S outside the sink,
 * capacity of the cut around S = residual capacity of the arcs that leave S + room within S.
 */
export class SinkFlow {
  private readonly residual: AmountArray;
  private readonly room: AmountArray;
  private readonly level: Int32Array;
  private readonly nextArc: Int32Array;
  private readonly queue: Int32Array;
  private queueLength: number = 0;
  /** For each depth of the path being pushed along: its node, the flow offered to it, and what it has yet to place. */
  private readonly path: Int32Array;
  private readonly offered: AmountArray;
  private readonly unplaced: AmountArray;

  constructor(private readonly network: Network) {
    const mostNodes = network.degree.length;
    this.residual = newAmounts(network.head.length);
    this.room = newAmounts(mostNodes);
    this.level = new Int32Array(mostNodes).fill(UNSEEN);
    this.nextArc = new Int32Array(mostNodes);
    this.queue = new Int32Array(mostNodes);
    this.path = new Int32Array(mostNodes);
    this.offered = newAmounts(mostNodes);
    this.unplaced = newAmounts(mostNodes);
  }

  /** Starts again on the network as now loaded, with no flow and an empty sink. */
  reset(): void {
    const { residual } = this;
    const { nodeCount, firstArc, capacity } = this.network;
    for (let arc = 0, end = firstArc[nodeCount]; arc < end; arc++) residual[arc] = capacity[arc];
    this.room.fill(ZERO, 0, nodeCount);
  }

  /** Makes the node part of the sink. */
  absorb(node: number): void {
    const { residual, room } = this;
    const { firstArc, head, opposite } = this.network;
    for (let arc = firstArc[node], end = firstArc[node + 1]; arc < end; arc++) {
      room[head[arc]] += residual[opposite[arc]];
      residual[opposite[arc]] = ZERO;
    }
  }

  /** The lightest cut between the source and the sink, or `bound` if that is less. */
  send(source: number, bound: Amount): Amount {
    const { room, level, queue } = this;
    if (room[source] >= bound) return bound;
    let wanted = bound - room[source];
    room[source] = ZERO;
    for (let isOpen = true; isOpen && wanted > ZERO; ) {
      isOpen = this.layer(source, wanted);
      if (isOpen) wanted = this.push(source, wanted);
      for (let index = 0; index < this.queueLength; index++) level[queue[index]] = UNSEEN;
    }
    // What the source has sent, a later flow may send back.
    room[source] = bound - wanted;
    return bound - wanted;
  }

  /** After a flow that fell short: the least source side of a lightest cut, with the source first. */
  sourceSide(): Int32Array {
    return this.queue.slice(0, this.queueLength);
  }

  /** Searches breadth first until it has seen room for `wanted`. Says whether it saw any. */
  private layer(source: number, wanted: Amount): boolean {
    const { residual, room, level, nextArc, queue } = this;
    const { firstArc, head } = this.network;
    let seenRoom = ZERO;
    let length = 1;
    queue[0] = source;
    level[source] = 0;
    for (let next = 0; next < length && seenRoom < wanted; next++) {
      const node = queue[next];
      const nextLevel = level[node] + 1;
      nextArc[node] = firstArc[node];
      for (let arc = firstArc[node], end = firstArc[node + 1]; arc < end; arc++) {
        const neighbour = head[arc];
        if (level[neighbour] !== UNSEEN || residual[arc] === ZERO) continue;
        level[neighbour] = nextLevel;
        nextArc[neighbour] = firstArc[neighbour + 1];
        queue[length++] = neighbour;
        seenRoom += room[neighbour];
      }
    }
    this.queueLength = length;
    return seenRoom > ZERO;
  }

  /** Pushes a blocking flow down the layers, and returns how much of `wanted` found no room. */
  private push(source: number, wanted: Amount): Amount {
    const { residual, room, level, nextArc, path, offered, unplaced } = this;
    const { firstArc, head, opposite } = this.network;
    let depth = 0;
    let node = source;
    let left = wanted;
    for (;;) {
      const end = firstArc[node + 1];
      let arc = nextArc[node];
      if (left > ZERO) while (arc < end && (level[head[arc]] !== depth + 1 || residual[arc] === ZERO)) arc++;
      nextArc[node] = arc;
      if (left > ZERO && arc < end) {
        path[depth] = node;
        unplaced[depth] = left;
        node = head[arc];
        if (residual[arc] < left) left = residual[arc];
        offered[++depth] = left;
        let kept = room[node];
        if (kept > left) kept = left;
        room[node] -= kept;
        left -= kept;
        continue;
      }
      if (depth === 0) return left;
      if (left > ZERO) level[node] = UNSEEN;
      const placed = offered[depth] - left;
      node = path[--depth];
      left = unplaced[depth] - placed;
      residual[nextArc[node]] -= placed;
      residual[opposite[nextArc[node]]] += placed;
    }
  }
}
