/** The ways in which a table is a grid. There are several where a first row or column may be names or numbers. */
import { quote } from "@bvn/internal/text";
import {
  areDistinct,
  folded,
  isCounting,
  isIdentifier,
  isIndexHeading,
  isMargin,
  isRemarks,
  isWhole,
} from "../cells/headings";
import { isNumber, isValue } from "../cells/numbers";
import { range, type Table, TOP_ROWS, titleOmissions } from "../cells/table";
import { FormatError } from "../error";
import { type Body, findBody, isSign } from "./grid-body";
import { DOUBT, type Doubt, doubtsIf, type Question } from "./layout";

/** The rows and columns of a table that hold a grid. */
export interface GridFrame {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  /** For every column of the table. */
  readonly headings?: readonly string[];
  readonly nameColumn?: number;
  readonly groupColumn?: number;
  readonly groupRow?: number;
  readonly isUpperTriangle: boolean;
  readonly omissions: string[];
  readonly doubts: Doubt[];
}

/** Whether a first row or column is names, and the evidence against that choice. */
type Side = readonly [areNames: boolean, doubts: Doubt[]];

export function findGridFrames(table: Table, question: Question): GridFrame[] {
  const groupRow = findGroupRow(table, question.columnGroups);
  const body = findBody(table, groupRow);
  if (!body) return [];
  return headerChoices(table, body, question.header ?? table.hasHeader).flatMap(([headerRow, doubts]) => {
    const firstRow = Math.max(body.firstRow, (headerRow ?? -1) + 1);
    if (firstRow === table.rowCount) return [];
    const context = { table, body, question, firstRow, headerRow, groupRow };
    return nameChoices(context).flatMap(([hasNames, more]) => frameOf(context, hasNames, [...doubts, ...more]) ?? []);
  });
}

interface Context {
  readonly table: Table;
  readonly body: Body;
  readonly question: Question;
  readonly firstRow: number;
  readonly headerRow?: number;
  readonly groupRow?: number;
}

function findGroupRow(table: Table, name: string | undefined): number | undefined {
  if (name === undefined) return undefined;
  const row = table.column(0, 0, table.rowCount).findIndex((cell) => folded(cell) === folded(name));
  if (row >= 0) return row;
  throw new FormatError("malformed", `no row, and no file, has the name ${quote(name)}`);
}

function headerChoices(table: Table, body: Body, given: boolean | undefined): [row: number | undefined, Doubt[]][] {
  const { headerRow, firstRow, width, textColumns } = body;
  if (given === false) return [[undefined, []]];
  if (headerRow !== undefined && fitsAsHeader(table, body, headerRow)) return [[headerRow, []]];
  if (given) return [[firstRow, []]];
  const [corner, ...rest] = table.row(firstRow);
  const hasTextNames = textColumns[0] === 0;
  if (table.width(firstRow) < width) return [[undefined, []]];
  const isCornerOdd = hasTextNames ? corner === "" : !isValue(corner) && !isSign(corner) && corner !== "";
  const names = corner !== "" && !hasTextNames && !isCornerOdd ? [corner, ...rest] : rest;
  if (!areDistinct(names) || names.includes("") || names.length === 0) return [[undefined, []]];
  if (isCornerOdd && (hasTextNames || names.every(isWhole))) return [[firstRow, []]];
  if (!names.every(isWhole)) return [[undefined, []]];
  const below = range(firstRow + 1, Math.min(table.rowCount, firstRow + TOP_ROWS)).flatMap((row) =>
    table.row(row).slice(1),
  );
  const hasBlankDiagonal = table.cell(firstRow + 1, 1) === "";
  const isSure = (corner === "" && !hasBlankDiagonal) || isIdentifier(corner);
  const mayBe = corner === "" || (hasTextNames && isRising(names));
  const isSquare = table.rowCount - firstRow === width - textColumns.length;
  return weighSides(names, below, { isSure, mayBe, isSquare }, "row").map(([areNames, doubts]) => [
    areNames ? firstRow : undefined,
    doubts,
  ]);
}

function fitsAsHeader(table: Table, { width, firstRow }: Body, row: number): boolean {
  const cells = table.row(row);
  const needed = range(firstRow, Math.min(table.rowCount, firstRow + TOP_ROWS)).reduce(
    (most, at) => Math.max(most, table.filledWidth(at)),
    0,
  );
  const fits =
    (table.width(row) >= needed && cells.length >= needed - 1 && cells.filter(Boolean).length >= needed - 2) ||
    (table.width(row) === cells.length && cells.length === width - 1);
  return fits && cells.length <= width + 1 && cells.filter(Boolean).length >= Math.min(2, needed - 1);
}

