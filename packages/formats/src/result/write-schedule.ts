/** A schedule as text and as CSV. */
import { Rational } from "@bvn/rational";
import { countOf } from "../words";
import { csvAmount, csvDecimal, csvRows, pairHeadings } from "./csv";
import { exactDecimal, formatDecimal, formatShare, hasDecimals, spellerFor } from "./decimal";
import { pairingsOf, pairingText } from "./pairs";
import { writeTextTable } from "./text-table";
import type { AnyFile, ScheduleResult } from "./types";

/** A longer fraction tells a reader nothing, so it is rounded. */
const LONGEST_AMOUNT = 24;

export function scheduleAsText(schedule: ScheduleResult, input?: AnyFile, width?: number): Iterable<string> {
  const { slots, directed } = schedule;
  const spell = amountSpeller(schedule, input);
  const times = boundariesOf(schedule);
  const table = {
    headings: ["slot", "start", "duration", "end", directed ? "sender→receiver" : "links"],
    figures: slots.map(({ duration }, at) => [`${at + 1}`, ...[times[at], duration, times[at + 1]].map(spell)]),
    pairsAt: (at: number) => pairingsOf(schedule, slots[at]).map((pairing) => pairingText(pairing, directed)),
    summary: summariseSchedule(schedule, input),
  };
  return writeTextTable(table, width);
}

export function* scheduleAsCsv(schedule: ScheduleResult): Generator<string> {
  const times = boundariesOf(schedule);
  yield `slot,start,end,duration,numerator,denominator,${pairHeadings(schedule)}\n`;
  for (const [at, slot] of schedule.slots.entries()) {
    const start = `${at + 1},${csvDecimal(times[at])},${csvDecimal(times[at + 1])},${csvAmount(slot.duration)},`;
    yield csvRows(start, schedule, slot);
  }
}

export function summariseSchedule(schedule: ScheduleResult, input?: AnyFile): string[] {
  const { slots, delay, length, lengthBound } = schedule;
  const spell = amountSpeller(schedule, input);
  const gap = length.subtract(lengthBound);
  const verdict = gap.sign() === 0 ? "0%: no schedule is shorter" : formatShare(gap, lengthBound, 3);
  return [
    `Length ${spell(length)}, in ${countOf(slots.length, "slot")}.`,
    `Lower bound ${spell(lengthBound)}, gap ${verdict}.`,
    ...(delay.sign() > 0
      ? [`Each slot starts with the delay of ${spell(delay)}; its pairs then work until its end.`]
      : []),
  ];
}

/** When each slot starts, and then when the last one ends. */
function boundariesOf({ slots, delay }: ScheduleResult): Rational[] {
  const times = [Rational.ZERO];
  for (const [at, { duration }] of slots.entries()) times.push(times[at].add(delay).add(duration));
  return times;
}

function amountSpeller({ slots, delay }: ScheduleResult, input?: AnyFile): (amount: Rational) => string {
  const isDecimalWanted =
    (!delay.isInteger() && Boolean(exactDecimal(delay))) || (input !== undefined && hasDecimals(input));
  const spell = spellerFor([delay, ...slots.map(({ duration }) => duration)], isDecimalWanted);
  return (amount) => (spell(amount).length > LONGEST_AMOUNT ? `≈${formatDecimal(amount, 9)}` : spell(amount));
}
