/** The names of a grid's rows and columns, and whether they name the same things. */
import { quote } from "@bvn/internal/text";
import { areDistinct, folded, isCounting } from "../cells/headings";
import type { MatrixNames } from "../input";

/** A name as R makes a heading of it: `101` turns into `X101`, and `Ana María` into `Ana.María`. */
function asHeadingOfR(name: string): string {
  return folded(name)
    .replace(/^(?!\p{L})/u, "x")
    .replace(/[^\p{L}\p{N}_]/gu, ".");
}

/**
 * Drops the names that R prints for lack of any, and spells the columns as the rows where they name the same things.
 * Such columns are put in the order of the rows: `order` gives the old place of each.
 */
export function alignNames(given: MatrixNames, notes: string[]): MatrixNames & { order?: number[] } {
  const isPlaceholder = (pattern: RegExp, names: readonly string[] = []): boolean =>
    isCounting(names.map((name) => pattern.exec(name)?.[1] ?? ""));
  const rowNames = isPlaceholder(/^\[(\d+),\]$/, given.rowNames) ? undefined : given.rowNames;
  const columnNames = isPlaceholder(/^\[,(\d+)\]$/, given.columnNames) ? undefined : given.columnNames;
  if (!rowNames || !columnNames) return { rowNames, columnNames };
  if (rowNames.length === columnNames.length) {
    if (isCounting(rowNames) && isPlaceholder(/^[VX](\d+)$/, columnNames)) return { rowNames, columnNames: rowNames };
    for (const key of [(name: string): string => name, folded, asHeadingOfR]) {
      const columnOf = new Map(columnNames.map((name, column) => [key(name), column]));
      const order = rowNames.map((name) => columnOf.get(key(name)) ?? -1);
      if (order.includes(-1) || !areDistinct(order)) continue;
      if (order.some((column, row) => column !== row)) notes.push("the columns were put in the order of the rows");
      return { rowNames, columnNames: rowNames, order };
    }
  }
  return { rowNames, columnNames };
}

/** Rows and columns may name different things. Where most names are shared, one that is not is likely a slip. */
export function strayNameNotes({ rowNames = [], columnNames = [] }: MatrixNames): string[] {
  if (isCounting(rowNames) && isCounting(columnNames)) return [];
  const [rows, columns] = [new Set(rowNames), new Set(columnNames)];
  const strayRows = rowNames.filter((name) => !columns.has(name));
  const strayColumns = columnNames.filter((name) => !rows.has(name));
  if (2 * strayRows.length > rowNames.length || 2 * strayColumns.length > columnNames.length) return [];
  if (strayRows.length > 0) {
    return [`no column has the name of the row ${quote(strayRows[0])}, so rows and columns were taken in their order`];
  }
  return strayColumns.length > 0
    ? [`no row has the name of the column ${quote(strayColumns[0])}; is one missing?`]
    : [];
}