function nameChoices({ table, body, question, firstRow, headerRow }: Context): Side[] {
  if (question.rowNames !== undefined) return [[question.rowNames, []]];
  if (body.textColumns.length > 0) return [[true, []]];
  const first = firstFilledColumn(table, body, firstRow, headerRow);
  const cells = table.column(first, firstRow, table.rowCount).filter((cell) => !isMargin(cell));
  if (first >= body.width - 1 || !areDistinct(cells) || cells.includes("")) return [[false, []]];
  const hasHeader = headerRow !== undefined;
  const isCornerless = hasHeader && table.width(headerRow) < body.width;
  const corner = hasHeader && !isCornerless ? table.cell(headerRow, first) : undefined;
  if (corner === "") return [[true, []]];
  if (!cells.every(isWhole) || cells.length < 2 || isWhole(corner ?? "")) return [[false, []]];
  const beside = range(firstRow, Math.min(table.rowCount, firstRow + TOP_ROWS)).flatMap((row) =>
    table.row(row).slice(first + 1),
  );
  const headings = hasHeader ? table.row(headerRow) : [];
  const isCornerUnlike = corner !== undefined && !isWhole(corner) && headings.slice(first + 1).every(isWhole);
  const isSure =
    isCornerUnlike ||
    (corner !== undefined && isIdentifier(corner)) ||
    (isCornerless && (isCounting(cells) || `${cells}` === `${headings}`));
  return weighSides(cells, beside, { isSure, mayBe: hasHeader, isSquare: cells.length === body.width }, "column");
}

/**
 * Weighs a first row or column of distinct whole numbers against the `others`. Its corner may say that it surely is
 * names, or that it may be. `isSquare` says whether the numbers form a square with it.
 */
function weighSides(
  cells: string[],
  others: string[],
  { isSure, mayBe, isSquare }: Record<"isSure" | "mayBe" | "isSquare", boolean>,
  noun: string,
): Side[] {
  const counts = cells.length > 1 && isCounting(cells);
  const numbers = others.filter(isNumber);
  const isUnlike =
    (counts || mayBe) && !numbers.every(isWhole) && numbers.every((cell) => !isWhole(cell) || Number(cell) <= 1);
  // A row of chances may be 0,1 too.
  if (isSure || (isUnlike && cells.some((cell) => Number(cell) > 1))) {
    return [
      [true, []],
      [false, [[DOUBT.strong, `the first ${noun} is unlike the rest`]]],
    ];
  }
  if (!counts && !mayBe) return [[false, []]];
  return [
    [true, doubtsIf([!counts, DOUBT.unusual, `the first ${noun} is like the rest`])],
    [false, doubtsIf([counts && (mayBe || (cells[0] === "0" && !isSquare)), DOUBT.slight, `the first ${noun} counts`])],
  ];
}

function isRising(cells: readonly string[]): boolean {
  return cells.length > 1 && cells.every((cell, at) => at === 0 || Number(cell) > Number(cells[at - 1]));
}

function isBlank(table: Table, column: number, firstRow: number): boolean {
  for (let row = firstRow; row < table.rowCount; row++) if (table.cell(row, column) !== "") return false;
  return true;
}

/** A sheet may leave columns empty before its table. */
function firstFilledColumn(table: Table, { width }: Body, firstRow: number, headerRow: number | undefined): number {
  return Math.max(
    0,
    range(0, width).findIndex((column) => !isBlank(table, column, headerRow ?? firstRow)),
  );
}

