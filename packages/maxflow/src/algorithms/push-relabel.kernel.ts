// Push-relabel: vertices hold excess flow and push it downhill, and one that cannot is raised. The highest goes first;
// heights are measured afresh now and then, and everything above an empty height is given up at once. O(n²√m).
// The source is a vertex like any other that starts with the supply, which is how a flow stops at a bound.
//
// Goldberg and Tarjan, "A new approach to the maximum-flow problem" (1988); Cherkassky and Goldberg, "On implementing
// the push-relabel method for the maximum flow problem" (1997).
import type { Graph } from "@bvn/graph";
import { type Amount, type AmountArray, newAmounts, ZERO } from "@bvn/internal/double";
import { ResidualNetwork } from "./residual.kernel";

const NONE = -1;
const NEVER_ACTIVE = -2;
/** What raising a vertex costs, beyond the arcs it scans, in arcs. */
const RAISE_COST = 12;

/** Maximum flows by highest-label push-relabel. */
export class PushRelabel extends ResidualNetwork {
  private readonly excess: AmountArray;
  /** At most the residual distance to the target; `vertexCount` if cut off from it, and one more if left out. */
  private readonly height: Int32Array;
  private readonly nextSlot: Int32Array;
  /** How many vertices stand at each height. */
  private readonly population: Int32Array;
  /** For each height, a stack of the vertices with excess, linked through `nextActive`. */
  private readonly firstActive: Int32Array;
  private readonly nextActive: Int32Array;
  private highestActive: number = 0;
  /** Arcs scanned in raising vertices since heights were last measured. */
  private work: number = 0;

  constructor(graph: Graph, directed: boolean) {
    super(graph, directed);
    const { vertexCount } = graph;
    this.excess = newAmounts(vertexCount);
    this.height = new Int32Array(vertexCount);
    this.nextSlot = new Int32Array(vertexCount);
    this.population = new Int32Array(vertexCount);
    this.firstActive = new Int32Array(vertexCount);
    this.nextActive = new Int32Array(vertexCount);
  }

