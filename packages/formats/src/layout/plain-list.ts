/** Lists with no usual headings, whose columns are known by what they hold or by where they stand. */
import { quote } from "@bvn/internal/text";
import { areDistinct, isCounting, isIndexHeading, isRemarks, isWhole } from "../cells/headings";
import { isQuantity, isValue } from "../cells/numbers";
import { commonest, RowsTable, range, type Table, TOP_ROWS } from "../cells/table";
import { FormatError } from "../error";
import { countOf } from "../words";
import { isSign } from "./grid-body";
import { DOUBT, type Doubt, type Question } from "./layout";
import { checkTitles, firstRowWhere, headingsAt, type ListFrame, labelsFrom, NAME_COLUMNS } from "./list-frame";
import { weightColumn } from "./named-list";

export interface WeighedFrame {
  readonly frame: ListFrame;
  readonly doubts: Doubt[];
}

/** The frames that the cells allow. There are two where the first row may be a header or an edge. Throws for none. */
export function findPlainLists(table: Table, question: Question): WeighedFrame[] {
  const header = question.header ?? table.hasHeader;
  const typed = frameByContents(table, header, question);
  if (typed) return [{ frame: typed, doubts: [] }];
  const frame = frameByPosition(table, header);
  if (header !== undefined || frame.firstRow > 0 || table.rowCount === 1) return [{ frame, doubts: [] }];

  const top = table.row(0);
  const below: ListFrame = { ...frame, firstRow: 1, headings: top };
  if (top[0] === "0" && isCounting(top)) return countingHeader(table, frame, below);
  const isolated = top.length === 2 ? isolatedByCounts(table, [frame.source, frame.target]) : undefined;
  if (isolated === undefined) return [{ frame, doubts: [] }];
  const counted = { ...below, headings: undefined, hasCounts: true };
  return [
    { frame, doubts: isolated === 0 ? [[DOUBT.unusual, "line 1 gives the numbers of vertices and edges"]] : [] },
    { frame: counted, doubts: isolated === 0 ? [] : [[DOUBT.unusual, "fewer vertices are named than counted"]] },
  ];
}

/** pandas heads columns that have no names with 0,1,2, which is an edge too. */
function countingHeader(table: Table, frame: ListFrame, below: ListFrame): WeighedFrame[] {
  const [sources, targets, weights] = [0, 1, 2].map((column) => table.column(column, 1));
  const isUnlikeTheRest =
    ![...sources, ...targets].some(isWhole) ||
    (frame.weight !== undefined && weights.length > 1 && !weights.some(isWhole)) ||
    sources.some((source, at) => source === "0" && targets[at] === "1");
  if (isUnlikeTheRest) {
    return [
      { frame: below, doubts: [] },
      { frame, doubts: [[DOUBT.strong, "line 1 counts the columns"]] },
    ];
  }
  const asHeader: WeighedFrame = { frame: below, doubts: [[DOUBT.unusual, "line 1 is like the other edges"]] };
  return [{ frame, doubts: [] }, ...(table.separator === " " ? [] : [asHeader])];
}

/** For a list beside the numbers of its rows, with its weight first, or with further columns. */
function frameByContents(table: Table, header: boolean | undefined, question: Question): ListFrame | undefined {
  const middle = Math.min(table.rowCount >> 1, TOP_ROWS);
  const width = commonest(table, middle, (row) => table.filledWidth(row));
  if (width < 3 || width > TOP_ROWS) return undefined;
  const samples = range(0, width).map((column) => table.column(column, middle, TOP_ROWS).filter(Boolean));
  const filled = range(0, width).filter((column) => samples[column].length > 0);
  const numeric = filled.filter(
    (column) => holdsValues(samples[column]) || (column > 1 && samples[column].every(isQuantity)),
  );
  if (numeric.length === 0) return undefined;

  const isEdge = (row: number): boolean =>
    table.filledWidth(row) === width && numeric.every((column) => isQuantity(table.cell(row, column)));
  const found = header === false ? 0 : firstRowWhere(table, isEdge);
  const firstRow = header ? Math.max(found, 1) : found;
  const above = firstRow > 0 ? headingsAt(table, firstRow - 1) : [];
  const headings = above.length === width && above.some((cell) => cell !== "" && !isSign(cell)) ? above : undefined;
  const remarks = filled.filter((column) => column > 2 && isRemarks(headings?.[column] ?? ""));
  const text = filled.filter((column) => !numeric.includes(column) && !remarks.includes(column));
  const isIndex = (column: number): boolean => {
    const cells = table.column(column, firstRow);
    if (!cells.every(isWhole) || !areDistinct(cells)) return false;
    return headings ? isIndexHeading(headings[column]) : cells.length > 1 && isCounting(cells) && text.length === 2;
  };
  const firstOwn = filled.findIndex((column) => !isIndex(column));
  const own = firstOwn < 0 ? [] : filled.slice(firstOwn);
  const hasIndex = firstOwn > 0 && (own.length === 3 || text.length === 2);
  const isOutOfPlace =
    text.length === 2 && (own.length > 3 || (own.length === 3 && text[0] === own[1] && header !== false));
  if (!hasIndex && !isOutOfPlace) return undefined;

  const [source, target] = text.length === 2 ? text : own;
  const others = own.filter((column) => column !== source && column !== target && !remarks.includes(column));
  if (others.length > 1 && !headings) return undefined;
  const [weight] =
    headings && others.length > 1
      ? weightColumn(
          table,
          { headings, row: firstRow - 1, place: table.place(firstRow - 1) },
          [source, target],
          question,
        )
      : others;
  const titleRows = headings ? firstRow - 1 : firstRow;
  checkTitles(table, titleRows, firstRow, [source, target]);
  return { firstRow, width, source, target, weight, headings, titleRows, isNamed: false };
}

