import { type Amount, type AmountArray, newAmounts, ZERO } from "@bvn/internal/double";
import type { Network } from "./network.kernel";

/** The height of a node that has no residual path to a sink. */
export const CUT_OFF = 2 ** 30 - 1;

const NONE = -1;

const OUTSIDE = 0;
const RIM = 1;
const INNER = 2;

/**
 * Lower bounds on the residual distance from each node to a sink, which steer flow towards the nearest ones.
 * Between flows they are the distances to the settled nodes. A flow raises a few, and `restore` puts those back.
 */
export class Heights {
  readonly height: Int32Array;
  /** No earlier arc of the node leads downhill. */
  readonly nextArc: Int32Array;
  /** For a settled node, a value that no cut between it and the root is below. It is a sink for flows up to that. */
  readonly strength: AmountArray;
  private readonly distance: Int32Array;
  private readonly changed: Int32Array;
  private readonly isChanged: Uint8Array;
  private changedCount: number = 0;
  private strongestChanged: number = NONE;
  private readonly queue: Int32Array;
  /** The nodes that `survey` has reached, and whether each is inner (its arcs were followed) or on the rim. */
  private readonly ball: Int32Array;
  private readonly place: Uint8Array;
  private readonly exits: Float64Array;

  constructor(
    private readonly network: Network,
    private readonly residual: AmountArray,
  ) {
    const mostNodes = network.degree.length;
    this.height = new Int32Array(mostNodes);
    this.nextArc = new Int32Array(mostNodes);
    this.strength = newAmounts(mostNodes);
    this.distance = new Int32Array(mostNodes);
    this.changed = new Int32Array(mostNodes);
    this.isChanged = new Uint8Array(mostNodes);
    this.queue = new Int32Array(mostNodes);
    this.ball = new Int32Array(mostNodes);
    this.place = new Uint8Array(mostNodes);
    this.exits = new Float64Array(mostNodes);
  }

  /** Starts again on the network as now loaded, with nothing settled. */
  reset(): void {
    const { nodeCount, firstArc } = this.network;
    for (let node = 0; node < nodeCount; node++) {
      this.height[node] = CUT_OFF;
      this.distance[node] = CUT_OFF;
      this.nextArc[node] = firstArc[node];
      this.strength[node] = ZERO;
    }
  }

  /** Settles a node, and lowers those that are now nearer to one. */
  settle(settled: number, strength: Amount): void {
    const { height, distance, queue } = this;
    const { firstArc, head } = this.network;
    this.strength[settled] = strength;
    height[settled] = 0;
    distance[settled] = 0;
    queue[0] = settled;
    for (let next = 0, length = 1; next < length; next++) {
      const above = height[queue[next]] + 1;
      for (let arc = firstArc[queue[next]], end = firstArc[queue[next] + 1]; arc < end; arc++) {
        const neighbour = head[arc];
        if (height[neighbour] <= above) continue;
        height[neighbour] = above;
        distance[neighbour] = above;
        queue[length++] = neighbour;
      }
    }
  }

  /** Notes that the height or next arc of a node that is not a sink may change. */
  touch(node: number): void {
    if (this.isChanged[node] === 1) return;
    this.isChanged[node] = 1;
    this.changed[this.changedCount++] = node;
    if (this.strongestChanged === NONE || this.strength[node] > this.strength[this.strongestChanged]) {
      this.strongestChanged = node;
    }
  }

  /** Puts heights back to distances; with `keepCutOff`, only those of nodes that are not cut off. */
  restore(keepCutOff: boolean): void {
    const { height, distance, nextArc, changed, isChanged } = this;
    const { firstArc } = this.network;
    let kept = 0;
    for (let index = 0; index < this.changedCount; index++) {
      const node = changed[index];
      if (keepCutOff && height[node] === CUT_OFF) {
        changed[kept++] = node;
        continue;
      }
      height[node] = distance[node];
      nextArc[node] = firstArc[node];
      isChanged[node] = 0;
    }
    this.changedCount = kept;
    this.strongestChanged = NONE;
  }

