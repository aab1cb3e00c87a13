// A schedule of least length for a bipartite graph, by König's theorem: while no vertex has more left to do than there
// is time, some matching serves every vertex that has no time to spare. Each slot is as long as a matching allows.
import type { Graph } from "@bvn/graph";
import { type Amount, type AmountArray, newAmounts, ONE, quotient, toAmount, ZERO } from "@bvn/internal/double";
import type { Phase } from "../model/frame";

const NONE = -1;

/**
 * Yields whole-numbered slots that serve the demands within the largest load plus `extraTime`.
 *
 * A vertex's spare time lets it idle, or keep an edge on after its demand is met. That makes slots longer and fewer.
 * In one slot it may waste only an equal share for each of its edges, so that some is left for the last slots.
 */
export function* widestSlots(graph: Graph, demands: AmountArray, extraTime: Amount): Generator<Phase<Amount>> {
  const port = new Switch(graph, demands, extraTime);
  while (port.unserved > 0) yield port.nextSlot();
}

class Switch {
  unserved: number;
  private readonly ends: Int32Array;
  private readonly firstArc: Int32Array;
  /** A vertex's first `degree` arcs are those with demand left. */
  private readonly arcs: Int32Array;
  private readonly degree: Int32Array;
  private readonly left: AmountArray;
  private readonly spare: AmountArray;
  /** How much of the next slot each vertex may waste. */
  private readonly allowance: AmountArray;
  /** The arc by which each vertex is matched. It is kept from slot to slot. */
  private readonly mate: Int32Array;
  private readonly queue: Int32Array;
  /** For each vertex on the far side, the widest arc to it from the search tree. */
  private readonly entry: Int32Array;
  private readonly entryWidth: AmountArray;
  private readonly frontier: Int32Array;
  private duration: Amount = ZERO;
  private timeLeft: Amount = ZERO;

  constructor({ vertexCount, edgeCount, ends, firstArc, arcs }: Graph, demands: AmountArray, extraTime: Amount) {
    this.unserved = edgeCount;
    this.ends = ends;
    this.firstArc = firstArc;
    this.arcs = arcs.slice();
    this.left = demands.slice();
    this.degree = new Int32Array(vertexCount);
    this.spare = newAmounts(vertexCount);
    this.allowance = newAmounts(vertexCount);
    this.mate = new Int32Array(vertexCount).fill(NONE);
    this.queue = new Int32Array(vertexCount);
    this.entry = new Int32Array(vertexCount);
    this.entryWidth = newAmounts(vertexCount);
    this.frontier = new Int32Array(vertexCount);
    for (let arc = 0; arc < ends.length; arc++) {
      this.degree[ends[arc]]++;
      this.spare[ends[arc]] -= demands[arc >> 1];
    }
    for (const spare of this.spare) if (-spare > this.timeLeft) this.timeLeft = -spare;
    this.timeLeft += extraTime;
    for (let vertex = 0; vertex < vertexCount; vertex++) this.spare[vertex] += this.timeLeft;
    this.duration = this.timeLeft;
  }

  nextSlot(): Phase<Amount> {
    const { mate, allowance, degree } = this;
    for (let vertex = 0; vertex < mate.length; vertex++) {
      const shares = toAmount(Math.max(1, degree[vertex]));
      allowance[vertex] = quotient(this.spare[vertex] + shares - ONE, shares);
    }
    this.duration = this.timeLeft;
    for (let vertex = 0; vertex < mate.length; vertex++) {
      if (mate[vertex] !== NONE && this.widthOf(mate[vertex]) < this.duration) mate[vertex] = NONE;
    }
    for (let vertex = 0; vertex < mate.length; vertex++) {
      if (mate[vertex] === NONE && allowance[vertex] < this.duration) this.cover(vertex);
    }
    for (let vertex = 0; vertex < mate.length; vertex++) if (mate[vertex] === NONE) this.matchIdle(vertex);
    return this.serve();
  }

  /** The longest slot that an arc may be on in. */
  private widthOf(arc: number): Amount {
    const left = this.left[arc >> 1];
    const tail = this.allowance[this.ends[arc]];
    const head = this.allowance[this.ends[arc ^ 1]];
    if (tail < head) return left + tail;
    return left + head;
  }

