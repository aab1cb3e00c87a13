// Shortens the best schedule over and over: takes some time away, perhaps with a slot more or less, and repairs it.
import { type Random, randomBelow } from "@bvn/internal/random";
import { Rational } from "@bvn/rational";
import { type Demands, divideUp, toBigints } from "../model/demands";
import { type Frame, type Phase, tighten } from "../model/frame";
import type { Run } from "../model/run";
import { fitsTable } from "../model/slot-table";
import { Repair } from "./repair";
import { Timetable } from "./timetable";

/** The search counts in cells, of which a schedule has at most about this many. */
const MOST_CELLS = 2n ** 36n;
/** The share of the length that an attempt takes away: at first, and at the least. */
const [FIRST_CUT, LEAST_CUT] = [0.01, 0.002];
/** Each failure makes the next cut this much smaller. */
const CUT_DECAY = 0.7;
/** After a success, the number of slots stays with this chance. */
const SAME_COUNT = 0.5;
/** However large the input, the budget allows this many attempts. */
const LEAST_ATTEMPTS = 6;
/** The steps that one attempt may take, for each edge. */
const PATIENCE = 600;

export function shorten(demands: Demands, run: Run, bound: Rational, random: Random): void {
  const { graph, denominator } = demands;
  const cell = divideUp(run.length.multiply(denominator).floor() + 1n, MOST_CELLS);
  const needs = Float64Array.from(toBigints(demands.weights), (weight) => Number(divideUp(weight, cell)));
  const inCells = (time: Rational): number => time.multiply(denominator).divide(cell).toNumber();
  const delay = inCells(run.delay);
  let cut = FIRST_CUT;
  let failures = 0;
  while (run.best && run.length.compare(bound) > 0 && !run.isOver() && fitsTable(graph, run.best.phases.length + 1)) {
    const { phases, denominator: unit } = run.best;
    const start = phases.map(({ duration, edges }) => ({ duration: inCells(Rational.of(duration, unit)), edges }));
    const slots = reshaped(start, failures === 0 && random() < SAME_COUNT ? 0 : randomBelow(random, 3) - 1, random);
    const target = Math.max(inCells(bound), inCells(run.length) * (1 - cut));
    const airtime = Math.min(
      Math.ceil(target - slots.length * delay),
      Math.ceil(inCells(run.length) - slots.length * delay) - 1,
    );
    run.spent += graph.vertexCount * slots.length + graph.edgeCount * 20;
    if (airtime < slots.length) continue;
    const timetable = new Timetable(graph, needs, scaled(slots, airtime));
    if (
      new Repair(timetable, run, random).complete(Math.min(PATIENCE * graph.edgeCount, run.budget / LEAST_ATTEMPTS))
    ) {
      const found: Frame["phases"] = timetable
        .phases()
        .map(({ duration, edges }) => ({ duration: BigInt(duration) * cell, edges }));
      run.offer(tighten(demands, { phases: found, denominator }));
      failures = 0;
    } else {
      failures++;
      cut = Math.max(cut * CUT_DECAY, LEAST_CUT);
    }
  }
}

/** The slots with one more, which is empty, or without one of the shortest. */
function reshaped(slots: readonly Phase<number>[], change: number, random: Random): readonly Phase<number>[] {
  const sorted = [...slots].sort((left, right) => left.duration - right.duration);
  const chosen = Math.floor(random() ** 2 * sorted.length);
  if (change < 0 && slots.length > 1) sorted.splice(chosen, 1);
  if (change > 0) sorted.push({ duration: sorted[chosen].duration / 2, edges: [] });
  return sorted;
}

/** The slots with whole durations, in the same proportions, that add up to `airtime`. */
function scaled(slots: readonly Phase<number>[], airtime: number): Phase<number>[] {
  const factor = airtime / slots.reduce((sum, { duration }) => sum + duration, 0);
  let elapsed = 0;
  return slots.map(({ duration, edges }) => {
    const start = Math.round(elapsed * factor);
    elapsed += duration;
    return { duration: Math.round(elapsed * factor) - start, edges };
  });
}
