import { quote } from "@bvn/internal/text";
import { FormatError, type Place } from "../error";
import { findEnds, findWeights, isBookkeeping } from "../headings";
import { LIMITS } from "../limits";
import { isNumber, isValue } from "../numbers";
import { countOf, joinWords } from "../words";
import { commonest, type Table, TOP_ROWS, titleNotes } from "./table";

/** Where the edges stand in a table. Rows and columns count from 0. */
export interface EdgeLayout {
  readonly firstRow: number;
  /** No row may fill more cells than this. */
  readonly width: number;
  readonly source: number;
  readonly target: number;
  /** Absent when every edge weighs 1. */
  readonly weight?: number;
  /** Whether the header or the user names the columns, so that the table is surely an edge list. */
  readonly isNamed: boolean;
  readonly notes: string[];
}

interface Header {
  readonly headings: string[];
  readonly place: Place;
  /** −1 for a header that is written as a comment. */
  readonly row: number;
}

const NAME_COLUMNS = "name the columns source, target and weight in a header, or with --columns";

/** Finds the columns of an edge list and its first row. `columns` are the user's names or numbers for them. */
export function findEdgeLayout(table: Table, columns?: readonly string[]): EdgeLayout {
  if (columns) return chosenLayout(table, columns);
  for (const header of possibleHeaders(table)) {
    const ends = findEnds(header.headings);
    if (ends && isHeader(table, header, ends)) return namedLayout(table, header, ends);
  }
  return plainLayout(table);
}

function* possibleHeaders(table: Table): Generator<Header> {
  for (let row = 0; row < Math.min(table.rowCount, TOP_ROWS); row++) {
    yield { headings: table.row(row), place: table.place(row), row };
  }
  const comment = table.topComment;
  if (comment?.cells.length === table.filledWidth(0)) {
    yield { headings: comment.cells, place: { line: comment.line }, row: -1 };
  }
}

/** Vertices may be called `u` and `v` too, and a title may run "from A to B". */
function isHeader(table: Table, { headings, row }: Header, [source, target]: [number, number]): boolean {
  if (row < 0) return true;
  if (headings[source].length === 1 && source > 1 && headings.length > 3) return false;
  const hasWeight = findWeights(headings).length > 0;
  if (!hasWeight && headings.some(isValue)) return false;
  if (row + 1 < table.rowCount && !hasWeight && commonest(table, row + 1, (at) => table.width(at)) < headings.length) {
    return false;
  }
  if (hasWeight && headings[source].length > 1) return true;
  if (row > 0 && headings[source].length === 1 && table.filledWidth(row - 1) === headings.length) return false;
  const labels = labelsFrom(table, row + 1, [0, source, target]);
  return !labels.has(headings[source]) && !labels.has(headings[target]);
}

function namedLayout(table: Table, header: Header, [source, target]: [number, number]): EdgeLayout {
  const { headings, place } = header;
  const others = headings.map((_, column) => column).filter((column) => column !== source && column !== target);
  const named = findWeights(headings);
  const weights =
    named.length > 0
      ? named
      : others.filter((column) => !isBookkeeping(headings[column]) && hasNumber(table, header.row + 1, column));
  if (weights.length > 1) {
    const names = weights.slice(0, 5).map((column) => quote(headings[column]));
    const remedy = "choose with --columns SOURCE,TARGET,WEIGHT";
    throw new FormatError("ambiguous", `the weights could be ${joinWords(names, "or")}`, [place], remedy);
  }
  const layout = layoutBelow(table, header, [source, target, ...weights]);
  if (named.length === 0 && weights.length === 1) layout.notes.push(`the weights are ${quote(headings[weights[0]])}`);
  return layout;
}

function layoutBelow(table: Table, { headings, row }: Header, [source, target, weight]: number[]): EdgeLayout {
  const labels = row > 0 ? labelsFrom(table, row + 1, [source, target]) : new Set<string>();
  for (let above = 0; above < row; above++) {
    if (labels.has(table.cell(above, source)) && labels.has(table.cell(above, target))) {
      throw new FormatError("malformed", "an edge stands above the header", [table.place(above)], "move it below");
    }
  }
  // R leaves the heading of its row numbers out of a header.
  const isShifted =
    row >= 0 &&
    table.separator === " " &&
    table.width(table.rowCount - 1) === headings.length + 1 &&
    isCounted(table, row);
  const shift = isShifted ? 1 : 0;
  return {
    firstRow: row + 1,
    width: headings.length + shift,
    source: source + shift,
    target: target + shift,
    weight: weight === undefined ? undefined : weight + shift,
    // A matrix, too, may have u and v among the names of its columns.
    isNamed: headings[source].length > 1 || headings.length <= 3,
    notes: titleNotes(table, Math.max(row, 0)),
  };
}

function isCounted(table: Table, headerRow: number): boolean {
  return table.lines.every((_, row) => row <= headerRow || table.cell(row, 0) === String(row - headerRow));
}

function chosenLayout(table: Table, columns: readonly string[]): EdgeLayout {
  const fold = (name: string): string => name.trim().normalize("NFC").toLowerCase();
  if (columns.every((column) => /^[1-9]\d*$/.test(column))) {
    const [source, target, weight] = columns.map((column) => Number(column) - 1);
    const isEdge = (row: number): boolean =>
      weight === undefined ? !findEnds(table.row(row)) : isValue(table.cell(row, weight));
    const firstRow = firstRowWhere(table, isEdge);
    checkTitles(table, firstRow, [source, target]);
    const width = Number.POSITIVE_INFINITY;
    return { firstRow, width, source, target, weight, isNamed: true, notes: titleNotes(table, firstRow) };
  }
  for (const header of possibleHeaders(table)) {
    const headings = header.headings.map(fold);
    const places = columns.map((column) => headings.indexOf(fold(column)));
    if (!places.includes(-1)) return layoutBelow(table, header, places);
  }
  const reason = `no header has the columns ${joinWords(columns.map(quote), "and")}`;
  throw new FormatError("malformed", reason, [table.place(0)], "check --columns against the file");
}