  /**
   * Matches the root by an alternating path that ends at a free vertex, or at one that may idle instead. Whenever the
   * search is stuck, the slot shrinks to the widest way out of its tree.
   */
  private cover(root: number): void {
    const { ends, arcs, firstArc, degree, mate, allowance, queue, entry, entryWidth, frontier } = this;
    let [scanned, queued, reached, entered] = [0, 1, 0, 0];
    let idlest = root;
    queue[0] = root;
    search: for (;;) {
      while (scanned < queued) {
        const vertex = queue[scanned++];
        if (allowance[vertex] > allowance[idlest]) idlest = vertex;
        for (let index = firstArc[vertex], end = index + degree[vertex]; index < end; index++) {
          const arc = arcs[index];
          const head = ends[arc ^ 1];
          if (entryWidth[head] >= this.duration) continue;
          const width = this.widthOf(arc);
          if (width <= entryWidth[head]) continue;
          if (entryWidth[head] === ZERO) frontier[reached++] = head;
          entry[head] = arc;
          entryWidth[head] = width;
        }
      }
      // The first `entered` vertices of the frontier are in the tree.
      let widest = NONE;
      for (let index = entered; index < reached; index++) {
        const head = frontier[index];
        if (entryWidth[head] >= this.duration && mate[head] === NONE) {
          this.augment(head);
          break search;
        }
        if (widest === NONE || entryWidth[head] > entryWidth[frontier[widest]]) widest = index;
      }
      const width = widest === NONE ? ZERO : entryWidth[frontier[widest]];
      if (width < this.duration && allowance[idlest] >= width) {
        if (allowance[idlest] < this.duration) this.duration = allowance[idlest];
        if (idlest === root) break;
        const freed = ends[mate[idlest] ^ 1];
        mate[idlest] = NONE;
        this.augment(freed);
        break;
      }
      if (width < this.duration) this.duration = width;
      const head = frontier[widest];
      if (mate[head] === NONE) continue;
      frontier[widest] = frontier[entered];
      frontier[entered++] = head;
      queue[queued++] = ends[mate[head] ^ 1];
    }
    for (let index = 0; index < reached; index++) entryWidth[frontier[index]] = ZERO;
  }

  /** Flips the tree's path from a vertex on the far side back to the root. */
  private augment(last: number): void {
    const { ends, mate, entry } = this;
    for (let head = last; head !== NONE; ) {
      const arc = entry[head];
      const previous = mate[ends[arc]];
      mate[ends[arc]] = arc;
      mate[head] = arc ^ 1;
      head = previous === NONE ? NONE : ends[previous ^ 1];
    }
  }

  /** An edge between two idle vertices wastes less than they would. */
  private matchIdle(vertex: number): void {
    const { ends, arcs, mate, left } = this;
    let best = NONE;
    for (let index = this.firstArc[vertex], end = index + this.degree[vertex]; index < end; index++) {
      const arc = arcs[index];
      if (mate[ends[arc ^ 1]] === NONE && (best === NONE || left[arc >> 1] > left[best >> 1])) best = arc;
    }
    if (best === NONE) return;
    mate[vertex] = best;
    mate[ends[best ^ 1]] = best ^ 1;
  }

  private serve(): Phase<Amount> {
    const { ends, mate, left, spare, duration } = this;
    const edges: number[] = [];
    for (let vertex = 0; vertex < mate.length; vertex++) {
      const arc = mate[vertex];
      if (arc === NONE) spare[vertex] -= duration;
      else if (left[arc >> 1] < duration) spare[vertex] -= duration - left[arc >> 1];
      if (arc !== NONE && (arc & 1) === 0) edges.push(arc >> 1);
    }
    for (const edge of edges) {
      left[edge] -= duration;
      if (left[edge] > ZERO) continue;
      this.unserved--;
      for (let arc = 2 * edge; arc <= 2 * edge + 1; arc++) {
        const vertex = ends[arc];
        const first = this.firstArc[vertex];
        this.arcs[this.arcs.indexOf(arc, first)] = this.arcs[first + --this.degree[vertex]];
        mate[vertex] = NONE;
      }
    }
    this.timeLeft -= duration;
    return { duration, edges };
  }
}
