import { quote } from "@bvn/internal/text";
import { type Attributes, attributeWeights } from "../cells/attributes";
import { directionOf, folded } from "../cells/headings";
import { isNumber, NumberReader } from "../cells/numbers";
import { placesOnLines } from "../cells/places";
import { range, type Table, titleOmissions } from "../cells/table";
import { Vertices } from "../cells/vertices";
import { FormatError, overLimit } from "../error";
import { LIMITS } from "../limits";
import { countOf, joinWords } from "../words";
import type { Account, PairList, Question } from "./layout";
import type { ListFrame } from "./list-frame";

/** A key and its value in an attribute dictionary, as NetworkX's `write_edgelist` prints it. */
const ATTRIBUTE = /['"]([^'"]*)['"]: *(?:np\.\w+\()?['"]?([^,'")}]*)/g;

/** Reads the pairs of a table. Labels stay text. */
export function readList(table: Table, frame: ListFrame, question: Question): PairList {
  const { firstRow, source, target, weight, headings } = frame;
  const count = table.rowCount - firstRow;
  if (count === 0) throw new FormatError("empty", "there are no edges below the header", [table.place(firstRow - 1)]);
  if (count > LIMITS.edges) throw overLimit(LIMITS.edges, "edge");
  const groupColumns = findGroupColumns(table, frame, question);
  const account = {
    ...accountOf(
      table,
      frame,
      groupColumns.map(([, column]) => column),
    ),
    notes: [] as string[],
  };
  const { notes } = account;
  const placeOf = placesOnLines(Int32Array.from(table.lines).subarray(firstRow));
  const written = (edge: number): string => (weight === undefined ? "1" : table.cell(firstRow + edge, weight));
  let cellAt = written;
  if (hasDictionaries(count, written)) {
    const attributesOf = dictionaryReader(written);
    const ends = `${source + 1},${target + 1}`;
    const weights = attributeWeights({ count, attributesOf, placeOf, chosen: frame.attribute, ends }, notes);
    cellAt = (edge) => weights[edge];
  }
  const decimal = question.decimal ?? table.decimal;
  const numbers = new NumberReader({ count, cellAt, placeOf, decimal, semicolons: table.separator === ";", notes });
  const vertices = new Vertices();
  const edges: PairList["edges"] = [];
  for (let row = firstRow; row < table.rowCount; row++) {
    checkRow(table, frame, row);
    const u = vertices.add(table.cell(row, source));
    const v = vertices.add(table.cell(row, target));
    edges.push([u, v, numbers.read(row - firstRow)]);
  }
  if (weight === undefined) notes.push("there are no weights, so every edge weighs 1");
  if (!headings && !frame.hasCounts && question.header === undefined && mayBeHeader(edges, vertices.labels, frame)) {
    notes.push(`line ${table.lines[firstRow]}: read as an edge; if it is a header, pass --header`);
  }
  const lost = table.tightComments.find(({ cells }) =>
    weight === undefined ? cells.length === 2 : cells.length <= frame.width && isNumber(cells[weight] ?? ""),
  );
  if (lost) notes.push(`line ${lost.line}: skipped as a comment; if it is an edge, put its first label in quotes`);
  const direction = headings ? directionOf(headings[source] ?? "", headings[target] ?? "") : "none";
  const groups = Object.fromEntries(
    groupColumns.map(([axis, column]) => [axis, table.column(column, firstRow, count)]),
  );
  return { kind: "list", vertices: vertices.labels, edges, placeOf, direction, groups, ...account };
}

function findGroupColumns(table: Table, { headings = [] }: ListFrame, question: Question): [string, number][] {
  return (["rowGroups", "columnGroups"] as const).flatMap((axis): [string, number][] => {
    const heading = question[axis];
    if (heading === undefined) return [];
    const column = headings.map(folded).indexOf(folded(heading));
    if (column >= 0) return [[axis, column]];
    throw new FormatError("malformed", `no column, and no file, has the name ${quote(heading)}`, [table.place(0)]);
  });
}

function accountOf(table: Table, frame: ListFrame, groupColumns: readonly number[]): Account {
  const { firstRow, source, target, weight, headings, titleRows, hasCounts } = frame;
  const used = weight === undefined ? [source, target] : [source, target, weight];
  const names = (columns: readonly number[]): string =>
    joinWords(
      columns.map((column) => (headings?.[column] ? quote(headings[column]) : String(column + 1))),
      "and",
    );
  const unused = range(0, Math.max(headings?.length ?? 0, table.filledWidth(firstRow))).filter(
    (column) =>
      !used.includes(column) && !groupColumns.includes(column) && table.column(column, firstRow).some(Boolean),
  );
  const details = [
    headings ? `the columns ${names(used)}` : hasCounts ? `line ${table.lines[0]} gives the counts` : "no header",
  ];
  if (!headings && unused.length > 0) details.push(`the columns ${names(used)}`);
  const omissions = titleOmissions(table, titleRows);
  if (unused.length > 0)
    omissions.push(`column${unused.length > 1 ? "s" : ""} ${names(unused.slice(0, 20))}: left out`);
  return { details, omissions };
}

function hasDictionaries(count: number, written: (edge: number) => string): boolean {
  for (let edge = 0; edge < count; edge++) if (written(edge)[0] === "{") return true;
  return false;
}

/** A cell that is no dictionary is the weight itself. */
function dictionaryReader(written: (edge: number) => string): (edge: number) => Attributes {
  let keys: readonly string[] = [];
  return (edge) => {
    const cell = written(edge);
    const pairs = cell[0] === "{" && cell.endsWith("}") ? [...cell.matchAll(ATTRIBUTE)] : [["", "weight", cell]];
    if (pairs.length !== keys.length || pairs.some(([, key], at) => key !== keys[at]))
      keys = pairs.map(([, key]) => key);
    return { keys, valueAt: (at) => pairs[at][2] };
  };
}

/** Whether the first edge joins two words that never come again, where nothing else shows that it is an edge. */
function mayBeHeader(edges: PairList["edges"], labels: PairList["vertices"], { weight }: ListFrame): boolean {
  const ends = edges[0].slice(0, 2);
  const isWord = (label: unknown): boolean => /^\D{2}/.test(String(label));
  const hasDigit = (label: unknown): boolean => /\d/.test(String(label));
  if (edges.length < 2 || !ends.every(isWord)) return false;
  if (edges.some(([u, v], at) => at > 0 && (ends.includes(u) || ends.includes(v)))) return false;
  if (weight === undefined && !(ends.some(hasDigit) && labels.slice(2).some(hasDigit))) return true;
  return labels.length < 2 * edges.length || !labels.slice(2).some(isWord);
}

function checkRow(table: Table, { width, source, target, weight }: ListFrame, row: number): void {
  if (table.filledWidth(row) > width) {
    const reason = `the row has ${countOf(table.filledWidth(row), "cell")}, and ${width} were expected`;
    const remedy = `put quotes round a cell that holds ${table.separator === " " ? "a space" : "the separator"}`;
    throw new FormatError("malformed", reason, [table.place(row)], remedy);
  }
  let missing: string | undefined;
  if (table.cell(row, source) === "") missing = "the first vertex";
  else if (table.cell(row, target) === "") missing = "the second vertex";
  else if (weight !== undefined && table.cell(row, weight) === "") missing = "the weight";
  if (missing) {
    const remedy = "complete the edge, or remove it";
    throw new FormatError("malformed", `${missing} is missing`, [table.place(row)], remedy);
  }
}