/** With no known headings, the columns that hold anything are source, target and weight, in that order. */
function plainLayout(table: Table): EdgeLayout {
  const filled = (row: number): number => table.row(row).filter((cell) => cell !== "").length;
  const isTriple = (row: number): boolean => filled(row) === 3 && /^\{|\d/.test(table.row(row).at(-1) ?? "");
  const width = commonest(table, 0, (row) => (isTriple(row) ? 3 : filled(row)));
  const hasTriples = width === 3 || (table.rowCount <= TOP_ROWS && width < 3 && isTriple(table.rowCount - 1));
  const isEdge = (row: number): boolean => {
    const last = table.row(row).at(-1) ?? "";
    return hasTriples ? filled(row) === 3 && (isValue(last) || last[0] === "{") : filled(row) === 2;
  };
  const firstRow = firstRowWhere(table, isEdge);
  const used = table.row(firstRow).flatMap((cell, column) => (cell === "" ? [] : [column]));
  if (used.length < 2 || used.length > 3) {
    const reason = `the row has ${countOf(used.length, "cell")}, and an edge is two vertices and a weight`;
    const remedy = used.length > 3 ? NAME_COLUMNS : "separate them with spaces, commas, semicolons or tabs";
    throw new FormatError("malformed", reason, [table.place(firstRow)], remedy);
  }
  checkUnused(table, firstRow, used);
  const [source, target, weight] = used;
  const layout = { firstRow, width: table.filledWidth(firstRow), source, target, weight, isNamed: false };
  if (firstRow === 1 && hasTriples && isCountLine(table, [source, target])) return { ...layout, notes: [] };
  checkTitles(table, firstRow, [source, target]);
  const hasHeader = firstRow > 0 && filled(firstRow - 1) === used.length;
  const notes = titleNotes(table, hasHeader ? firstRow - 1 : firstRow);
  if (hasHeader) notes.push(`line ${table.lines[firstRow - 1]}: taken for a header of source, target and weight`);
  return { ...layout, notes };
}

/** A column that is passed over for being empty in the first edge must be empty in all. */
function checkUnused(table: Table, firstRow: number, used: readonly number[]): void {
  if (table.filledWidth(firstRow) === used.length) return;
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
  if (cells.length !== 2 || !cells.every((cell) => /^\d+$/.test(cell))) return false;
  const [vertexCount, edgeCount] = cells.map(Number);
  const found = table.rowCount - 1;
  const labelCount = labelsFrom(table, 1, ends).size;
  if (edgeCount > found && vertexCount >= labelCount) {
    const reason = `this header declares ${cells[1].slice(0, 30)} edges, and the file ends after ${found}`;
    throw new FormatError("truncated", reason, [table.place(0)], "if the line is an edge, give it a weight");
  }
  return edgeCount === found && vertexCount === labelCount;
}

/** A row that names vertices is a faulty edge, and must not be passed over as a title. */
function checkTitles(table: Table, firstRow: number, ends: readonly number[]): void {
  if (firstRow === 0) return;
  const labels = labelsFrom(table, firstRow, ends);
  const areLetters = [...labels].every((label) => /^\D$/.test(label));
  const isLabel = (cell: string): boolean => labels.has(cell) || isNumber(cell) || (areLetters && cell.length === 1);
  for (let row = 0; row < firstRow; row++) {
    const cells = table.row(row);
    const named = ends.filter((column) => isLabel(table.cell(row, column))).length;
    const isShort = cells.length <= table.filledWidth(firstRow);
    const namesVertices = named === 2 || (isShort && ends.some((column) => labels.has(table.cell(row, column))));
    const isHeading = findWeights(cells).length > 0 && !ends.some((column) => labels.has(table.cell(row, column)));
    if (!namesVertices || isHeading) continue;
    const remedy = "if the line is a title or a header, start it with #";
    const reason =
      cells.length === 3
        ? `${quote(cells[2])} is not a number`
        : `the row has ${countOf(cells.length, "cell")}, and those below have ${table.filledWidth(firstRow)}`;
    throw new FormatError(cells.length === 3 ? "bad-number" : "malformed", reason, [table.place(row)], remedy);
  }
}

/** The first of the top rows that passes, or else the very first, so that reading it names its fault. */
function firstRowWhere(table: Table, passes: (row: number) => boolean): number {
  for (let row = 0; row < Math.min(table.rowCount, TOP_ROWS); row++) if (passes(row)) return row;
  return 0;
}

function hasNumber(table: Table, firstRow: number, column: number): boolean {
  return table.lines.slice(firstRow, firstRow + TOP_ROWS).some((_, at) => isNumber(table.cell(firstRow + at, column)));
}

function labelsFrom(table: Table, firstRow: number, columns: readonly number[]): Set<string> {
  const labels = new Set<string>();
  for (let row = firstRow; row < table.rowCount && labels.size <= LIMITS.vertices; row++) {
    for (const column of columns) labels.add(table.cell(row, column));
  }
  labels.delete("");
  return labels;
}
