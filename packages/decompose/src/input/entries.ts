import { buildGraph, InputError, readTable, type ScaledWeights, scaleWeights, type TableInput } from "@bvn/graph";
import { quote } from "@bvn/internal/text";
import type { RationalLike } from "@bvn/rational";
import { magnitude } from "../model/integers";
import type { CommonOptions } from "../model/options";
import { type Table, tabulate } from "./table";

/** A matrix: dense rows, its order and `[row, column, value]` entries counted from 0, or any other form of table. */
export type MatrixInput =
  | Iterable<Iterable<RationalLike>>
  | { readonly order: number; readonly entries: Iterable<readonly [row: number, column: number, value: RationalLike]> }
  | { readonly order: number; readonly entries: Iterable<readonly RationalLike[]> }
  | TableInput;

/** A matrix's entries in input order, as edges from row `i` to column `rows + j`. */
export interface Listing {
  readonly rows: number;
  readonly columns: number;
  readonly ends: Int32Array;
  readonly written: readonly RationalLike[];
}

/** The same, with their exact values. */
export interface Entries extends Listing, ScaledWeights {}

/** Refusing a larger order costs nothing; allocating for it would. */
const LARGEST_ORDER = 2 ** 24;

/** Checks a matrix's shape, and not yet its values. */
export function listEntries(matrix: MatrixInput, mayBeRectangular: boolean): Listing {
  const isRows = isIterable(matrix) && !ArrayBuffer.isView(matrix);
  const isTable = !isRows && typeof matrix === "object" && matrix !== null && !("order" in matrix);
  const listing = isRows
    ? listDense(matrix, mayBeRectangular)
    : isTable
      ? listTable(matrix as TableInput)
      : listSparse(matrix as Sparse);
  if (mayBeRectangular || listing.rows === listing.columns) return listing;
  throw notSquare(listing.rows, `${listing.columns} columns; ${ANY_SHAPE}`);
}

export function readEntries(listing: Listing): Entries {
  const { written } = listing;
  try {
    return { ...listing, ...scaleWeights(written.length, (position) => written[position]) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.code, `${describeEntry(listing, error.positions[0])}: ${error.reason}`, error.positions);
  }
}

/** The same entries without their signs. */
export function absolute(entries: Entries): Entries {
  const { weights } = entries;
  return { ...entries, weights: weights instanceof Float64Array ? weights.map(Math.abs) : weights.map(magnitude) };
}

export function tabulateEntries(entries: Entries, duplicates: CommonOptions["duplicates"]): Table {
  const listed = buildGraph(entries.rows + entries.columns, entries.ends);
  return tabulate(listed, entries, duplicates, (position) => describeEntry(entries, position));
}

export function describeEntry({ rows, ends }: Pick<Listing, "rows" | "ends">, position: number): string {
  return `the entry in row ${ends[2 * position] + 1}, column ${ends[2 * position + 1] - rows + 1}`;
}

const ANY_SHAPE = "{ partial: true } takes any shape, and so does decomposeAllocation of @bvn/lottery";

function notSquare(rows: number, rest: string): InputError {
  return new InputError("bad-matrix", `the matrix is not square: it has ${rows} rows, and ${rest}`);
}

function listDense(matrix: Iterable<unknown>, mayBeRectangular: boolean): Listing {
  const lists = Array.from(matrix, (row, index) => {
    if (!isIterable(row))
      throw new InputError("bad-matrix", `row ${index + 1} is ${quote(row)}, not a list of numbers`);
    return (Array.isArray(row) ? row : [...row]) as RationalLike[];
  });
  const rows = lists.length;
  const columns = lists[0]?.length ?? 0;
  const ragged = lists.findIndex((list) => list.length !== columns);
  if (ragged >= 0 && mayBeRectangular) {
    throw new InputError(
      "bad-matrix",
      `row ${ragged + 1} has ${lists[ragged].length} entries, and row 1 has ${columns}`,
    );
  }
  const odd = columns === rows ? ragged : 0;
  if (odd >= 0 && !mayBeRectangular)
    throw notSquare(rows, `row ${odd + 1} has ${lists[odd].length} entries${ragged < 0 ? `; ${ANY_SHAPE}` : ""}`);
  const written = new Array<RationalLike>(rows * columns);
  const ends = new Int32Array(2 * written.length);
  for (let row = 0, position = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, position++) {
      written[position] = lists[row][column];
      ends[2 * position] = row;
      ends[2 * position + 1] = rows + column;
    }
  }
  return { rows, columns, ends, written };
}

function listTable(matrix: TableInput): Listing {
  const { rows, columns, count, rowAt, columnAt, valueAt } = readTable(matrix);
  const ends = new Int32Array(2 * count).map((_, arc) => (arc & 1 ? rows + columnAt(arc >> 1) : rowAt(arc >> 1)));
  return { rows, columns, ends, written: Array.from({ length: count }, (_, position) => valueAt(position)) };
}

type Sparse = Extract<MatrixInput, { order: number }>;

function listSparse(matrix: Sparse): Listing {
  if (!isIterable(matrix?.entries))
    throw new InputError("bad-matrix", `expected rows or { order, entries }, and got ${quote(matrix)}`);
  const { order } = matrix;
  if (!Number.isInteger(order) || order < 0 || order > LARGEST_ORDER) {
    throw new InputError("bad-matrix", `order must be a whole number from 0 to ${LARGEST_ORDER}, not ${quote(order)}`);
  }
  const entries: readonly (readonly RationalLike[])[] = Array.isArray(matrix.entries)
    ? matrix.entries
    : [...matrix.entries];
  const ends = new Int32Array(2 * entries.length);
  const written = new Array<RationalLike>(entries.length);
  for (let position = 0; position < entries.length; position++) {
    const entry = entries[position];
    if (!Array.isArray(entry) || entry.length !== 3)
      throw new InputError("bad-matrix", "an entry must be [row, column, value]", [position]);
    for (let side = 0; side < 2; side++) {
      const index = entry[side];
      if (!Number.isInteger(index) || index < 0 || index >= order) {
        throw new InputError("bad-matrix", `${quote(index)} is not an index from 0 to ${order - 1}`, [position]);
      }
      ends[2 * position + side] = side * order + index;
    }
    written[position] = entry[2];
  }
  return { rows: order, columns: order, ends, written };
}

function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.iterator in value;
}
