import { type Amount, type AmountArray, newAmounts, TWO, ZERO } from "@bvn/internal/double";
import { CUT_OFF, Heights } from "./heights.kernel";
import type { Network } from "./network.kernel";

const NONE = -1;
/** How many arcs a flow may scan in raising nodes before its first survey. */
const FIRST_SURVEY = 128;
/** Arcs scanned in raising nodes for each arc that a survey takes in. */
const WORK_PER_SURVEYED_ARC = 4;

/**
 * Lightest cuts between one source after another and a root, by push-relabel flows that stay near their source.
 *
 * Each source is then settled, with the value it sent as its strength. A set whose cut is below t holds no node of
 * strength t or more, so to show that the source's cuts are at least t it is enough to send t to such nodes. Excess
 * that is cut off from them shows a lighter cut and lowers t, and the rest may then stop at weaker nodes.
 */
export class SinkFlow {
  private readonly residual: AmountArray;
  private readonly excess: AmountArray;
  private readonly heights: Heights;
  /** For each height, a stack of the nodes that got excess there, linked through `nextActive`. */
  private readonly firstActive: Int32Array;
  private readonly nextActive: Int32Array;
  private highestActive: number = NONE;
  /** The source, then the nodes whose excess is cut off, and in the end all that they reach. */
  private readonly side: Int32Array;
  private readonly isInSide: Uint8Array;
  private sideSize: number = 0;
  /** Each change to an arc, for undoing the flow. Past its length it is as quick to reset every arc. */
  private readonly trailArc: Int32Array;
  private readonly trailResidual: AmountArray;
  private trailLength: number = 0;
  /** Each node's capacity to the nodes that have sent the whole bound, and the last source that counted on it. */
  private readonly toSinks: AmountArray;
  private readonly countedFor: Int32Array;

  constructor(private readonly network: Network) {
    const mostNodes = network.degree.length;
    this.residual = newAmounts(network.head.length);
    this.excess = newAmounts(mostNodes);
    this.heights = new Heights(network, this.residual);
    this.firstActive = new Int32Array(mostNodes).fill(NONE);
    this.nextActive = new Int32Array(mostNodes);
    this.side = new Int32Array(mostNodes);
    this.isInSide = new Uint8Array(mostNodes);
    this.trailArc = new Int32Array(network.head.length >> 2);
    this.trailResidual = newAmounts(this.trailArc.length);
    this.toSinks = newAmounts(mostNodes);
    this.countedFor = new Int32Array(mostNodes);
  }

  /** Starts again on the network as now loaded. */
  reset(): void {
    this.resetArcs();
    this.heights.reset();
    this.toSinks.fill(ZERO, 0, this.network.nodeCount);
    this.countedFor.fill(NONE, 0, this.network.nodeCount);
  }

  /** Chooses the root of a connected component, before any flow in it. */
  setRoot(root: number, bound: Amount): void {
    this.addSink(root, bound);
  }

  /** The value of a lightest cut between the source and the root, or `bound` if that is less. */
  send(source: number, bound: Amount): Amount {
    const value = this.sendsInTwoArcs(source, bound) ? bound : this.flowFrom(source, bound);
    if (value === bound) this.addSink(source, bound);
    else this.heights.settle(source, value);
    return value;
  }

  /** Whether paths of one or two arcs carry the bound. Once one node in ten is a sink, they mostly do. */
  private sendsInTwoArcs(source: number, bound: Amount): boolean {
    const { toSinks, countedFor } = this;
    const { firstArc, head, capacity } = this.network;
    let carried = ZERO;
    for (let arc = firstArc[source], end = firstArc[source + 1]; arc < end; arc++) {
      const neighbour = head[arc];
      const onward = toSinks[neighbour];
      if (countedFor[neighbour] === source && onward < bound) continue;
      countedFor[neighbour] = source;
      let amount = capacity[arc];
      if (amount > onward) amount = onward;
      carried += amount;
    }
    return carried >= bound;
  }

  private addSink(node: number, bound: Amount): void {
    const { toSinks } = this;
    const { firstArc, head, capacity } = this.network;
    toSinks[node] = bound;
    for (let arc = firstArc[node], end = firstArc[node + 1]; arc < end; arc++) toSinks[head[arc]] += capacity[arc];
    this.heights.settle(node, bound);
  }

