import { InputError, readTable, type ScaledWeights, scaleWeights, type TableCells, type TableInput } from "@bvn/graph";
import type { Pattern } from "../model/network";
import type { TableOptions } from "../model/options";

/** The entries of a table that are not zero, exactly as given, row after row. */
export interface Entries extends Pattern, ScaledWeights {
  readonly table: TableCells;
  /** Where each stands in the table. */
  readonly positions: Int32Array;
}

export function readEntries(input: TableInput, { rowGroups, columnGroups }: TableOptions): Entries {
  const table = readTable(input);
  const { rows, columns } = table;
  for (const [name, groups, count] of [["row", rowGroups, rows] as const, ["column", columnGroups, columns] as const]) {
    if (groups && groups.length !== count) {
      throw new InputError(
        "bad-option",
        `${name}Groups must have a label for each of the ${count} ${name}s, and has ${groups.length}`,
      );
    }
  }
  const { weights, denominator } = readValues(table);
  const positions = inRowOrder(table).filter((position) => weights[position] > 0 || weights[position] < 0);
  return {
    table,
    rows,
    columns,
    positions,
    rowOf: positions.map(table.rowAt),
    columnOf: positions.map(table.columnAt),
    weights: Array.isArray(weights) ? Array.from(positions, (at) => weights[at]) : pickDoubles(weights, positions),
    denominator,
  };
}

export function describeEntry(table: TableCells, position: number): string {
  return `the entry in row ${table.rowAt(position) + 1}, column ${table.columnAt(position) + 1}`;
}

function pickDoubles(values: Float64Array, positions: Int32Array): Float64Array {
  return new Float64Array(positions.length).map((_, at) => values[positions[at]]);
}

function readValues(table: TableCells): ScaledWeights {
  try {
    return scaleWeights(table.count, table.valueAt);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.code, `${describeEntry(table, error.positions[0])}: ${error.reason}`, error.positions);
  }
}

/** So that the order in which entries are listed changes no draw. Throws for a cell that is listed twice. */
function inRowOrder(table: TableCells): Int32Array {
  const listed = new Int32Array(table.count).map((_, position) => position);
  if (table.denseRows) return listed;
  const [rows, columns] = [listed.map(table.rowAt), listed.map(table.columnAt)];
  const sorted = sortByKey(sortByKey(listed, columns, table.columns), rows, table.rows);
  for (let at = 1; at < sorted.length; at++) {
    const [first, repeat] = [sorted[at - 1], sorted[at]];
    if (rows[first] !== rows[repeat] || columns[first] !== columns[repeat]) continue;
    throw new InputError("duplicate", `${describeEntry(table, repeat)} is given twice`, [first, repeat]);
  }
  return sorted;
}

/** A stable counting sort. */
function sortByKey(items: Int32Array, keys: Int32Array, keyCount: number): Int32Array {
  const next = new Int32Array(keyCount + 1);
  for (let at = 0; at < items.length; at++) next[keys[at] + 1]++;
  for (let key = 0; key < keyCount; key++) next[key + 1] += next[key];
  const sorted = new Int32Array(items.length);
  for (let at = 0; at < items.length; at++) sorted[next[keys[items[at]]]++] = items[at];
  return sorted;
}
