import { overLimit } from "./error";
import type { MatrixFile } from "./input";
import { LIMITS } from "./limits";
import { isZero, NumberReader, type NumberSource } from "./numbers";
import { placeInRows, placesInRows } from "./places";

/** Reads a square matrix that is written out row by row, with a row on each of `rowLines`. Empty cells are zeros. */
export function readDense(
  rowLines: readonly number[],
  cellAt: (row: number, column: number) => string,
  style: Pick<NumberSource, "decimal" | "semicolons" | "notes">,
): MatrixFile {
  const order = rowLines.length;
  const numbers = new NumberReader({
    ...style,
    count: order * order,
    cellAt: (index) => cellAt(Math.floor(index / order), index % order) || "0",
    placeOf: (index) => placeInRows(rowLines, Math.floor(index / order), index % order),
  });
  const entries: MatrixFile["entries"] = [];
  for (let row = 0; row < order; row++) {
    for (let column = 0; column < order; column++) {
      const value = numbers.read(row * order + column);
      if (!isZero(value)) entries.push([row, column, value]);
    }
    if (entries.length > LIMITS.edges) throw overLimit(LIMITS.edges, "entry", [{ line: rowLines[row] }]);
  }
  return { kind: "matrix", order, entries, notes: style.notes, placeOf: placesInRows(rowLines, entries) };
}