  /** A smaller flow has more sinks. If one of them has been raised, the heights are too high and start again. */
  admitSinks(target: Amount): void {
    if (this.strongestChanged !== NONE && this.strength[this.strongestChanged] >= target) this.restore(true);
  }

  /** Lifts a touched node that has no way down to just above its lowest neighbour. */
  raise(node: number): void {
    const { height, residual } = this;
    const { firstArc, head } = this.network;
    let lowest = CUT_OFF - 1;
    let lowestArc = firstArc[node];
    for (let arc = lowestArc, end = firstArc[node + 1]; arc < end; arc++) {
      if (height[head[arc]] >= lowest || residual[arc] === ZERO) continue;
      lowest = height[head[arc]];
      lowestArc = arc;
    }
    height[node] = lowest + 1;
    this.nextArc[node] = lowestArc;
  }

  /**
   * Measures heights afresh in a ball of about `budget` arcs around the centre, taking those on its rim as they stand.
   * This lifts flow out of a hollow at once, and finds nodes that are cut off. Returns its cost.
   */
  survey(centre: number, target: Amount, budget: number): number {
    const { height, strength, residual, ball, place } = this;
    const { firstArc, head } = this.network;
    let size = 1;
    let cost = 0;
    ball[0] = centre;
    place[centre] = RIM;
    for (let next = 0; next < size; next++) {
      const node = ball[next];
      const end = firstArc[node + 1];
      if (cost + end - firstArc[node] > budget || strength[node] >= target) continue;
      cost += end - firstArc[node];
      place[node] = INNER;
      for (let arc = firstArc[node]; arc < end; arc++) {
        const neighbour = head[arc];
        if (place[neighbour] !== OUTSIDE || residual[arc] === ZERO || height[neighbour] === CUT_OFF) continue;
        place[neighbour] = RIM;
        ball[size++] = neighbour;
      }
    }
    this.spreadInwards(this.listExits(size));
    for (let index = 0; index < size; index++) {
      if (place[ball[index]] === INNER) this.lift(ball[index], CUT_OFF);
      place[ball[index]] = OUTSIDE;
    }
    return cost;
  }

  /** The inner nodes that have an arc to the rim, each as `height × nodeCount + node` for the height it gives. */
  private listExits(size: number): Float64Array {
    const { height, residual, ball, place, exits } = this;
    const { nodeCount, firstArc, head } = this.network;
    let count = 0;
    for (let index = 0; index < size; index++) {
      const node = ball[index];
      if (place[node] !== INNER) continue;
      let lowest = CUT_OFF;
      for (let arc = firstArc[node], end = firstArc[node + 1]; arc < end; arc++) {
        if (place[head[arc]] === RIM && height[head[arc]] < lowest && residual[arc] > ZERO) lowest = height[head[arc]];
      }
      if (lowest !== CUT_OFF) exits[count++] = (lowest + 1) * nodeCount + node;
    }
    return exits.subarray(0, count).sort();
  }

  /** Searches breadth first against the arcs, and lets each exit join the search when its height comes up. */
  private spreadInwards(exits: Float64Array): void {
    const { height, residual, place, queue } = this;
    const { nodeCount, firstArc, head, opposite } = this.network;
    for (let nextExit = 0, next = 0, length = 0; nextExit < exits.length || next < length; ) {
      const exitHeight = nextExit < exits.length ? (exits[nextExit] / nodeCount) | 0 : CUT_OFF;
      if (next === length || exitHeight <= height[queue[next]] + 1) {
        const exit = (exits[nextExit++] - exitHeight * nodeCount) | 0;
        if (place[exit] !== INNER) continue;
        this.lift(exit, exitHeight);
        queue[length++] = exit;
        continue;
      }
      const node = queue[next++];
      for (let arc = firstArc[node], end = firstArc[node + 1]; arc < end; arc++) {
        const neighbour = head[arc];
        if (place[neighbour] !== INNER || residual[opposite[arc]] === ZERO) continue;
        this.lift(neighbour, height[node] + 1);
        queue[length++] = neighbour;
      }
    }
  }

  private lift(node: number, height: number): void {
    this.touch(node);
    this.place[node] = OUTSIDE;
    this.height[node] = height;
    this.nextArc[node] = this.network.firstArc[node];
  }
}
