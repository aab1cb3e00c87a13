// The terms of a circulation, each with the widest step there is.
//
// With a mass R left, an edge whose part is f bears a step of f if it rounds up, and of R − f if it rounds down. For a
// threshold, every edge takes a side that bears it, and paths of edges that bear it on their other side mend the
// balance. Where no path leads on, the nodes reached prove the threshold too high, and it falls to the widest way out.
// It never has to rise again, so each term starts from the last.
import type { Graph } from "@bvn/graph";
import { type Amount, type AmountArray, TWO, toAmount, ZERO } from "@bvn/internal/double";
import type { Flow } from "../model/network";

const NONE = -1;

export class WidestSteps {
  /** The term in hand. */
  readonly roundsUp: Uint8Array;
  private mass: Amount;
  private readonly parts: AmountArray;
  private threshold: Amount;
  /** The edges that are not whole yet. */
  private open: Int32Array;
  /** What flows into each node under the term in hand, less what flows out. */
  private readonly excess: Float64Array;
  private readonly entryArcs: Int32Array;
  private readonly visits: Int32Array;
  private visit: number = 0;
  private readonly queue: Int32Array;

  constructor(
    private readonly graph: Graph,
    { wholes, parts, unit }: Flow<AmountArray>,
  ) {
    const { vertexCount, edgeCount, ends } = graph;
    this.parts = parts.slice();
    this.mass = this.threshold = toAmount(unit);
    this.roundsUp = new Uint8Array(edgeCount);
    this.open = new Int32Array(edgeCount).map((_, edge) => edge).filter((edge) => parts[edge] > ZERO);
    this.excess = new Float64Array(vertexCount);
    this.entryArcs = new Int32Array(vertexCount);
    this.visits = new Int32Array(vertexCount);
    this.queue = new Int32Array(vertexCount);
    for (let arc = 0; arc < ends.length; arc++) this.excess[ends[arc]] += (arc & 1 ? 1 : -1) * wholes[arc >> 1];
  }

  /** Finds the next term, takes it away, and returns its step. */
  next(): bigint {
    const { parts, roundsUp, open, excess, mass } = this;
    if (mass < this.threshold) this.threshold = mass;
    for (const edge of open) {
      const wider = TWO * parts[edge] > mass ? parts[edge] : mass - parts[edge];
      if (wider < this.threshold) this.threshold = wider;
    }
    for (const edge of open) if (this.borne(edge) < this.threshold) this.flip(edge);
    for (let node = 0; node < excess.length; node++) while (excess[node] > 0) this.sendFrom(node);
    this.closeMore();

    const step = this.threshold;
    this.mass -= step;
    for (const edge of open) if (roundsUp[edge]) parts[edge] -= step;
    return BigInt(step);
  }

  private borne(edge: number): Amount {
    return this.roundsUp[edge] ? this.parts[edge] : this.mass - this.parts[edge];
  }

  private flip(edge: number): void {
    const change = this.roundsUp[edge] ? -1 : 1;
    this.roundsUp[edge] ^= 1;
    this.excess[this.graph.ends[2 * edge]] -= change;
    this.excess[this.graph.ends[2 * edge + 1]] += change;
  }

  /** What an arc's edge would bear if one unit went along the arc. Zero if it cannot. */
  private widthOf(arc: number): Amount {
    return (arc & 1) === this.roundsUp[arc >> 1] ? this.mass - this.borne(arc >> 1) : ZERO;
  }

  /** Sends one unit to a node that lacks one, and lowers the threshold as far as that needs. */
  private sendFrom(root: number): void {
    for (let wayOut = this.search(root, false); wayOut !== undefined; wayOut = this.search(root, false)) {
      this.threshold = wayOut;
    }
  }

  /** An edge that bears exactly the step becomes whole. This turns more edges so, round cycles that undo none. */
  private closeMore(): void {
    const { ends } = this.graph;
    this.open = this.open.filter((edge) => this.borne(edge) < this.mass);
    for (const edge of this.open) {
      if (this.mass - this.borne(edge) !== this.threshold || this.borne(edge) === this.threshold) continue;
      this.flip(edge);
      if (this.search(ends[2 * edge + this.roundsUp[edge]], true) !== undefined) this.flip(edge);
    }
  }

  /** Flips a shortest path from the root to a node that lacks a unit. If there is none, returns the widest way out. */
  private search(root: number, keepsClosing: boolean): Amount | undefined {
    const { queue, visits, entryArcs, excess, threshold, mass } = this;
    const { ends, firstArc, arcs } = this.graph;
    const visit = ++this.visit;
    const blocked: number[] = [];
    visits[root] = visit;
    queue[0] = root;
    for (let next = 0, length = 1; next < length; next++) {
      for (let slot = firstArc[queue[next]]; slot < firstArc[queue[next] + 1]; slot++) {
        const arc = arcs[slot];
        const head = ends[arc ^ 1];
        if (visits[head] === visit) continue;
        const width = this.widthOf(arc);
        if (width < threshold || (keepsClosing && mass - width === threshold && width !== threshold)) {
          if (width > ZERO) blocked.push(arc);
          continue;
        }
        entryArcs[head] = arc;
        if (excess[head] < 0) {
          for (let node = head; node !== root; node = ends[entryArcs[node]]) this.flip(entryArcs[node] >> 1);
          return undefined;
        }
        visits[head] = visit;
        queue[length++] = head;
      }
    }
    let widest = NONE;
    for (const arc of blocked) {
      if (visits[ends[arc ^ 1]] !== visit && (widest === NONE || this.widthOf(arc) > this.widthOf(widest)))
        widest = arc;
    }
    return widest === NONE ? ZERO : this.widthOf(widest);
  }
}
