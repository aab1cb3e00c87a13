/** What SciPy prints of a sparse matrix: `(row, column)` and a value on each line. */
import { quote } from "@bvn/internal/text";
import { FormatError, overLimit } from "../error";
import type { Grid } from "../layout/layout";
import { LIMITS } from "../limits";
import { listedGrid, type Stored } from "./listed-grid";
import { forEachLine } from "./split";

const ENTRY = /^\((\d+), (\d+)\)\t(\S+)$/;

export function isSparsePrint(text: string): boolean {
  return /^(?:<.*sparse.*\n.*>\n\s*Coords\s+Values\n)?\s*\(\d+, \d+\)\t[-\d.e+]+\n/.test(text.slice(0, 1_000));
}

export function readSparsePrint(text: string): Grid {
  const stored: Stored = { rows: [], columns: [], values: [], lines: [] };
  const shape = /shape \((\d+), (\d+)\)>/.exec(text.slice(0, 1_000));
  let order = 0;
  forEachLine(text, (content, line) => {
    if (shape && line <= 3) return;
    const [, row, column, value] = ENTRY.exec(content) ?? [];
    if (value === undefined)
      throw new FormatError("malformed", `expected (row, column) and a value, not ${quote(content)}`, [{ line }]);
    stored.rows.push(Number(row));
    stored.columns.push(Number(column));
    stored.values.push(value);
    stored.lines.push(line);
    order = Math.max(order, Number(row) + 1, Number(column) + 1);
  });
  const [rows, columns] = shape ? [Number(shape[1]), Number(shape[2])] : [order, order];
  if (Math.max(order, rows, columns) > LIMITS.vertices) throw overLimit(LIMITS.vertices, "row");
  const outside = stored.rows.findIndex((row, at) => row >= rows || stored.columns[at] >= columns);
  if (outside >= 0)
    throw new FormatError("malformed", "the entry lies outside the shape", [{ line: stored.lines[outside] }]);
  const grid = listedGrid(stored, { rows, columns, isSymmetric: false, decimal: "point" }, "as SciPy prints it");
  if (!shape) grid.notes.push(`the print gives no size, so the matrix was taken to be ${order}×${order}`);
  return grid;
}
