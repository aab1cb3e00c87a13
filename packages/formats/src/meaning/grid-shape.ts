/** What the pattern of a grid's cells says of it. */
import { quote } from "@bvn/internal/text";
import { isCounting } from "../cells/headings";
import { placeInRows } from "../cells/places";
import { FormatError } from "../error";
import type { Weight } from "../input";
import type { Grid, Mark } from "../layout/layout";
import { areEqual } from "./repeats";

/** Mirror images this near, as a share of their size, differ by rounding. It only raises a question. */
const NEARLY = 1e-6;

export interface Shape {
  /** Whether rows and columns are the same things, in the same order. */
  readonly isOneSet: boolean;
  /** Whether a number stands where a row meets its own column. */
  readonly hasDiagonal: boolean;
  /** Whether each entry equals the one across the diagonal, whatever the names. */
  readonly isSymmetric: boolean;
  readonly isNearlySymmetric: boolean;
  /** Whether there are pairs, and none has an entry in both directions. */
  readonly isOneWay: boolean;
  /** For one triangle of a symmetric matrix: what fills the other. A pivot lacks its first column and its last row. */
  readonly triangle?: "blanks" | "zeros";
}

export function shapeOf(grid: Grid): Shape {
  const { rows, columns, rowNames, columnNames, entries, hasZeros } = grid;
  const own = ownColumns(grid);
  const isOneSet = rows === columns && (own === undefined || own.every((column, row) => column === row));
  const ownOf = (row: number): number => own?.[row] ?? (rows === columns ? row : -1);
  const hasDiagonal = entries.some(([row, column]) => ownOf(row) === column);
  const { isSymmetric, isNearlySymmetric, isOneWay } = rows === columns ? compareHalves(grid) : NO_HALVES;
  const sides = new Set(entries.map(([row, column]) => Math.sign(row - column)));
  const shape = { isOneSet, hasDiagonal, isSymmetric, isNearlySymmetric, isOneWay: isOneSet && isOneWay };
  if (sides.has(1) && sides.has(-1)) return shape;
  const filling = hasZeros[sides.has(1) ? "above" : "below"] ? "zeros" : "blanks";
  if (isOneSet) return isOneWay ? { ...shape, triangle: filling } : shape;
  const shared = own?.filter((column) => column >= 0).length ?? 0;
  const isPivot =
    rowNames &&
    columnNames &&
    !hasDiagonal &&
    shared > 0 &&
    shared >= Math.min(rows, columns) / 2 &&
    entries.length > 1;
  return isPivot ? { ...shape, isSymmetric: false, triangle: filling } : shape;
}

/** For each row, the column of the same name, or −1. Nothing if a side has no names of its own. */
function ownColumns({ rowNames, columnNames }: Grid): number[] | undefined {
  if (!rowNames || !columnNames) return undefined;
  const columnOf = new Map(columnNames.map((name, column) => [name, column]));
  const own = rowNames.map((name) => columnOf.get(name) ?? -1);
  const isIndexed = isCounting(rowNames) && !columnNames.some((name) => /^\d+$/.test(name));
  return isIndexed ? undefined : own;
}

const NO_HALVES = { isSymmetric: false, isNearlySymmetric: false, isOneWay: false };

function compareHalves({ entries, rows }: Grid): typeof NO_HALVES {
  const above = new Map<number, Weight>();
  for (const [row, column, value] of entries) if (row < column) above.set(row * rows + column, value);
  let [below, facing, equal, near] = [0, 0, 0, 0];
  for (const [row, column, value] of entries) {
    if (row <= column) continue;
    below++;
    const mirror = above.get(column * rows + row);
    if (mirror === undefined) continue;
    facing++;
    const isEqual = areEqual(mirror, value);
    if (isEqual) equal++;
    const isRounded = typeof value === "string" && Math.abs(Number(mirror) / Number(value) - 1) < NEARLY;
    if (isEqual || isRounded) near++;
  }
  const isFull = below === above.size;
  return {
    isSymmetric: isFull && equal === below,
    isNearlySymmetric: isFull && near === below,
    isOneWay: facing === 0 && below + above.size > 0,
  };
}

/**
 * Throws for a sign that cannot stand for an empty cell, and says how the others were read. A dash always can, and so
 * can any sign that fills the diagonal or the spare triangle. For costs, so can `inf` and `null`.
 */
export function checkMarks(grid: Grid, shape: Shape, areCosts: boolean): string[] {
  const { marks, rowNames, columnNames, rows } = grid;
  const onDiagonal = marks.filter(({ row, column }) => row === column);
  const fillsDiagonal = shape.isOneSet && onDiagonal.length === rows;
  const sideOf = ({ row, column }: Pick<Mark, "row" | "column">): number => Math.sign(row - column);
  const [filled = 0] = grid.entries.map(([row, column]) => sideOf({ row, column })).filter(Boolean);
  const isPartOfShape = (mark: Mark): boolean =>
    (fillsDiagonal && sideOf(mark) === 0) ||
    (shape.triangle === "blanks" && sideOf(mark) === -filled && mark.text[0] !== "#");
  const others = marks.filter((mark) => !isPartOfShape(mark));
  const isEmpty = ({ text }: Mark): boolean =>
    /^[-–—−·.]+$/.test(text) ||
    (areCosts && /^(?:[+-]?(?:inf|infinity|∞)|null|none|n\/?a)$/i.test(text)) ||
    (rowNames !== undefined && columnNames !== undefined && /^(?:nan|n\/?a|<na>|null|none)$/i.test(text));
  const bad = others.find((mark) => !isEmpty(mark));
  if (bad) {
    const { line, row, column, text } = bad;
    const cause = /nan|inf|∞/i.test(text) ? "is not a finite number" : "is not a number";
    const place = { ...placeInRows([], row, column), line };
    throw new FormatError("bad-number", `${quote(text)} ${cause}`, [place], "leave the cell empty if it holds nothing");
  }
  return others
    .slice(0, 1)
    .map(
      ({ line, text }) =>
        `line ${line}: ${quote(text)} and its like were read as ${areCosts ? "forbidden" : "empty"} cells`,
    );
}
