// Linear algebra on columns of zeros and ones: quickly modulo a prime, and exactly where that gives a match.
// A relation over the rationals with no multiple of the prime in its denominators holds modulo the prime, so the quick
// test misses nothing.
import { Rational } from "@bvn/rational";

/** Products of two residues are exact in doubles. */
const PRIME = 2 ** 26 - 5;
/** By Hadamard's bound no determinant of zeros and ones up to this order reaches the prime, so none vanishes modulo it. */
export const LARGEST_SPAN: number = 19;

/** Gaussian elimination that can go back: level `d` is the columns and the target, with `d` columns divided out. */
export class Span {
  /** Column after column, the target last. Each level has one row fewer than the one before. */
  private readonly levels: Float64Array[] = [];
  private readonly rowCount: number;
  private readonly targetColumn: number;
  /** Entries computed so far. */
  work: number = 0;

  /** The target must be in the span of all the columns. */
  constructor(columns: readonly number[][], target: readonly bigint[]) {
    const rows = independentRows(columns);
    const residues = target.map((value) => Number(value % BigInt(PRIME)));
    this.rowCount = rows.length;
    this.targetColumn = columns.length;
    this.levels.push(Float64Array.from([...columns, residues].flatMap((column) => rows.map((row) => column[row]))));
    for (let depth = 0; depth < LARGEST_SPAN; depth++) this.levels.push(new Float64Array(this.levels[0].length));
  }

  /** Makes the next level, for the later columns only, by dividing this one out. False if it is already in the span. */
  add(depth: number, column: number): boolean {
    const { rowCount } = this;
    const pivotRow = this.firstNonZero(depth, column);
    if (pivotRow < 0) return false;
    const from = this.levels[depth];
    const to = this.levels[depth + 1];
    const base = column * rowCount;
    const pivot = from[base + pivotRow];
    for (let start = base + rowCount; start < from.length; start += rowCount) {
      const factor = from[start + pivotRow];
      for (let row = 0, kept = 0; row < rowCount - depth; row++) {
        if (row !== pivotRow) to[start + kept++] = residue(from[start + row] * pivot - from[base + row] * factor);
      }
    }
    this.work += (this.targetColumn - column) * (rowCount - depth);
    return true;
  }

  holdsTarget(depth: number): boolean {
    return this.firstNonZero(depth, this.targetColumn) < 0;
  }

  /** Whether the column is independent, and adding it would bring the target into the span. */
  wouldHoldTarget(depth: number, column: number): boolean {
    const pivotRow = this.firstNonZero(depth, column);
    if (pivotRow < 0) return false;
    const level = this.levels[depth];
    const base = column * this.rowCount;
    const target = this.targetColumn * this.rowCount;
    for (let row = 0; row < this.rowCount - depth; row++) {
      const minor = level[target + row] * level[base + pivotRow] - level[base + row] * level[target + pivotRow];
      if (residue(minor) !== 0) return false;
    }
    return true;
  }

  private firstNonZero(depth: number, column: number): number {
    const level = this.levels[depth];
    for (let row = 0; row < this.rowCount - depth; row++) if (level[column * this.rowCount + row] !== 0) return row;
    return -1;
  }
}

function residue(integer: number): number {
  return integer - PRIME * Math.floor(integer / PRIME);
}

/** The coefficients with which independent columns add up to the target, if there are any. */
export function solveExactly(columns: readonly number[][], target: readonly bigint[]): Rational[] | undefined {
  const rows = target.map((value, row) => [...columns.map((column) => BigInt(column[row])), value]);
  const pivots = eliminate(rows);
  if (pivots.length > columns.length) return undefined;
  return pivots.map((row, column) => Rational.of(rows[row][columns.length], rows[row][column]));
}

/** Rows that determine all the others. */
function independentRows(columns: readonly number[][]): number[] {
  return eliminate(columns[0].map((_, row) => columns.map((column) => BigInt(column[row]))));
}

/** Bareiss's fraction-free Gauss–Jordan elimination, in place. Returns the pivot rows, in the order of their columns. */
function eliminate(rows: bigint[][]): number[] {
  const pivots: number[] = [];
  let divisor = 1n;
  for (let column = 0; column < rows[0].length; column++) {
    const pivot = rows.findIndex((entries, row) => entries[column] !== 0n && !pivots.includes(row));
    if (pivot < 0) continue;
    const pivotRow = rows[pivot];
    for (const [row, entries] of rows.entries()) {
      if (row === pivot) continue;
      rows[row] = entries.map((entry, at) => (entry * pivotRow[column] - pivotRow[at] * entries[column]) / divisor);
    }
    divisor = pivotRow[column];
    pivots.push(pivot);
  }
  return pivots;
}
