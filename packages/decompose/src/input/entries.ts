import { buildGraph, InputError, type ScaledWeights, scaleWeights } from "@bvn/graph";
import { quote } from "@bvn/internal/text";
import type { RationalLike } from "@bvn/rational";
import { magnitude } from "../model/integers";
import type { CommonOptions } from "../model/options";
import { type Table, tabulate } from "./table";

/** A square matrix: dense rows, or its order and `[row, column, value]` entries, counted from 0. */
export type MatrixInput =
  | Iterable<Iterable<RationalLike>>
  | { readonly order: number; readonly entries: Iterable<readonly [row: number, column: number, value: RationalLike]> };

/** A matrix's entries in input order, as edges from row `i` to column `order + j`. */
export interface Entries extends ScaledWeights {
  readonly order: number;
  readonly ends: Int32Array;
  readonly written: readonly RationalLike[];
}

type Listing = Pick<Entries, "order" | "ends" | "written">;

/** Refusing a larger order costs nothing; allocating for it would. */
const LARGEST_ORDER = 2 ** 24;

export function readEntries(matrix: MatrixInput): Entries {
  const listing = isIterable(matrix) ? listDense(matrix) : listSparse(matrix);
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
  const listed = buildGraph(2 * entries.order, entries.ends);
  return tabulate(listed, entries, duplicates, (position) => describeEntry(entries, position));
}

export function describeEntry({ order, ends }: Pick<Entries, "order" | "ends">, position: number): string {
  return `the entry in row ${ends[2 * position] + 1}, column ${ends[2 * position + 1] - order + 1}`;
}

function listDense(matrix: Iterable<Iterable<RationalLike>>): Listing {
  const rows = [...matrix];
  const order = rows.length;
  const written: RationalLike[] = [];
  for (const [index, row] of rows.entries()) {
    if (!isIterable(row))
      throw new InputError("bad-matrix", `row ${index + 1} is ${quote(row)}, not a list of numbers`);
    for (const value of row) written.push(value);
    const length = written.length - index * order;
    if (length !== order) {
      throw new InputError(
        "bad-matrix",
        `the matrix is not square: it has ${order} rows, and row ${index + 1} has ${length} entries`,
      );
    }
  }
  const ends = new Int32Array(2 * written.length);
  for (let position = 0; position < written.length; position++) {
    ends[2 * position] = Math.floor(position / order);
    ends[2 * position + 1] = order + (position % order);
  }
  return { order, ends, written };
}

function listSparse(matrix: Extract<MatrixInput, { order: number }>): Listing {
  if (!isIterable(matrix?.entries))
    throw new InputError("bad-matrix", `expected rows or { order, entries }, and got ${quote(matrix)}`);
  const { order } = matrix;
  if (!Number.isInteger(order) || order < 0 || order > LARGEST_ORDER) {
    throw new InputError("bad-matrix", `order must be a whole number from 0 to ${LARGEST_ORDER}, not ${quote(order)}`);
  }
  const entries = [...matrix.entries];
  const ends = new Int32Array(2 * entries.length);
  const written = entries.map((entry, position) => {
    if (!Array.isArray(entry) || entry.length !== 3) {
      throw new InputError("bad-matrix", "an entry must be [row, column, value]", [position]);
    }
    const [row, column, value] = entry;
    for (const index of [row, column]) {
      if (Number.isInteger(index) && index >= 0 && index < order) continue;
      throw new InputError("bad-matrix", `${quote(index)} is not an index from 0 to ${order - 1}`, [position]);
    }
    ends[2 * position] = row;
    ends[2 * position + 1] = order + column;
    return value;
  });
  return { order, ends, written };
}

function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.iterator in value;
}
