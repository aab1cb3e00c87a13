/** Lists whose columns are named: by usual headings, or by the user. */
import { quote } from "@bvn/internal/text";
import { findWeights, isBookkeeping } from "@bvn/internal/weight-names";
import { findEnds, folded } from "../cells/headings";
import { isQuantity, isValue } from "../cells/numbers";
import { commonest, range, type Table, TOP_ROWS } from "../cells/table";
import { FormatError, type Place } from "../error";
import { joinWords } from "../words";
import type { Question } from "./layout";
import { checkTitles, firstRowWhere, headingsAt, type ListFrame, labelsFrom } from "./list-frame";

export interface Header {
  readonly headings: string[];
  readonly place: Place;
  /** −1 for a header that is written as a comment. */
  readonly row: number;
}

/** The frame below a header with usual names for the two ends, if there is one. */
export function findNamedList(table: Table, question: Question): ListFrame | undefined {
  if (question.header === false) return undefined;
  for (const header of possibleHeaders(table)) {
    const ends = findEnds(header.headings);
    if (!ends || !(question.header || isHeader(table, header, ends))) continue;
    return frameBelow(table, header, [...ends, ...weightColumn(table, header, ends, question)]);
  }
  return undefined;
}

/** The frame of the columns that the user gives by heading or by number. */
export function chosenList(table: Table, columns: readonly string[], { header }: Question): ListFrame {
  const isPosition = (column: string): boolean => /^[1-9]\d*$/.test(column);
  const hasDictionaries = table.cell(table.rowCount - 1, 2)[0] === "{";
  if (columns.every((column, at) => isPosition(column) || (at === 2 && hasDictionaries))) {
    const attribute = columns.find((column) => !isPosition(column));
    const [source, target, weight] = columns.map((column) => (column === attribute ? 2 : Number(column) - 1));
    const isEdge = (row: number): boolean =>
      weight === undefined ? !findEnds(table.row(row)) : hasDictionaries || isQuantity(table.cell(row, weight));
    const found = header === false ? 0 : firstRowWhere(table, isEdge);
    const firstRow = (header ?? table.hasHeader) ? Math.max(found, 1) : found;
    checkTitles(table, header ? firstRow - 1 : firstRow, firstRow, [source, target]);
    const headings = firstRow > 0 ? headingsAt(table, firstRow - 1) : undefined;
    const width = Number.POSITIVE_INFINITY;
    return { firstRow, width, source, target, weight, attribute, headings, titleRows: firstRow - 1, isNamed: true };
  }
  for (const candidate of possibleHeaders(table)) {
    const headings = candidate.headings.map(folded);
    const places = columns.map((column) => headings.indexOf(folded(column)));
    if (!places.includes(-1)) return { ...frameBelow(table, candidate, places), isNamed: true };
  }
  const reason = `no header has the columns ${joinWords(columns.map(quote), "and")}`;
  throw new FormatError("malformed", reason, [table.place(0)], "check --columns against the file");
}

/** The column of weights, if there is one: that of a usual name, or else the only other one that holds amounts. */
export function weightColumn(table: Table, header: Header, ends: readonly number[], question: Question): number[] {
  const groups = [question.rowGroups, question.columnGroups].flatMap((heading) => (heading ? [folded(heading)] : []));
  const headings = header.headings.map((heading, column) =>
    ends.includes(column) || groups.includes(folded(heading)) ? "" : heading,
  );
  const named = findWeights(headings);
  const holdsAmounts = (column: number): boolean =>
    !isBookkeeping(headings[column]) &&
    table.column(column, header.row + 1, TOP_ROWS).some((cell) => /\d/.test(cell) && isQuantity(cell));
  const weights = named.length > 0 ? named : range(0, headings.length).filter(holdsAmounts);
  if (weights.length <= 1) return weights;
  const names = weights.slice(0, 5).map((column) => quote(headings[column]));
  const remedy = "choose with --columns SOURCE,TARGET,WEIGHT";
  throw new FormatError("ambiguous", `the weights could be ${joinWords(names, "or")}`, [header.place], remedy);
}

function* possibleHeaders(table: Table): Generator<Header> {
  for (let row = 0; row < Math.min(table.rowCount, TOP_ROWS); row++) {
    yield { headings: headingsAt(table, row), place: table.place(row), row };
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
  // pandas calls a column with no name 0.
  const isNameless = headings[source].length > 1 && headings.at(-1) === "0";
  if (!hasWeight && !isNameless && headings.some(isValue)) return false;
  if (row + 1 < table.rowCount && !hasWeight && commonest(table, row + 1, (at) => table.width(at)) < headings.length) {
    return false;
  }
  if (hasWeight && headings[source].length > 1) return true;
  if (row > 0 && headings[source].length === 1 && table.filledWidth(row - 1) === headings.length) return false;
  const labels = labelsFrom(table, row + 1, [0, source, target]);
  return !labels.has(headings[source]) && !labels.has(headings[target]);
}

function frameBelow(table: Table, { headings, row }: Header, [source, target, weight]: number[]): ListFrame {
  const labels = row > 0 ? labelsFrom(table, row + 1, [source, target]) : new Set<string>();
  for (let above = 0; above < row; above++) {
    if (labels.has(table.cell(above, source)) && labels.has(table.cell(above, target))) {
      throw new FormatError("malformed", "an edge stands above the header", [table.place(above)], "move it below");
    }
  }
  // A matrix, too, may have u and v among the names of its columns.
  const isNamed = headings[source].length > 1 || headings.length <= 3;
  return { firstRow: row + 1, width: headings.length, source, target, weight, headings, titleRows: row, isNamed };
}
