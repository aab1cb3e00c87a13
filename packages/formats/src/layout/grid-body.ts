/** Finds the rows of a table that hold a grid's numbers, and the header above them. */
import { areDistinct, isCounting, isWhole } from "../cells/headings";
import { isNumber, isValue, splitUnit } from "../cells/numbers";
import { commonest, range, SAMPLED_ROWS, type Table, TOP_ROWS } from "../cells/table";
import { FormatError } from "../error";
import { countOf } from "../words";

export interface Body {
  readonly firstRow: number;
  /** The row that may be a header, for its place and its words. */
  readonly headerRow?: number;
  /** The number of columns, names included. */
  readonly width: number;
  /** The columns that hold mostly text. */
  readonly textColumns: readonly number[];
  /** Whether each row is one cell shorter than the last, and so stands against the right edge. */
  readonly isUpperTriangle: boolean;
}

/** Whether a cell holds a sign that people write for nothing. */
export function isSign(cell: string): boolean {
  return /^(?:[-–—−]+|[xX×*·.])$/.test(cell);
}

/** Returns nothing for a table that has no numbers, and throws for a ragged one. */
export function findBody(table: Table, groupRow?: number): Body | undefined {
  const last = table.rowCount - 1;
  const isAmount = amountTest(table);
  const top = range(0, Math.min(table.rowCount, TOP_ROWS));
  const usual = Math.max(
    table.width(last),
    commonest(table, Math.min(last, 1), (row) => table.width(row)),
  );
  const isWords = (row: number): boolean => {
    const cells = table.row(row).filter(Boolean);
    return (
      cells.length >= Math.max(Math.min(2, usual - 1), 1) &&
      table.filledWidth(row) >= usual - 1 &&
      !cells.some(isAmount)
    );
  };
  const isData = (row: number): boolean => {
    const cells = table.row(row).filter(Boolean);
    const amounts = cells.filter((cell) => isAmount(cell) || isSign(cell)).length;
    const words = table.row(last).filter((cell) => cell !== "" && !isAmount(cell) && !isSign(cell)).length;
    if (!cells.some(isAmount)) return false;
    // Below a header, a row with a spoilt cell is still data, so that its fault is named.
    if (row > 0 && isWords(row - 1) && table.width(row) >= usual && 2 * amounts >= cells.length - words) return true;
    return amounts > cells.length / 2 || (cells.length - amounts <= Math.max(words, 1) && table.width(row) >= usual);
  };
  const firstData = top.find(isData);
  if (firstData === undefined) return undefined;
  // A title may hold a number, so a row of words further down is still the header.
  const isTitle = (row: number): boolean => table.row(row).filter(isNumber).length < 2;
  const isFullOfWords = (row: number): boolean => isWords(row) && table.row(row).filter(Boolean).length >= usual - 1;
  const later = top.find(
    (row) => row > firstData && row < last && row !== groupRow && isFullOfWords(row) && !table.row(row).some(isSign),
  );
  const hasTitleNumber =
    later !== undefined && range(firstData, later).every((row) => isTitle(row) && !isFullRow(table, row, usual));
  const start = hasTitleNumber ? later + 1 : firstData + (isPrintedHeader(table, firstData) ? 1 : 0);
  const { firstRow, headerRow } = lookAbove(table, start, groupRow);

  const { width, isUpperTriangle } = measure(table, firstRow);
  const textColumns = range(0, width).filter((column) => {
    const cells = table.column(column, firstRow, Math.ceil((20 * SAMPLED_ROWS) / width) + 2).filter(Boolean);
    const words = cells.filter(
      (cell) => !isAmount(cell) && !(isSign(cell) && (column > 0 || !/^x$/i.test(cell) || cells.some(isAmount))),
    );
    return words.length > cells.length / 2;
  });
  return { firstRow, headerRow, width, textColumns, isUpperTriangle };
}

