import { quote } from "@bvn/internal/text";
import type { RationalLike } from "@bvn/rational";
import { InputError } from "./error";
import { isIterable, toArray } from "./input";

/**
 * A table: its rows, as arrays or typed arrays; or its size and `[row, column, value]` entries, counted from 0; or its
 * cells in one flat array, row after row, with its shape.
 */
export type TableInput<Cell = RationalLike> =
  | Iterable<ArrayLike<Cell>>
  | { readonly rows: number; readonly columns: number; readonly entries: Iterable<readonly (number | Cell)[]> }
  | { readonly data: ArrayLike<Cell>; readonly shape: readonly number[] };

/** A table whose shape has been checked, and whose values have not. Its listed cells have positions from 0. */
export interface TableCells<Cell = RationalLike> {
  readonly rows: number;
  readonly columns: number;
  /** Present if every cell is listed. Positions then run row after row. */
  readonly denseRows?: readonly ArrayLike<Cell>[];
  /** How many cells are listed. Entries may list one more than once. */
  readonly count: number;
  rowAt(position: number): number;
  columnAt(position: number): number;
  valueAt(position: number): Cell;
}

/** Refusing a longer side costs nothing; allocating for it would. */
const LONGEST_SIDE = 2 ** 24;

/** Brings every form of table to one. Throws an `InputError` that names a ragged row or a bad entry. */
export function readTable<Cell = RationalLike>(table: TableInput<Cell>): TableCells<Cell> {
  if (typeof table === "object" && table !== null) {
    if ("shape" in table && "data" in table) return readRows(splitFlat(table), table.shape[1]);
    if (ArrayBuffer.isView(table)) throw badTable("a flat array needs its shape: { data, shape: [rows, columns] }");
    if (Symbol.iterator in table) return readRows(toArray(table));
    if (isIterable(table.entries)) return readEntries(table.rows, table.columns, toArray(table.entries));
  }
  throw badTable(`expected rows, { rows, columns, entries } or { data, shape }, and got ${quote(table)}`);
}

function readRows<Cell>(denseRows: readonly ArrayLike<Cell>[], columns = denseRows[0]?.length ?? 0): TableCells<Cell> {
  for (let row = 0; row < denseRows.length; row++) {
    const cells = denseRows[row];
    if (!isList(cells)) throw badTable(`row ${row + 1} is ${quote(cells)}, not a list of numbers`);
    if (cells.length !== columns) {
      throw badTable(`the table is ragged: row ${row + 1} has length ${cells.length}, and row 1 has length ${columns}`);
    }
  }
  return {
    rows: denseRows.length,
    columns,
    denseRows,
    count: denseRows.length * columns,
    rowAt: (position) => Math.floor(position / columns),
    columnAt: (position) => position % columns,
    valueAt: (position) => denseRows[Math.floor(position / columns)][position % columns],
  };
}

function readEntries<Cell>(
  rows: number,
  columns: number,
  entries: readonly (readonly (number | Cell)[])[],
): TableCells<Cell> {
  checkSides(rows, columns);
  for (let position = 0; position < entries.length; position++) {
    const entry = entries[position];
    if (!Array.isArray(entry) || entry.length !== 3) throw badTable("an entry must be [row, column, value]", position);
    checkIndex(entry[0], "row", rows, position);
    checkIndex(entry[1], "column", columns, position);
  }
  const checked = entries as readonly (readonly [number, number, Cell])[];
  return {
    rows,
    columns,
    count: checked.length,
    rowAt: (position) => checked[position][0],
    columnAt: (position) => checked[position][1],
    valueAt: (position) => checked[position][2],
  };
}

/** The rows of a flat array. Array libraries mark other orders than row after row, and those must not be misread. */
function splitFlat<Cell>(flat: Extract<TableInput<Cell>, { shape: unknown }>): ArrayLike<Cell>[] {
  const { data, shape } = flat;
  if (!isList(shape) || shape.length !== 2) throw badTable("shape must be [rows, columns]");
  const [rows, columns] = shape;
  checkSides(rows, columns);
  if (!isList(data) || data.length !== rows * columns) {
    throw badTable(`data must hold ${rows} × ${columns} values, and is ${isList(data) ? data.length : quote(data)}`);
  }
  const isStrided = "stride" in flat && rows > 1 && columns > 1 && String(flat.stride) !== `${columns},1`;
  if (isStrided || ("fortranOrder" in flat && flat.fortranOrder)) throw badTable("data must run row after row");
  return Array.from({ length: rows }, (_, row) => data.slice(row * columns, (row + 1) * columns));
}

function checkSides(rows: number, columns: number): void {
  for (const [name, side] of Object.entries({ rows, columns })) {
    if (Number.isInteger(side) && side >= 0 && side <= LONGEST_SIDE) continue;
    throw badTable(`${name} must be a whole number from 0 to ${LONGEST_SIDE}, not ${quote(side)}`);
  }
}

function checkIndex(index: unknown, axis: string, side: number, position: number): void {
  if (typeof index === "number" && Number.isInteger(index) && index >= 0 && index < side) return;
  throw badTable(`${quote(index)} is not a ${axis} from 0 to ${side - 1}`, position);
}

function isList<Item>(value: ArrayLike<Item>): value is ArrayLike<Item> & Pick<Item[], "slice"> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

function badTable(reason: string, ...positions: number[]): InputError {
  return new InputError("bad-table", reason, positions);
}
