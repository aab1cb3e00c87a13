import { isZero, NumberReader } from "../cells/numbers";
import { placesOnLines } from "../cells/places";
import type { ReadOptions } from "../input";
import type { Entry, Grid } from "../layout/layout";

/** The cells that a file lists, with their values still text. */
export interface Stored {
  readonly rows: number[];
  readonly columns: number[];
  readonly values: string[];
  readonly lines: number[];
}

interface Form extends Pick<ReadOptions, "decimal">, Pick<Grid, "rows" | "columns"> {
  /** Whether each cell stands for its mirror image too. */
  readonly isSymmetric: boolean;
}

/** The grid of a format that lists its cells one by one. */
export function listedGrid(stored: Stored, { rows, columns, isSymmetric, decimal }: Form, format: string): Grid {
  const notes: string[] = [];
  const count = stored.values.length;
  const cellAt = (index: number): string => stored.values[index];
  const numbers = new NumberReader({ count, cellAt, placeOf: placesOnLines(stored.lines), decimal, notes });
  const readEntries = (keepsZeros: boolean): Pick<Grid, "entries" | "placeOf"> => {
    const entries: Entry[] = [];
    const lines: number[] = [];
    for (let index = 0; index < count; index++) {
      const [row, column, value] = [stored.rows[index], stored.columns[index], numbers.read(index)];
      if (isZero(value) && !keepsZeros) continue;
      entries.push([row, column, value]);
      if (isSymmetric && row !== column) entries.push([column, row, value]);
      while (lines.length < entries.length) lines.push(stored.lines[index]);
    }
    return { entries, placeOf: placesOnLines(Int32Array.from(lines.length > 0 ? lines : [1])) };
  };
  return {
    kind: "grid",
    rows,
    columns,
    ...readEntries(false),
    withZeros: () => readEntries(true),
    isListed: true,
    marks: [],
    hasZeros: { below: true, above: true },
    details: [format],
    omissions: [],
    notes,
  };
}
