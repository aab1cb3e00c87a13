import { quote } from "@bvn/internal/text";
import { isTotal } from "../headings";
import { isNumber, isValue } from "../numbers";
import { type MatrixLayout, type Table, TOP_ROWS, titleNotes } from "./table";

/**
 * Finds a matrix whose rows and columns have the same names. Its columns are matched to its rows by name, so they may
 * stand in any order, beside totals and columns of remarks.
 */
export function findNamedMatrix(table: Table): MatrixLayout | undefined {
  const lastRow = table.rowCount - 1;
  const width = table.filledWidth(lastRow);
  for (let headerRow = 0; headerRow < Math.min(lastRow, TOP_ROWS); headerRow++) {
    if (table.width(headerRow) < width || lastRow - headerRow > table.width(headerRow) + 1) continue;
    const layout = layoutBelow(table, headerRow, 0) ?? layoutBelow(table, headerRow, table.width(headerRow) - 1);
    if (layout) return layout;
  }
  return undefined;
}

function layoutBelow(table: Table, headerRow: number, nameColumn: number): MatrixLayout | undefined {
  const headings = table.row(headerRow).map((heading, column) => (column === nameColumn ? "" : folded(heading)));
  const columnOf = new Map(headings.map((heading, column) => [heading, column]));
  const notes = titleNotes(table, headerRow);
  const rows: number[] = [];
  const columns: number[] = [];
  for (let row = headerRow + 1; row < table.rowCount; row++) {
    const name = folded(table.cell(row, nameColumn));
    const column = columnOf.get(name);
    const isUnits = row === headerRow + 1 && !table.row(row).some(isValue) && (name === "" || column === undefined);
    if (isUnits || (row === table.rowCount - 1 && isTotal(name))) {
      notes.push(`line ${table.lines[row]}: skipped, as it is no row of the matrix`);
      continue;
    }
    const fits = table.width(row) >= headings.length && table.filledWidth(row) <= table.width(headerRow);
    if (name === "" || column === undefined || !fits) return undefined;
    rows.push(row);
    columns.push(column);
  }
  const used = new Set(columns);
  const rowNames = rows.map((row) => table.cell(row, nameColumn).normalize("NFC"));
  if (rows.length < 2 || used.size < rows.length || rowNames.every(isNumber)) return undefined;
  for (let column = 0; column < table.width(headerRow); column++) {
    if (column === nameColumn || used.has(column) || table.cell(headerRow, column) + table.cell(rows[0], column) === "")
      continue;
    // A further column of numbers may belong to a row that is missing.
    if (!isTotal(headings[column] ?? "") && rows.some((row) => isNumber(table.cell(row, column)))) return undefined;
    notes.push(`the column ${quote(table.cell(headerRow, column))} was skipped, as no row has that name`);
  }
  if (columns.some((column, at) => column < columns[at - 1]))
    notes.push("the columns were put in the order of the rows");
  return { rows, columns, rowNames, columnNames: rowNames, likely: true, notes };
}

function folded(name: string): string {
  return name.normalize("NFC").toLowerCase();
}
