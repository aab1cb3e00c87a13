import { quote } from "@bvn/internal/text";
import { FormatError, notSquare } from "../error";
import { isTotal } from "../headings";
import { isNumber, isValue } from "../numbers";
import { countOf } from "../words";
import { findNamedMatrix } from "./named-matrix";
import { commonest, type MatrixLayout, type Table, TOP_ROWS, titleNotes } from "./table";

/** The ways in which a table is a square matrix. There are two when names may be numbers. Throws if there is none. */
export function findMatrixLayouts(table: Table): MatrixLayout[] {
  const named = findNamedMatrix(table);
  if (named) return [named];
  const top = firstRowOfValues(table);
  const width = checkedWidth(table, top);
  const height = table.rowCount - top;
  const firstColumn = table.lines.slice(top, top + width + 1).map((_, row) => table.cell(top + row, 0));
  const hasTextNames = firstColumn.filter((cell) => cell !== "" && !isValue(cell)).length > firstColumn.length / 2;
  const layouts: MatrixLayout[] = [];
  const add = (firstRow: number, hasRowNames: boolean, likely: boolean): void => {
    const order = table.rowCount - firstRow;
    const header = firstRow > 0 ? table.row(firstRow - 1) : [];
    const fits = header.length === order || (hasRowNames && header.length === order + 1);
    const hasHeader = fits && areNames(header.slice(-order));
    // One number below other text is the end of something else, such as a total.
    if (order === 1 && firstRow > (header.length === 1 || table.cell(0, 0) === "" ? 1 : 0)) return;
    const names = (cells: string[]): string[] => cells.slice(-order).map((cell) => cell.normalize("NFC"));
    const layout = {
      rows: Array.from({ length: order }, (_, row) => firstRow + row),
      columns: Array.from({ length: order }, (_, column) => (hasRowNames ? column + 1 : column)),
      rowNames: hasRowNames ? names(firstColumn) : undefined,
      columnNames: hasHeader ? names(header) : undefined,
      likely: likely && (order > 1 || !hasHeader),
      notes: titleNotes(table, hasHeader ? firstRow - 1 : firstRow),
    };
    layout.notes.push(...strayNameNotes(layout));
    layouts.push(withoutTotals(table, layout));
  };
  const topRow = table.row(top);
  if (height === width) {
    // Names that are numbers, as pandas writes them, leave the corner empty or put a word there.
    const isFramed = width > 1 && !isValue(topRow[0]) && areNames(topRow.slice(1)) && areNames(firstColumn.slice(1));
    const isSurelyFramed = isFramed && (hasTextNames || topRow[0] !== "");
    const isCounted = isFramed && isCounting(topRow.slice(1)) && isCounting(firstColumn.slice(1));
    if (isFramed) add(top + 1, true, isSurelyFramed || isCounted);
    if (!isSurelyFramed && !hasTextNames) add(top, false, !isCounted);
  } else if (height === width - 1) {
    const hasHeader = top > 0 && table.filledWidth(top - 1) >= height;
    if (hasTextNames || (hasHeader && areNames(firstColumn))) add(top, true, height > 2 || hasHeader);
  } else if (height === width + 1 && !hasTextNames && isCounting(topRow) && topRow.length === width) {
    add(top + 1, false, width > 3);
  }
  if (layouts.length > 0) return layouts;
  const remedy = hasTextNames || height < width ? undefined : "if it is an edge list, name its columns with --columns";
  throw notSquare(height, hasTextNames ? width - 1 : width, table.place(top), remedy);
}

/** Rows and columns may name different things. Where most names are shared, one that is not is likely a slip. */
function strayNameNotes({ rowNames = [], columnNames }: MatrixLayout): string[] {
  const known = new Set(columnNames);
  const strays = rowNames.filter((name) => !known.has(name));
  if (strays.length === 0 || 2 * strays.length > rowNames.length) return [];
  return [`no column has the name of the row ${quote(strays[0])}, so rows and columns were taken in their order`];
}

/** Drops a last row and column that are both named as totals, and would otherwise pass for part of the square. */
function withoutTotals(table: Table, layout: MatrixLayout): MatrixLayout {
  const { rows, columns, rowNames = [], columnNames = [], likely, notes } = layout;
  if (rows.length < 2 || ![rowNames, columnNames].every((names) => isTotal(names.at(-1) ?? ""))) return layout;
  return {
    rows: rows.slice(0, -1),
    columns: columns.slice(0, -1),
    rowNames: rowNames.slice(0, -1),
    columnNames: columnNames.slice(0, -1),
    likely,
    notes: [...notes, `line ${table.lines.at(-1)} and the last column: skipped as totals`],
  };
}

/** The first row that is mostly numbers, or that has numbers across the table's width and is no header. */
function firstRowOfValues(table: Table): number {
  const width = table.width(table.rowCount - 1);
  for (let row = 0; row < Math.min(table.rowCount, TOP_ROWS); row++) {
    const cells = table.row(row).filter((cell) => cell !== "");
    const values = cells.filter(isValue).length;
    if (values > cells.length / 2) return row;
    if (values > 0 && values === cells.length - 1 && table.width(row) >= width) return row;
    if (values > 1 && cells.length === width && width > 3 && !areNames(cells)) return row;
  }
  throw new FormatError("malformed", "a matrix is made of numbers, and this row is not", [table.place(0)]);
}

/** The width of the rows from `top` on, without the columns at their end that are empty throughout. */
function checkedWidth(table: Table, top: number): number {
  const usual = commonest(table, top, (row) => table.width(row));
  let width = 0;
  for (let row = top; row < table.rowCount; row++) width = Math.max(width, Math.min(usual, table.filledWidth(row)));
  for (let row = top; row < table.rowCount; row++) {
    const isShort = table.width(row) < width;
    if (!isShort && table.filledWidth(row) <= width) continue;
    const found = isShort ? table.width(row) : table.filledWidth(row);
    const reason = `the row has ${countOf(found, "cell")}, and others have ${width}`;
    throw new FormatError("malformed", reason, [table.place(row)]);
  }
  return width;
}

/** Whether cells are distinct, and are words or whole numbers. */
function areNames(cells: readonly string[]): boolean {
  const isName = (cell: string): boolean => cell !== "" && (/^\d+$/.test(cell) || !isNumber(cell));
  return cells.length > 0 && cells.every(isName) && new Set(cells).size === cells.length;
}

/** Whether cells count up from 0 or 1. */
function isCounting(cells: readonly string[]): boolean {
  return [0, 1].some((first) => cells.every((cell, at) => cell === String(first + at)));
}
