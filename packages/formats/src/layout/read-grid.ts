import { quote } from "@bvn/internal/text";
import { isNumber, isValue, isZero, NumberReader } from "../cells/numbers";
import { placeInRows, placesInRows } from "../cells/places";
import { range, type Table } from "../cells/table";
import { FormatError, overLimit } from "../error";
import { LIMITS } from "../limits";
import { isSign } from "./grid-body";
import type { GridFrame } from "./grid-frame";
import { alignNames } from "./grid-names";
import type { Entry, Grid, Mark, Question } from "./layout";

/** Stands for a row or a column that the table does not hold, as it has nothing in it. */
const BLANK = -1;

/** Reads the cells of a frame. An empty cell is no entry. */
export function readGrid(table: Table, frame: GridFrame, question: Question): Grid {
  const notes: string[] = [];
  const { headings, nameColumn, groupColumn, groupRow, omissions } = frame;
  const { order, ...names } = alignNames(
    {
      rowNames:
        nameColumn === undefined ? undefined : frame.rows.map((row) => table.cell(row, nameColumn).normalize("NFC")),
      columnNames: headings && frame.columns.map((column) => (headings[column] ?? "").normalize("NFC")),
    },
    notes,
  );
  const { rows, columns: inOrder, lines } = withBlankRows(table, frame);
  const columns = order?.map((column) => inOrder[column]) ?? inOrder;
  checkTriangle(table, frame);
  const shiftOf = (row: number): number =>
    frame.isUpperTriangle ? (columns.at(-1) ?? 0) + 1 - table.width(rows[row]) : 0;
  const cellAt = (row: number, column: number): string => {
    const place = columns[column] - shiftOf(row);
    return rows[row] === BLANK || (shiftOf(row) > 0 && place < frame.columns[0]) ? "" : table.cell(rows[row], place);
  };
  const isMark = (cell: string): boolean => !/^\d/.test(cell) && (isSign(cell) || (isValue(cell) && !isNumber(cell)));
  const width = columns.length;
  const numbers = new NumberReader({
    count: rows.length * width,
    cellAt(index) {
      const cell = cellAt(Math.floor(index / width), index % width);
      return cell === "" || isMark(cell) ? "0" : cell;
    },
    placeOf: (index) => placeInRows(lines, Math.floor(index / width), index % width),
    decimal: question.decimal ?? table.decimal,
    semicolons: table.separator === ";",
    notes,
  });
  const marks: Mark[] = [];
  const hasZeros = { below: false, above: false };
  const readEntries = (keepsZeros: boolean): Pick<Grid, "entries" | "placeOf"> => {
    const entries: Entry[] = [];
    for (let row = 0; row < rows.length; row++) {
      for (let column = 0; column < width; column++) {
        const cell = cellAt(row, column);
        if (cell === "") continue;
        if (isMark(cell)) {
          if (!keepsZeros) marks.push({ row, column, text: cell, line: lines[row] });
          continue;
        }
        const value = numbers.read(row * width + column);
        if (keepsZeros || !isZero(value)) entries.push([row, column, value]);
        else if (row !== column) hasZeros[row > column ? "below" : "above"] = true;
      }
      if (entries.length > LIMITS.edges) throw overLimit(LIMITS.edges, "entry", [{ line: lines[row] }]);
    }
    return { entries, placeOf: placesInRows(lines, entries) };
  };
  return {
    kind: "grid",
    rows: rows.length,
    columns: width,
    ...readEntries(false),
    withZeros: () => readEntries(true),
    marks,
    hasZeros,
    ...names,
    rowGroups: groupColumn === undefined ? undefined : rows.map((row) => table.cell(row, groupColumn)),
    columnGroups: groupRow === undefined ? undefined : columns.map((column) => table.cell(groupRow, column)),
    details: [describeNames(frame)],
    omissions: [...omissions],
    notes,
  };
}

/** A square with no names may have rows with nothing in them, which a table does not hold. */
function withBlankRows(
  table: Table,
  frame: GridFrame,
): { rows: number[]; columns: readonly number[]; lines: number[] } {
  const held = frame.rows.map((row) => [table.lines[row], row]);
  const blank = table.blankLines.filter((line) => line > (table.lines[frame.rows[0] - 1] ?? 0));
  const width = table.width(frame.rows[0]);
  const isMended = frame.nameColumn === undefined && frame.rows.length < width && held.length + blank.length === width;
  const all = isMended
    ? [...held, ...blank.map((line) => [line, BLANK])].sort(([left], [right]) => left - right)
    : held;
  const columns = isMended && !frame.headings ? range(0, width) : frame.columns;
  return { rows: all.map(([, row]) => row), columns, lines: all.map(([line]) => line) };
}

/** A ragged triangle with no names does not say whether its diagonal is there, unless that is zero. */
function checkTriangle(table: Table, { rows, headings, isUpperTriangle, nameColumn }: GridFrame): void {
  if (
    headings ||
    table.width(rows[0]) === table.width(rows[rows.length - 1]) ||
    table.filledWidth(rows[0]) > 2 === !isUpperTriangle
  )
    return;
  const onDiagonal = (row: number): string =>
    table.cell(row, isUpperTriangle ? (nameColumn ?? -1) + 1 : table.width(row) - 1);
  const row = rows.find((each) => isNumber(onDiagonal(each)) && !isZero(onDiagonal(each)));
  if (row === undefined) return;
  const reason = `the rows form a triangle, and ${quote(onDiagonal(row))} may lie on its diagonal or beside it`;
  throw new FormatError(
    "ambiguous",
    reason,
    [table.place(row)],
    "name the rows and columns, or fill the rows up with empty cells",
  );
}

function describeNames({ headings, nameColumn }: GridFrame): string {
  if (nameColumn === undefined) return headings ? "names from the header" : "no header";
  return `${headings ? "names from the header and" : "no header; names from"} column ${nameColumn + 1}`;
}