  private flowFrom(source: number, bound: Amount): Amount {
    const { firstArc, head, capacity, degree } = this.network;
    // The commonest light cut is around the ends of one heavy edge, and knowing it saves stranding the difference.
    let supply = bound;
    let partner = NONE;
    if (degree[source] < supply) supply = degree[source];
    for (let arc = firstArc[source], end = firstArc[source + 1]; arc < end; arc++) {
      const aroundBoth = degree[source] + degree[head[arc]] - TWO * capacity[arc];
      if (aroundBoth >= supply || this.heights.strength[head[arc]] > aroundBoth) continue;
      supply = aroundBoth;
      partner = head[arc];
    }
    this.sideSize = 0;
    this.addToSide(source);
    const value = this.drain(source, supply);
    if (value < supply) this.closeSide();
    else if (partner !== NONE) this.addToSide(partner);
    for (let index = 0; index < this.sideSize; index++) this.isInSide[this.side[index]] = 0;
    this.undoFlow();
    this.heights.restore(false);
    return value;
  }

  /** After a flow that fell short of the bound: the least source side of a lightest cut, with the source first. */
  sourceSide(): Int32Array {
    return this.side.slice(0, this.sideSize);
  }

  /** Moves excess, highest first, until each unit has reached a sink or is cut off. Returns how much reached one. */
  private drain(source: number, supply: Amount): Amount {
    const { excess, heights, firstActive, nextActive } = this;
    let target = supply;
    let work = 0;
    let nextSurvey = FIRST_SURVEY;
    excess[source] = supply;
    this.activate(source, 0);
    while (this.highestActive !== NONE) {
      const node = firstActive[this.highestActive];
      if (node === NONE) {
        this.highestActive--;
        continue;
      }
      firstActive[this.highestActive] = nextActive[node];
      if (heights.height[node] > 0 || heights.strength[node] < target) {
        // Surveys grow with the work done and cost no more than it, so they at most multiply it by a constant.
        if (work >= nextSurvey) {
          nextSurvey = work + WORK_PER_SURVEYED_ARC * heights.survey(node, target, work / WORK_PER_SURVEYED_ARC);
        }
        work += this.discharge(node, target);
      }
      if (heights.height[node] === CUT_OFF) {
        target -= excess[node];
        this.addToSide(node);
        heights.admitSinks(target);
      }
      excess[node] = ZERO;
    }
    return target;
  }

  private activate(node: number, height: number): void {
    const stack = Math.min(height, this.firstActive.length - 1);
    this.nextActive[node] = this.firstActive[stack];
    this.firstActive[stack] = node;
    if (stack > this.highestActive) this.highestActive = stack;
  }

  /** Pushes the node's excess downhill until none is left or it is cut off. Returns the arcs scanned in raising it. */
  private discharge(node: number, target: Amount): number {
    const { residual, excess, heights } = this;
    const { height, nextArc, strength } = heights;
    const { firstArc, head, opposite } = this.network;
    const end = firstArc[node + 1];
    let left = excess[node];
    let work = 0;
    heights.touch(node);
    while (height[node] !== CUT_OFF) {
      const below = height[node] - 1;
      for (let arc = nextArc[node]; arc < end; arc++) {
        const neighbour = head[arc];
        if (height[neighbour] !== below || residual[arc] === ZERO) continue;
        let amount = residual[arc];
        if (amount > left) amount = left;
        this.record(arc);
        residual[arc] -= amount;
        // A sink keeps what it gets, so it needs no way back.
        if (below > 0 || strength[neighbour] < target) {
          this.record(opposite[arc]);
          residual[opposite[arc]] += amount;
          if (excess[neighbour] === ZERO) this.activate(neighbour, below);
          excess[neighbour] += amount;
        }
        left -= amount;
        if (left > ZERO) continue;
        nextArc[node] = arc;
        return work;
      }
      heights.raise(node);
      work += end - firstArc[node];
    }
    excess[node] = left;
    return work;
  }

  private addToSide(node: number): void {
    if (this.isInSide[node] === 1) return;
    this.isInSide[node] = 1;
    this.side[this.sideSize++] = node;
  }

  private closeSide(): void {
    const { residual, side } = this;
    const { firstArc, head } = this.network;
    for (let next = 0; next < this.sideSize; next++) {
      for (let arc = firstArc[side[next]], end = firstArc[side[next] + 1]; arc < end; arc++) {
        if (residual[arc] > ZERO) this.addToSide(head[arc]);
      }
    }
  }

  private record(arc: number): void {
    if (this.trailLength === this.trailArc.length) return;
    this.trailArc[this.trailLength] = arc;
    this.trailResidual[this.trailLength++] = this.residual[arc];
  }

  private undoFlow(): void {
    const { residual, trailArc, trailResidual, trailLength } = this;
    if (trailLength === trailArc.length) this.resetArcs();
    else for (let step = trailLength - 1; step >= 0; step--) residual[trailArc[step]] = trailResidual[step];
    this.trailLength = 0;
  }

  private resetArcs(): void {
    const { residual } = this;
    const { nodeCount, firstArc, capacity } = this.network;
    for (let arc = 0, end = firstArc[nodeCount]; arc < end; arc++) residual[arc] = capacity[arc];
  }
}
