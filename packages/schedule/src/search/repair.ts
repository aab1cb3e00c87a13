// Moves that serve an edge that falls short. It takes one more slot, perhaps for one of its own. At each of its ends the
// edge that held that slot moves to an idle one, and so on along a Kempe chain, which may stop anywhere by dropping an edge.
import { type Random, randomBelow } from "@bvn/internal/random";
import type { Run } from "../model/run";
import { IDLE } from "../model/slot-table";
import type { Timetable } from "./timetable";

const NONE = -1;
const LONGEST_CHAIN = 8;
/** Time is shifted between two slots once in this many moves. */
const MOVES_PER_SHIFT = 10;
/** A move that fails raises its edge's weight by this much. */
const WEIGHT_STEP = 0.1;
/** This share of moves gives up a shorter slot for the new one. */
const TRADE_SHARE = 0.7;
const STEPS_PER_MOVE = 20;

export class Repair {
  private readonly chain: Int32Array = new Int32Array(LONGEST_CHAIN + 1);

  constructor(
    private readonly timetable: Timetable,
    private readonly run: Run,
    private readonly random: Random,
  ) {}

  /** Works until every demand is served, or `steps` are spent. Says whether they are served. */
  complete(steps: number): boolean {
    const { timetable, run, random } = this;
    const { short, durations, weights, lack, graph } = timetable;
    const end = run.spent + steps;
    const movesPerShift = MOVES_PER_SHIFT * Math.ceil(graph.vertexCount / 128);
    for (let moves = 1; short.length > 0; moves++) {
      if (run.spent >= end || run.isOver()) return false;
      const edge = short[randomBelow(random, short.length)];
      run.spent += STEPS_PER_MOVE + durations.length;
      if (moves % movesPerShift === 0) {
        const own = this.someSlotOf(edge);
        if (own !== NONE) timetable.shiftTime(randomBelow(random, durations.length), own, lack[edge]);
        run.spent += graph.vertexCount;
        continue;
      }
      this.move(edge);
      if (timetable.change >= 0) weights[edge] += WEIGHT_STEP;
      if (timetable.change > 0) timetable.undo();
      else timetable.keep();
    }
    return true;
  }

  private someSlotOf(edge: number): number {
    const { table, graph } = this.timetable;
    let [chosen, count] = [NONE, 0];
    for (let slot = 0; slot < table.capacity; slot++) {
      if (table.arcAt(graph.ends[2 * edge], slot) === 2 * edge && randomBelow(this.random, ++count) === 0)
        chosen = slot;
    }
    return chosen;
  }

  private move(edge: number): void {
    const { timetable, random } = this;
    const { table, durations, graph } = timetable;
    const arc = 2 * edge + randomBelow(random, 2);
    const [tail, head] = [graph.ends[arc], graph.ends[arc ^ 1]];
    const slot = randomBelow(random, durations.length);
    if (table.arcAt(tail, slot) === arc) return;
    const own = random() < TRADE_SHARE ? this.someSlotOf(edge) : NONE;
    if (own !== NONE && durations[own] < durations[slot]) timetable.remove(edge, own);
    this.vacate(tail, slot, NONE);
    this.vacate(head, slot, tail);
    timetable.put(edge, slot);
    timetable.trim(edge);
  }

  /** Makes a vertex idle in a slot, by the cheapest chain that keeps clear of `kept`. */
  private vacate(vertex: number, slot: number, kept: number): void {
    const { timetable, chain } = this;
    const { table, durations } = timetable;
    const { ends } = timetable.graph;
    const first = table.arcAt(vertex, slot);
    if (first === IDLE) return;
    let least = timetable.costOf(first >> 1, -durations[slot]);
    let [bestOther, bestLength] = [NONE, 0];
    for (let other = 0; other < durations.length; other++) {
      if (table.arcAt(vertex, other) !== IDLE) continue;
      let cost = 0;
      let from = slot;
      for (let arc = first, length = 1; length <= LONGEST_CHAIN && ends[arc ^ 1] !== kept; length++) {
        const to = slot + other - from;
        cost += timetable.costOf(arc >> 1, durations[to] - durations[from]);
        arc = table.arcAt(ends[arc ^ 1], to);
        from = to;
        const total = arc === IDLE ? cost : cost + timetable.costOf(arc >> 1, -durations[to]);
        this.run.spent++;
        if (total < least) [least, bestOther, bestLength] = [total, other, length];
        if (arc === IDLE) break;
      }
    }
    const slotAt = (at: number): number => (at % 2 === 0 ? slot : bestOther);
    for (let at = 0, arc = first; at <= bestLength && arc !== IDLE; at++) {
      chain[at] = arc >> 1;
      timetable.remove(arc >> 1, slotAt(at));
      if (at < bestLength) arc = table.arcAt(ends[arc ^ 1], slotAt(at + 1));
    }
    for (let at = 0; at < bestLength; at++) timetable.put(chain[at], slotAt(at + 1));
    for (let at = 0; at < bestLength; at++)
      if (durations[slotAt(at + 1)] > durations[slotAt(at)]) timetable.trim(chain[at]);
  }
}
