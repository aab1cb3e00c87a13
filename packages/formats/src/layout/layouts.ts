/** Lists every layout that a table's cells allow, with the evidence against each. */
import { findWeights } from "@bvn/internal/weight-names";
import { areDistinct, isWhole } from "../cells/headings";
import { isNumber } from "../cells/numbers";
import { commonest, type Table } from "../cells/table";
import { FormatError } from "../error";
import { findGridFrames, type GridFrame } from "./grid-frame";
import { attempt, DOUBT, type Doubt, doubtsIf, faultyLayout, type Layout, type Question, wantsTable } from "./layout";
import { doEndsRecur, doubtsOnList } from "./list-evidence";
import type { ListFrame } from "./list-frame";
import { chosenList, findNamedList } from "./named-list";
import { findPlainLists } from "./plain-list";
import { readGrid } from "./read-grid";
import { readList } from "./read-list";

const EDGE_LIST_NAME = /\.(?:edges|edgelist|el|ncol)(?:\.gz)?$/i;
/** Fewer rows than this do not show that two columns hold identifiers. */
const LEAST_PAIRS = 8;
/** Nobody means a narrow table of more rows than this as a grid without saying so. */
const MOST_NARROW_ROWS = 10_000;

export function layoutsOf(table: Table, question: Question): Layout[] {
  if (table.rowCount === 0) {
    const remedy = table.tightComments.length > 0 ? "put quotes round a label that starts with # or %" : undefined;
    throw new FormatError("empty", "the file has only comments and blank rows", [], remedy);
  }
  const asList = (frame: ListFrame, doubts: readonly Doubt[] = []): Layout => ({
    selectors: { layout: "list", header: frame.headings !== undefined || frame.hasCounts === true },
    doubts,
    read: () => readList(table, frame, question),
  });
  if (question.columns) return [asList(chosenList(table, question.columns, question))];
  if (question.layout === "grid" || question.layout === "transposed" || question.rowNames)
    return gridLayouts(table, question, true);

  const named = findNamedList(table, question);
  if (named?.isNamed) return [asList(named)];
  const plain = named ? [{ frame: named, doubts: [] }] : attempt(() => findPlainLists(table, question));
  const wantsMatrix = question.as === "symmetric" || question.as === "permutation";
  const isSurelyList = question.layout === "list" || (EDGE_LIST_NAME.test(question.name ?? "") && !wantsMatrix);
  if (plain instanceof FormatError) {
    if (isSurelyList) throw plain;
    const fault = faultyLayout(
      plain,
      doubtsIf([isGridLike(table), 2 * DOUBT.absurd, "the rows are wide and hold numbers"]),
    );
    return [fault, ...gridLayouts(table, question, false)];
  }
  const lists = plain.map(({ frame, doubts }) => asList(frame, [...doubts, ...doubtsOnList(table, frame, question)]));
  const [{ frame }] = plain;
  const hasWeightHeading = `${findWeights(frame.headings ?? [])}` === `${frame.weight}`;
  const isLong = table.rowCount > MOST_NARROW_ROWS && lists[0].doubts.length === 0 && !wantsTable(question);
  return isSurelyList || hasWeightHeading || isLong ? lists : [...lists, ...gridLayouts(table, question, false)];
}

function gridLayouts(table: Table, question: Question, isAskedFor: boolean): Layout[] {
  const frames = attempt(() => findGridFrames(table, question));
  if (frames instanceof FormatError) {
    return [faultyLayout(frames, doubtsIf([!isGridLike(table), DOUBT.absurd, "the rows are as narrow as edges"]))];
  }
  if (frames.length === 0 && (isAskedFor || isGridLike(table))) {
    const reason = "a grid is numbers, with at most a header and one column of distinct names, and this table is not";
    return [
      faultyLayout(
        new FormatError(
          "malformed",
          reason,
          [table.place(0)],
          "if each row is a pair, name its columns with --columns",
        ),
      ),
    ];
  }
  return frames.flatMap((frame): Layout[] => {
    const { rows, columns, headings, nameColumn } = frame;
    const isSquare = rows.length === columns.length;
    const isFullyNamed =
      headings !== undefined && nameColumn !== undefined && !isWhole(table.cell(rows[0], nameColumn));
    const doubts = [...frame.doubts, ...doubtsIf([!isSquare && !isFullyNamed, DOUBT.unusual, "it is not square"])];
    const selectors = { layout: "grid", header: headings !== undefined, rowNames: nameColumn !== undefined } as const;
    const layout = { selectors, doubts, read: () => readGrid(table, frame, question) };
    if (isAskedFor || wantsTable(question)) return [layout];
    doubts.push(...doubtsOnShape(table, frame));
    if (isSquare || columns.length <= 3 || !startsWithPairs(table, frame)) return [layout];
    const reason = `the rows have ${columns.length} numbers each, and the first two look like the ends of edges`;
    const remedy = "name the columns with --columns, or pass --layout grid";
    return [faultyLayout(new FormatError("ambiguous", reason, [table.place(rows[0])], remedy))];
  });
}

/** Rows of two or three cells are edges, unless something speaks against that or for a grid. */
function doubtsOnShape(table: Table, { rows, columns, headings, nameColumn }: GridFrame): Doubt[] {
  const hasTextNames = nameColumn !== undefined && !isWhole(table.cell(rows[0], nameColumn));
  const isSquare = rows.length === columns.length;

  if (columns.length > (hasTextNames ? 2 : 3)) return [];
  const cellsOf = (column: number): string[] => table.column(column, rows[0], rows.length);
  const couldBeEnds = columns
    .slice(0, hasTextNames ? 1 : 2)
    .every((column) => cellsOf(column).every((cell) => Number.isInteger(Number(cell))));
  if (columns.length === 1)
    return doubtsIf([couldBeEnds && nameColumn !== undefined, DOUBT.strong, "it has one column"]);
  if (isSquare) return doubtsIf([hasTextNames && !headings, DOUBT.unusual, "only its rows have names"]);
  const hasNamesAndHeader = headings !== undefined && nameColumn !== undefined;
  const isPlainGrid = hasNamesAndHeader && (hasTextNames || columns.length === 2 || cellsOf(columns[2]).every(isWhole));
  return doubtsIf([couldBeEnds && !isPlainGrid, DOUBT.strong, "its rows have the shape of edges"]);
}

/** Whether the first two columns name pairs, none twice, of ends that come again and again. */
function startsWithPairs(table: Table, { rows, columns, nameColumn }: GridFrame): boolean {
  if (rows.length < LEAST_PAIRS || rows.length < 2 * columns.length || nameColumn !== undefined) return false;
  const [sources, targets] = [0, 1].map((at) => table.column(columns[at], rows[0]));
  const isProper = sources.every((source, at) => isWhole(source) && isWhole(targets[at]) && source !== targets[at]);
  return (
    isProper && areDistinct(sources.map((source, at) => `${source} ${targets[at]}`)) && doEndsRecur(sources, targets)
  );
}

/** Whether most rows have more cells than an edge, and the last is mostly numbers but for a name at its start. */
function isGridLike(table: Table): boolean {
  const cells = table.row(table.rowCount - 1).slice(1);
  const isNumeric = cells.filter((cell) => cell === "" || isNumber(cell)).length > (2 * cells.length) / 3;
  return isNumeric && commonest(table, 0, (row) => table.width(row)) > 3;
}