function frameOf(context: Context, hasNames: boolean, doubts: Doubt[]): GridFrame | undefined {
  const { table, body, question, firstRow, groupRow } = context;
  const { width, textColumns, isUpperTriangle } = body;
  const isCornerless = context.headerRow !== undefined && table.width(context.headerRow) < width;
  // A line that is one word short, above rows with no names, is a title.
  if (isCornerless && !hasNames && context.headerRow === firstRow - 1 && table.row(firstRow - 1).every(isValue))
    return undefined;
  const headerRow = isCornerless && !hasNames ? undefined : context.headerRow;
  const isShifted = headerRow !== undefined && hasNames && (isCornerless || isShiftedTriangle(context));
  const headings = headerRow === undefined ? undefined : [...(isShifted ? [""] : []), ...table.row(headerRow)];
  const groupColumn = findGroupColumn(table, headings, question.rowGroups);
  const first = firstFilledColumn(table, body, firstRow, headerRow);
  const nameColumn = hasNames ? (chooseNameColumn(context, headings, groupColumn) ?? first) : undefined;
  const omissions = titleOmissions(table, headerRow ?? firstRow);
  for (const row of range((headerRow ?? firstRow) + 1, firstRow)) {
    if (row !== groupRow) omissions.push(`line ${table.lines[row]}: skipped, as it is no row of the table`);
  }

  const rows = range(firstRow, table.rowCount).filter((row) => row !== groupRow);
  const nameOf = (row: number): string => (nameColumn === undefined ? "" : table.cell(row, nameColumn));
  while (rows.length > 1 && isMargin(nameOf(rows[rows.length - 1]))) {
    const row = rows.pop() ?? 0;
    omissions.push(`line ${table.lines[row]}, ${quote(nameOf(row))}: left out`);
  }
  const names = rows.map(nameOf);
  if (hasNames && question.rowNames === undefined && !areDistinct(names)) return undefined;

  let end = Math.max(width, headings?.length ?? 0);
  while (end > first + 1 && !headings?.[end - 1] && isBlank(table, end - 1, firstRow)) end--;
  const columns: number[] = [];
  for (const column of range(first, end).filter((each) => each !== nameColumn && each !== groupColumn)) {
    const heading = headings?.[column] ?? "";
    const isIndex =
      nameColumn !== undefined &&
      column < nameColumn &&
      column === first &&
      (headings ? isIndexHeading(heading) : true);
    const isText = textColumns.includes(column) && question.rowNames !== false;
    if (isText && !isSideRemark(table.column(column, firstRow), heading, names, headings)) return undefined;
    const isSum = columns.length > 1 && column >= end - 2 && isMargin(heading);
    if (isText || isSum || (isIndex && isCounting(table.column(column, firstRow, rows.length)))) {
      omissions.push(`column ${heading ? quote(heading) : column + 1}: left out`);
    } else columns.push(column);
  }
  if (columns.length === 0 || hasDataAbove(table, headerRow ?? firstRow, columns)) return undefined;
  return { rows, columns, headings, nameColumn, groupColumn, groupRow, isUpperTriangle, omissions, doubts };
}

/** A printed triangle may have a heading for each column but the names', and still be as wide as its widest row. */
function isShiftedTriangle({ table, body, firstRow, headerRow = 0 }: Context): boolean {
  const isRagged = table.width(firstRow) !== table.width(table.rowCount - 1);
  return isRagged && table.width(headerRow) === body.width && table.cell(headerRow, 0) === table.cell(firstRow, 0);
}

/** Whether a row that would be passed over as a title is full, and has a number where the row below it has one. */
function hasDataAbove(table: Table, topRow: number, columns: readonly number[]): boolean {
  const width = columns[columns.length - 1] + 1;
  return range(0, topRow).some(
    (row) =>
      table.row(row).filter(Boolean).length === width &&
      columns.some((column) => isNumber(table.cell(row, column)) && isNumber(table.cell(row + 1, column))),
  );
}

function findGroupColumn(
  table: Table,
  headings: readonly string[] | undefined,
  name: string | undefined,
): number | undefined {
  if (name === undefined) return undefined;
  const column = (headings ?? []).map(folded).indexOf(folded(name));
  if (column >= 0) return column;
  throw new FormatError("malformed", `no column, and no file, has the name ${quote(name)}`, [table.place(0)]);
}

/** The first column of distinct text, unless a first column of numbers is headed as an identifier. */
function chooseNameColumn(
  { table, body, firstRow }: Context,
  headings?: readonly string[],
  groupColumn?: number,
): number | undefined {
  const candidates = body.textColumns.filter(
    (column) => column !== groupColumn && !isRemarks(headings?.[column] ?? ""),
  );
  const distinct = candidates.find((column) => areDistinct(table.column(column, firstRow)));
  return distinct ?? (isIdentifier(headings?.[0] ?? "") ? undefined : candidates[0]);
}

/** Whether a further column of text says something of each row, and does not hold the other ends of pairs. */
function isSideRemark(cells: string[], heading: string, names: string[], headings?: readonly string[]): boolean {
  if (!headings) return false;
  const headed = new Set(headings.map(folded));
  if (isRemarks(heading) || names.every((name) => headed.has(folded(name)))) return true;
  const known = new Set(names);
  return !areDistinct(cells) && !cells.some((cell) => known.has(cell));
}