/** Where the last cell has a unit, so may every other. Elsewhere `8am` is a name. */
function amountTest(table: Table): (cell: string) => boolean {
  const unit = table
    .row(table.rowCount - 1)
    .slice(1)
    .map(splitUnit)
    .find(Boolean)?.unit;
  return unit === undefined ? isValue : (cell) => isValue(cell) || splitUnit(cell)?.unit === unit;
}

/** A print numbers its rows and columns, and has nothing above the numbers of the rows. */
function isPrintedHeader(table: Table, row: number): boolean {
  if (row + 1 === table.rowCount || table.width(row + 1) !== table.width(row) + 1) return false;
  const [cells, names] = [table.row(row), table.column(0, row + 1)];
  const areNames = cells.every(isWhole) && areDistinct(cells) && areDistinct(names);
  const isRagged = table.width(table.rowCount - 1) !== table.width(row + 1);
  return (
    areNames &&
    !isRagged &&
    (isCounting(cells) ||
      `${cells}` === `${names}` ||
      (table.separator === " " && !names.some(isValue) && cells.length > 1))
  );
}

function isFullRow(table: Table, row: number, width: number): boolean {
  return table.row(row).filter(Boolean).length >= width;
}

/** Passes over what may stand between a header and the first number: a name of the axis, units, or rows with no entry. */
function lookAbove(table: Table, firstData: number, groupRow?: number): Pick<Body, "firstRow" | "headerRow"> {
  const filled = (row: number): string[] => table.row(row).filter(Boolean);
  const isEmptyRow = (row: number): boolean =>
    table
      .row(row)
      .slice(1)
      .every((cell) => cell === "" || isSign(cell));
  const isUnits = (row: number): boolean => !areDistinct(filled(row)) && filled(row - 1).length >= filled(row).length;
  let headerRow = firstData - 1;
  while (headerRow > 0 && (headerRow === groupRow || isEmptyRow(headerRow) || isUnits(headerRow))) headerRow--;
  if (headerRow < 0) return { firstRow: firstData };
  if (headerRow < firstData - 1 && table.filledWidth(headerRow) < table.filledWidth(firstData) - 1) {
    return { firstRow: firstData, headerRow: firstData - 1 };
  }
  // pandas gives the name of the rows' axis a line of its own: in print, and below a header of several levels.
  const hasLevels = headerRow > 0 && !areDistinct(filled(headerRow - 1));
  const isData = (row: number): boolean =>
    isEmptyRow(row) && ((table.width(row) > 1 && !hasLevels) || table.row(headerRow).includes(table.cell(row, 0)));
  const isSigned = (row: number): boolean => isEmptyRow(row) && filled(row).length > 1;
  const corner = table.cell(firstData, 0);
  const lacksName = (row: number): boolean =>
    table.cell(row, 0) === "" && corner !== "" && !isValue(corner) && !isSign(corner);
  const isRow = (row: number): boolean => !lacksName(row) && (isData(row) || isSigned(row));
  return { firstRow: range(headerRow + 1, firstData).find(isRow) ?? firstData, headerRow };
}

function measure(table: Table, firstRow: number): Pick<Body, "width" | "isUpperTriangle"> {
  const rows = range(firstRow, table.rowCount);
  const step = table.width(firstRow + 1) - table.width(firstRow);
  if (
    rows.length > 2 &&
    Math.abs(step) === 1 &&
    rows.every((row, at) => table.width(row) === table.width(firstRow) + at * step)
  ) {
    return { width: table.width(step > 0 ? table.rowCount - 1 : firstRow), isUpperTriangle: step < 0 };
  }
  const usual = commonest(table, firstRow, (row) => table.width(row));
  const width = rows.reduce((most, row) => Math.max(most, Math.min(usual, table.filledWidth(row))), 0);
  const ragged = rows.find((row) => table.width(row) < width || table.filledWidth(row) > width);
  if (ragged === undefined) return { width: usual, isUpperTriangle: false };
  const found = table.width(ragged) < width ? table.width(ragged) : table.filledWidth(ragged);
  throw new FormatError("malformed", `the row has ${countOf(found, "cell")}, and others have ${width}`, [
    table.place(ragged),
  ]);
}
