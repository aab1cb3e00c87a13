import type { Label } from "@bvn/graph";
import { escapeControls } from "@bvn/internal/text";
import Papa from "papaparse";
import type { MatrixNames } from "../input";
import type { AnyResult, Outcome, ScheduleResult } from "./types";

/** The forms in which results are written. */
export type OutputFormat = "text" | "json" | "csv";

/** Two things by name, and how often the one goes with the other. */
export type Pairing = [first: Label, second: Label, count: number];

type Part = Outcome | ScheduleResult["slots"][number];

/**
 * The pairs of a term or a slot, by name. Rows and columns with no names are numbered from 1, a symmetric permutation
 * gives each swap once, and a cell of an allocation stands as often as it counts.
 */
export function pairsOf(result: AnyResult, term: Part): [Label, Label][] {
  if ("matching" in term) return term.matching;
  return pairingsOf(result, term).flatMap(([first, second, count]) =>
    Array.from({ length: count }, (): [Label, Label] => [first, second]),
  );
}

/** As `pairsOf`, with each cell once. */
export function pairingsOf(result: AnyResult, part: Part): Pairing[] {
  if ("matching" in part) return part.matching.map(([u, v]) => [u, v, 1]);
  if ("pairs" in part && !isDirected(result)) return part.pairs.map(([u, v]) => [u, v, 1]);
  const { rowAt, columnAt, isOneSet } = namesOf(result);
  if ("pairs" in part) return part.pairs.map(([row, column]) => [rowAt(Number(row)), columnAt(Number(column)), 1]);
  if ("cells" in part) return part.cells.map(([row, column, count]) => [rowAt(row), columnAt(column), count]);
  const pairings: Pairing[] = [];
  part.permutation.forEach((column, row) => {
    if (column >= (isOneSet ? row : 0)) pairings.push([rowAt(row), columnAt(column), 1]);
  });
  return pairings;
}

/** What a result calls its rows and columns. `isOneSet` holds if row i and column i are one thing, paired with another. */
export function namesOf(result: AnyResult): {
  rowAt(row: number): Label;
  columnAt(column: number): Label;
  isOneSet: boolean;
} {
  if ("result" in result) return namesOf(result.result);
  const { rowNames, columnNames }: MatrixNames = result.kind === "graph" ? {} : result;
  const rows = rowNames ?? (result.kind === "symmetric" ? columnNames : undefined);
  // Where rows and columns are different things, row 1 with column 2 says nothing of row 2 with column 1.
  const isOneSet = result.kind === "symmetric" && (columnNames ?? []).every((name, at) => name === rows?.[at]);
  const columns = columnNames ?? (isOneSet ? rows : undefined);
  // Where one side is numbered from 0, as pandas numbers it, so is the other.
  const first = (rows ?? columns)?.every((name, at) => name === String(at)) ? 0 : 1;
  return {
    rowAt: (row) => rows?.[row] ?? row + first,
    columnAt: (column) => columns?.[column] ?? column + first,
    isOneSet,
  };
}

/** Whether a result's pairs lead from a row to a column. */
export function isDirected(result: AnyResult): boolean {
  if ("result" in result) return isDirected(result.result);
  return result.kind === "schedule" ? result.directed : result.kind !== "graph" && result.kind !== "symmetric";
}

/** `Ana–Bo`, `Ana→Lab` or `Ana→Lab ×2`, with `space` on both sides of the joint. */
export function pairingText([first, second, count]: Pairing, isArrow: boolean, space: string = ""): string {
  const pair = [formatLabel(first, "text"), isArrow ? "→" : "–", formatLabel(second, "text")].join(space);
  return count === 1 ? pair : `${pair} ×${count}`;
}

/** Writes a label so that it stays text: a terminal does not act on it, and a spreadsheet does not compute it. */
export function formatLabel(label: Label, format: OutputFormat): string {
  if (typeof label === "number") return String(label);
  if (/^\w+$/.test(label)) return format === "json" ? `"${label}"` : label;
  if (format === "csv") {
    const text = escapeControls(label);
    return Papa.unparse([[text]], { escapeFormulae: /^\s*[=+\-@＝＋－＠]/, quotes: text.includes(";") });
  }
  const isPlain = format === "text" && !/^$|^\s|\s$|[,"–→×]/.test(label) && escapeControls(label) === label;
  return isPlain ? label : escapeControls(JSON.stringify(label));
}
