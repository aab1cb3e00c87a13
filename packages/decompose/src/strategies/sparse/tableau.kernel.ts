import { type AmountArray, newAmounts, TWO, toAmount, ZERO } from "@bvn/internal/double";
import { range } from "../../model/integers";
import type { Term } from "./position.kernel";

/** The entries are determinants of zeros and ones. By Hadamard's bound, up to this order doubles hold them. */
export const MOST_ROWS: number = 32;

/**
 * A simplex tableau: each matching, and the weights, as a combination of a basis of the matchings. It pivots only on
 * ±1, so its entries and its coefficients stay whole.
 */
export class Tableau {
  readonly rowCount: number;
  readonly columnCount: number;
  termCount: number = 0;
  /** The rows by rising amount. */
  private readonly rising: Int32Array;
  private readonly entering: Float64Array;

  /** A tableau whose basis holds the terms, if such pivots reach one. */
  static around(terms: readonly Term[], others: readonly Int32Array[], weights: AmountArray): Tableau | undefined {
    const matchings = [...terms.map((term) => term.matching), ...others];
    const entries = new Float64Array(matchings.length * weights.length);
    for (const [column, matching] of matchings.entries()) {
      for (const edge of matching) entries[column * weights.length + edge] = 1;
    }
    const byEdge = new Tableau(matchings, entries, weights.slice(), new Int32Array(weights.length).fill(-1));
    let rank = 0;
    for (let column = 0; column < matchings.length; column++) {
      const row = byEdge.basis.findIndex((basic, at) => basic < 0 && Math.abs(byEdge.entry(at, column)) === 1);
      if (row < 0 && column < terms.length) return undefined;
      if (row < 0) continue;
      if (++rank > MOST_ROWS) return undefined;
      byEdge.pivot(row, column);
    }
    return byEdge.withoutSpareRows();
  }

  private constructor(
    private readonly matchings: readonly Int32Array[],
    /** Column after column. */
    private readonly entries: Float64Array,
    private readonly amounts: AmountArray,
    /** The column that each row stands for, or −1. */
    private readonly basis: Int32Array,
  ) {
    this.rowCount = basis.length;
    this.columnCount = matchings.length;
    this.rising = range(this.rowCount);
    this.entering = new Float64Array(this.rowCount);
    this.sortRows();
  }

  terms(): Term[] {
    const terms = Array.from(this.basis, (column, row) => ({
      matching: this.matchings[column],
      amount: this.amounts[row],
    }));
    return terms.filter(({ amount }) => amount > ZERO);
  }

  /**
   * The number of terms once the column has entered, or 0 if it cannot. Entries past 2 are rare and may go unseen here,
   * so that a few of the lightest rows give the answer.
   */
  termsAfter(column: number): number {
    const { rising, amounts, rowCount } = this;
    let termCount = this.termCount + 1;
    let at = 0;
    for (; at < rowCount && this.entry(rising[at], column) <= 0; at++) {
      if (amounts[rising[at]] === ZERO && this.entry(rising[at], column) < 0) termCount++;
    }
    if (at === rowCount || this.entry(rising[at], column) > 1 || this.basis[rising[at]] === column) return 0;
    const step = amounts[rising[at]];
    if (step === ZERO) return this.termCount;
    for (; at < rowCount && amounts[rising[at]] <= TWO * step; at++) {
      const left = amounts[rising[at]] - toAmount(this.entry(rising[at], column)) * step;
      if (left < ZERO) return 0;
      if (left === ZERO) termCount--;
    }
    return termCount;
  }

  /** Takes as much as it can of a column that `termsAfter` allows, unless that would not be a whole amount. */
  enter(column: number): void {
    const { rising, amounts } = this;
    const leaving = rising[rising.findIndex((row) => this.entry(row, column) > 0)];
    if (rising.every((row) => toAmount(this.entry(row, column)) * amounts[leaving] <= amounts[row])) {
      this.pivot(leaving, column);
    }
  }

  private entry(row: number, column: number): number {
    return this.entries[column * this.rowCount + row];
  }

  private pivot(pivotRow: number, column: number): void {
    const { entries, amounts, entering, rowCount } = this;
    const sign = this.entry(pivotRow, column);
    // With 1 less in the pivot's place, subtracting multiples of the column also divides the pivot's row by it.
    for (let row = 0; row < rowCount; row++) entering[row] = this.entry(row, column) - (row === pivotRow ? 1 : 0);
    for (let base = 0; base < entries.length; base += rowCount) {
      const factor = sign * entries[base + pivotRow];
      if (factor !== 0) for (let row = 0; row < rowCount; row++) entries[base + row] -= factor * entering[row];
    }
    const step = toAmount(sign) * amounts[pivotRow];
    for (let row = 0; row < rowCount; row++) amounts[row] -= step * toAmount(entering[row]);
    this.basis[pivotRow] = column;
    this.sortRows();
  }

  /** Insertion sort, as a pivot changes the order little. It also counts the terms. */
  private sortRows(): void {
    const { rising, amounts } = this;
    this.termCount = 0;
    for (let sorted = 0; sorted < rising.length; sorted++) {
      const row = rising[sorted];
      let at = sorted;
      for (; at > 0 && amounts[rising[at - 1]] > amounts[row]; at--) rising[at] = rising[at - 1];
      rising[at] = row;
      if (amounts[row] > ZERO) this.termCount++;
    }
  }

  /** Drops the rows that stand for no column, and the matchings that need them. */
  private withoutSpareRows(): Tableau {
    const { basis } = this;
    const rows = [...basis.keys()].filter((row) => basis[row] >= 0);
    const isSpanned = (column: number): boolean =>
      basis.every((basic, row) => basic >= 0 || this.entry(row, column) === 0);
    const columns = [...this.matchings.keys()].filter(isSpanned);
    const amounts = newAmounts(rows.length);
    for (const [at, row] of rows.entries()) amounts[at] = this.amounts[row];
    return new Tableau(
      columns.map((column) => this.matchings[column]),
      Float64Array.from(columns.flatMap((column) => rows.map((row) => this.entry(row, column)))),
      amounts,
      Int32Array.from(rows, (row) => columns.indexOf(basis[row])),
    );
  }
}