  protected send(source: number, sink: number, supply: Amount): Amount {
    const { excess, height, nextActive } = this;
    const { vertexCount } = this.graph;
    excess.fill(ZERO);
    excess[source] = supply;
    height.fill(vertexCount);
    nextActive.fill(NEVER_ACTIVE);
    this.measure(sink, source);
    this.drainTo(sink);
    const sent = excess[sink];
    excess[sink] = ZERO;
    if (sent + excess[source] === supply) return sent;
    // What is stranded can go back the way it came, so the rest of the graph need not be searched.
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      if (nextActive[vertex] === NEVER_ACTIVE) height[vertex] = vertexCount + 1;
    }
    this.measure(source, NONE);
    this.drainTo(source);
    return sent;
  }

  /** Moves to the target all the excess that can reach it. */
  private drainTo(target: number): void {
    const { firstActive, nextActive } = this;
    const { vertexCount, edgeCount } = this.graph;
    while (this.highestActive > 0) {
      const vertex = firstActive[this.highestActive];
      if (vertex === NONE) {
        this.highestActive--;
        continue;
      }
      firstActive[this.highestActive] = nextActive[vertex];
      this.discharge(vertex);
      if (this.work > RAISE_COST * vertexCount + 2 * edgeCount) this.measure(target, NONE);
    }
  }

  /** Sets each height to the residual distance to the target, or to that of `farthest` if there is one and it is less. */
  private measure(target: number, farthest: number): void {
    const { residual, heads, height, queue } = this;
    const { vertexCount, firstArc, arcs } = this.graph;
    for (let vertex = 0; vertex < vertexCount; vertex++) height[vertex] = Math.max(height[vertex], vertexCount);
    height[target] = 0;
    queue[0] = target;
    for (let next = 0, length = 1; next < length; next++) {
      const vertex = queue[next];
      const above = height[vertex] + 1;
      for (let slot = firstArc[vertex], end = firstArc[vertex + 1]; slot < end; slot++) {
        const tail = heads[slot];
        if (height[tail] !== vertexCount || residual[arcs[slot] ^ 1] === ZERO) continue;
        height[tail] = above;
        queue[length++] = tail;
      }
      if (farthest !== NONE && height[farthest] < vertexCount) break;
    }
    this.sortByHeight(farthest === NONE ? vertexCount : height[farthest]);
  }

  private sortByHeight(heightOfUnseen: number): void {
    const { excess, height, nextSlot, population } = this;
    const { vertexCount, firstArc } = this.graph;
    population.fill(0);
    this.firstActive.fill(NONE);
    this.highestActive = 0;
    this.work = 0;
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      if (height[vertex] === vertexCount) height[vertex] = heightOfUnseen;
      if (height[vertex] >= vertexCount) continue;
      population[height[vertex]]++;
      nextSlot[vertex] = firstArc[vertex];
      if (excess[vertex] > ZERO) this.activate(vertex);
    }
  }

  private activate(vertex: number): void {
    const height = this.height[vertex];
    this.nextActive[vertex] = this.firstActive[height];
    this.firstActive[height] = vertex;
    if (height > this.highestActive) this.highestActive = height;
  }

  /** Pushes and raises until the vertex has no excess or is cut off from the target. */
  private discharge(vertex: number): void {
    const { residual, heads, excess, height, nextSlot } = this;
    const { vertexCount, firstArc, arcs } = this.graph;
    const end = firstArc[vertex + 1];
    while (height[vertex] < vertexCount) {
      const below = height[vertex] - 1;
      for (let slot = nextSlot[vertex]; slot < end; slot++) {
        const head = heads[slot];
        if (height[head] !== below || residual[arcs[slot]] === ZERO) continue;
        const arc = arcs[slot];
        let amount = residual[arc];
        if (amount > excess[vertex]) amount = excess[vertex];
        if (excess[head] === ZERO) this.activate(head);
        residual[arc] -= amount;
        residual[arc ^ 1] += amount;
        excess[head] += amount;
        excess[vertex] -= amount;
        if (excess[vertex] === ZERO) {
          nextSlot[vertex] = slot;
          return;
        }
      }
      this.raise(vertex);
    }
  }

  private raise(vertex: number): void {
    const { residual, heads, height, nextSlot, population } = this;
    const { vertexCount, firstArc, arcs } = this.graph;
    if (population[height[vertex]] === 1) {
      this.giveUpFrom(vertex);
      return;
    }
    population[height[vertex]]--;
    let lowest = vertexCount - 1;
    for (let slot = firstArc[vertex], end = firstArc[vertex + 1]; slot < end; slot++) {
      const head = heads[slot];
      if (height[head] >= lowest || head === vertex || residual[arcs[slot]] === ZERO) continue;
      lowest = height[head];
      nextSlot[vertex] = slot;
    }
    height[vertex] = lowest + 1;
    if (lowest + 1 < vertexCount) population[lowest + 1]++;
    this.work += RAISE_COST + firstArc[vertex + 1] - firstArc[vertex];
  }

  /**
   * The vertex is the last at its height and has no way down, so nothing it reaches can reach the target. Each vertex
   * is given up once, and none but this one has excess to move.
   */
  private giveUpFrom(start: number): void {
    const { residual, heads, height, population, queue } = this;
    const { vertexCount, firstArc, arcs } = this.graph;
    population[height[start]]--;
    height[start] = vertexCount;
    queue[0] = start;
    for (let next = 0, length = 1; next < length; next++) {
      for (let slot = firstArc[queue[next]], end = firstArc[queue[next] + 1]; slot < end; slot++) {
        const head = heads[slot];
        if (height[head] >= vertexCount || residual[arcs[slot]] === ZERO) continue;
        population[height[head]]--;
        height[head] = vertexCount;
        queue[length++] = head;
      }
    }
  }
}
