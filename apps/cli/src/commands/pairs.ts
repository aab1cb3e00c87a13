import { formatLabel } from "@bvn/formats";
import type { Label } from "@bvn/graph";

/** A pair on a line of its own, for people. */
export function pairLine([u, v]: readonly [Label, Label], joint: "–" | "→" = "–"): string {
  return `${formatLabel(u, "text")} ${joint} ${formatLabel(v, "text")}\n`;
}

/** A row of CSV whose labels stay text in a spreadsheet. */
export function csvRow(cells: readonly Label[]): string {
  return `${cells.map((cell) => formatLabel(cell, "csv")).join(",")}\n`;
}
