/** Where the pairs of a list stand in a table. Rows and columns count from 0. */
import { quote } from "@bvn/internal/text";
import { findWeights } from "@bvn/internal/weight-names";
import { areDistinct, isWhole } from "../cells/headings";
import { isNumber, isValue } from "../cells/numbers";
import { type Table, TOP_ROWS } from "../cells/table";
import { FormatError } from "../error";
import { LIMITS } from "../limits";
import { countOf } from "../words";

export interface ListFrame {
  readonly firstRow: number;
  /** No row may fill more cells than this. */
  readonly width: number;
  readonly source: number;
  readonly target: number;
  /** Absent when every edge weighs 1. */
  readonly weight?: number;
  /** The key to take from a column of attribute dictionaries. */
  readonly attribute?: string;
  /** Absent without a header. */
  readonly headings?: readonly string[];
  /** How many of the rows above `firstRow` are titles. */
  readonly titleRows: number;
  /** Whether the first row gives the numbers of vertices and edges. */
  readonly hasCounts?: boolean;
  /** Whether the header or the user names the columns, so that the table is surely a list. */
  readonly isNamed: boolean;
}

export const NAME_COLUMNS = "name the columns source, target and weight in a header, or with --columns";

/** A header's cells, with an empty one put first where R or a printed frame has left out that of the rows' numbers. */
export function headingsAt(table: Table, row: number): string[] {
  const headings = table.row(row);
  const last = table.rowCount - 1;
  if (row === last || [row + 1, last].some((below) => table.filledWidth(below) !== table.width(row) + 1))
    return headings;
  const numbers = table.column(0, row + 1);
  if (!numbers.every(isWhole) || !areDistinct(numbers)) return headings;
  const isRange = numbers.every((cell) => Number(cell) <= last - row);
  return isRange || ![1, 2].some((column) => isValue(table.cell(last, column))) ? ["", ...headings] : headings;
}

/** A row that names vertices is a faulty edge, and must not be passed over as a title. */
export function checkTitles(table: Table, titleRows: number, firstRow: number, ends: readonly number[]): void {
  if (titleRows === 0) return;
  const labels = labelsFrom(table, firstRow, ends);
  const areLetters = [...labels].every((label) => /^\D$/.test(label));
  const isLabel = (cell: string): boolean => labels.has(cell) || isNumber(cell) || (areLetters && cell.length === 1);
  for (let row = 0; row < titleRows; row++) {
    const cells = table.row(row);
    const hasLabel = ends.some((column) => labels.has(table.cell(row, column)));
    const isShort = cells.length <= table.filledWidth(firstRow);
    const isData = cells.filter(isNumber).length > 1 && cells.length >= table.filledWidth(firstRow);
    const namesVertices = ends.every((column) => isLabel(table.cell(row, column))) || (isShort && hasLabel) || isData;
    if (!namesVertices || (findWeights(cells).length > 0 && !hasLabel)) continue;
    const isBadWeight = cells.length === 3 && !isNumber(cells[2]);
    const reason = isBadWeight
      ? `${quote(cells[2])} is not a number`
      : `the row has ${countOf(cells.length, "cell")}, and those below have ${table.filledWidth(firstRow)}`;
    const remedy =
      row === firstRow - 1 ? "if the line is a header, pass --header" : "if the line is a title, remove it";
    throw new FormatError(isBadWeight ? "bad-number" : "malformed", reason, [table.place(row)], remedy);
  }
}

/** The first of the top rows that passes, or else the very first, so that reading it names its fault. */
export function firstRowWhere(table: Table, passes: (row: number) => boolean): number {
  for (let row = 0; row < Math.min(table.rowCount, TOP_ROWS); row++) if (passes(row)) return row;
  return 0;
}

export function labelsFrom(table: Table, firstRow: number, columns: readonly number[]): Set<string> {
  const labels = new Set<string>();
  for (let row = firstRow; row < table.rowCount && labels.size <= LIMITS.vertices; row++) {
    for (const column of columns) labels.add(table.cell(row, column));
  }
  labels.delete("");
  return labels;
}