function holdsValues(cells: readonly string[]): boolean {
  return cells.some(isValue) && cells.every((cell) => isValue(cell) || isSign(cell));
}

/** The columns that hold anything are source, target and weight, in that order. */
function frameByPosition(table: Table, header: boolean | undefined): ListFrame {
  const filled = (row: number): number => table.row(row).filter((cell) => cell !== "").length;
  const isTriple = (row: number): boolean => filled(row) === 3 && /^\{|\d/.test(table.row(row).at(-1) ?? "");
  const width = commonest(table, header ? 1 : 0, (row) => (isTriple(row) ? 3 : filled(row)));
  const hasTriples = width === 3 || (table.rowCount <= TOP_ROWS && width < 3 && isTriple(table.rowCount - 1));
  const isEdge = (row: number): boolean => {
    const last = table.row(row).at(-1) ?? "";
    return hasTriples ? filled(row) === 3 && (isQuantity(last) || last[0] === "{") : filled(row) === 2;
  };
  const found = header === false ? 0 : firstRowWhere(table, isEdge);
  const hasHeaderAbove = found > 0 && table.filledWidth(found - 1) === table.filledWidth(found);
  // A header that the user insists on may look like an edge, or be a line of counts.
  const firstRow = header && !hasHeaderAbove && !(found === 1 && hasTriples) ? found + 1 : found;
  if (firstRow === table.rowCount)
    throw new FormatError("empty", "there are no edges below the header", [table.place(found)]);
  const used = table.row(firstRow).flatMap((cell, column) => (cell === "" ? [] : [column]));
  if (used.length < 2 || used.length > 3) {
    const reason = `the row has ${countOf(used.length, "cell")}, and an edge is two vertices and a weight`;
    const separate = table instanceof RowsTable ? undefined : "separate them with spaces, commas, semicolons or tabs";
    const remedy = used.length > 3 ? NAME_COLUMNS : separate;
    throw new FormatError("malformed", reason, [table.place(firstRow)], remedy);
  }
  checkUnused(table, firstRow, used);
  const [source, target, weight] = used;
  const frame = { firstRow, width: table.filledWidth(firstRow), source, target, weight, isNamed: false };
  if (firstRow === 1 && hasTriples && !header && isCountLine(table, [source, target])) {
    return { ...frame, titleRows: 0, hasCounts: true };
  }
  const hasHeader = header === true || hasHeaderAbove;
  const titleRows = hasHeader ? firstRow - 1 : firstRow;
  checkTitles(table, header ? titleRows : firstRow, firstRow, [source, target]);
  return { ...frame, titleRows, headings: hasHeader ? table.row(firstRow - 1) : undefined };
}

/** A column that is passed over for being empty in the first edge must be empty in all. */
function checkUnused(table: Table, firstRow: number, used: readonly number[]): void {
  if (table.filledWidth(firstRow) === used.length) return;
  const above = firstRow > 0 ? table.row(firstRow - 1) : [];
  const hollow = above.find((_, column) => !used.includes(column));
  if (hollow && used.length === 2 && above.length === 3 && above.every(Boolean)) {
    throw new FormatError("malformed", `nothing stands below ${quote(hollow)}`, [table.place(firstRow)], NAME_COLUMNS);
  }
  for (let row = firstRow; row < table.rowCount; row++) {
    const column = table.row(row).findIndex((cell, at) => cell !== "" && !used.includes(at));
    if (column < 0) continue;
    const reason = `column ${column + 1} is empty in one of these rows and not in the other`;
    throw new FormatError("malformed", reason, [table.place(firstRow), table.place(row)], NAME_COLUMNS);
  }
}

/** Benchmark files often open with the numbers of vertices and edges. */
function isCountLine(table: Table, ends: readonly number[]): boolean {
  const cells = table.row(0);
  if (cells.length !== 2 || !cells.every(isWhole)) return false;
  const found = table.rowCount - 1;
  if (Number(cells[1]) > found && Number(cells[0]) >= labelsFrom(table, 1, ends).size) {
    const reason = `this header declares ${cells[1].slice(0, 30)} edges, and the file ends after ${found}`;
    throw new FormatError("truncated", reason, [table.place(0)], "if the line is an edge, give it a weight");
  }
  return isolatedByCounts(table, ends) === 0;
}

/** If the first row may count the vertices and the edges below it, how many of those vertices no edge names. */
function isolatedByCounts(table: Table, ends: readonly number[]): number | undefined {
  const [vertexCount, edgeCount] = table.row(0);
  if (!isWhole(vertexCount) || edgeCount !== String(table.rowCount - 1)) return undefined;
  const isolated = Number(vertexCount) - labelsFrom(table, 1, ends).size;
  return isolated >= 0 ? isolated : undefined;
}
