/** What the page draws of a result. */
import { type AnyResult, formatAmount, pairsOf, type Reading } from "@bvn/formats";
import type { Label } from "@bvn/graph";
import { escapeControls } from "@bvn/internal/text";
import { tableOf } from "@bvn/jobs/reading";
import { Rational } from "@bvn/rational";
import { type Grid, type GridCell, LARGEST_GRID } from "../../page/grid";
import { clipped } from "../../worker/spell";
import type { Timeline } from "../protocol";

/** The page lists no more lines, slots, or pairs of a slot than this. */
export const MOST_LISTED = 300;
const LONGEST_NUMBER = 7;

export function nameOf(label: Label): string {
  return clipped(escapeControls(String(label)));
}

/** A table with the `[row, column, count]` cells lit. Nothing for a graph, or a table too large to read. */
export function gridOf(input: Reading, lit: readonly (readonly number[])[]): Grid | undefined {
  if (input.kind === "graph") return undefined;
  const { rows, columns, rowNames, columnNames, entries } = tableOf(input);
  if (rows > LARGEST_GRID || columns > LARGEST_GRID) return undefined;
  const names = (count: number, given?: readonly string[]): string[] =>
    Array.from({ length: count }, (_, at) => nameOf(given?.[at] ?? at + 1));
  const cells = names(rows).map(() => names(columns).map((): GridCell => ({ text: "" })));
  for (const [row, column, value] of entries) cells[row][column] = { text: shortened(String(value)) };
  for (const [row, column, count = 1] of lit)
    cells[row][column] = { text: cells[row][column].text + (count > 1 ? ` ×${count}` : ""), tone: "chosen" };
  return { rowNames: names(rows, rowNames), columnNames: names(columns, columnNames), cells };
}

export function timelineOf(schedule: Extract<AnyResult, { kind: "schedule" }>, input: Reading): Timeline {
  const { slots, delay, length, directed } = schedule;
  const named =
    input.kind === "graph" ? schedule : { ...schedule, rowNames: input.rowNames, columnNames: input.columnNames };
  let time = Rational.ZERO;
  return {
    isDirected: directed,
    slots: slots.slice(0, MOST_LISTED).map((slot) => {
      const start = time;
      time = time.add(delay).add(slot.duration);
      const [from, to] = [start, time].map((moment) =>
        shortened(moment.multiply(1000).isInteger() ? String(moment.toNumber()) : formatAmount(moment, input)),
      );
      const pairs = pairsOf(named, slot)
        .slice(0, MOST_LISTED)
        .map(([u, v]) => [nameOf(u), nameOf(v)] as const);
      return {
        start: from,
        end: to,
        shares: [delay.divide(length).toNumber(), slot.duration.divide(length).toNumber()],
        pairs,
      };
    }),
  };
}

function shortened(amount: string): string {
  return amount.length <= LONGEST_NUMBER ? amount : `≈${Number(Rational.from(amount).toNumber().toPrecision(4))}`;
}
