/** Single lines of output, in which labels stay text. */
import { formatLabel } from "@bvn/formats";
import type { Label } from "@bvn/graph";
import { escapeControls } from "@bvn/internal/text";

/** A pair on a line of its own, for people. */
export function pairLine([u, v]: readonly [Label, Label], joint: "–" | "→" = "–"): string {
  return `${formatLabel(u, "text")} ${joint} ${formatLabel(v, "text")}\n`;
}

/** A row of CSV whose labels stay text in a spreadsheet. */
export function csvRow(cells: readonly Label[]): string {
  return `${cells.map((cell) => formatLabel(cell, "csv")).join(",")}\n`;
}

/** One line of JSON that is safe for a terminal. */
export function jsonLine(fields: object): string {
  return `${escapeControls(JSON.stringify({ version: 1, ...fields }))}\n`;
}
