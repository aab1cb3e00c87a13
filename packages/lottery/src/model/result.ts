import type { Rational } from "@bvn/rational";
import type { Groups } from "./options";

/** A cell that is not zero, counted from 0. */
export type Cell = [row: number, column: number, count: number];

/** A table of whole numbers, and its chance. */
export interface AllocationTerm {
  readonly coefficient: Rational;
  readonly cells: Cell[];
}

/** What every result says of its table. */
export interface Outline {
  readonly rows: number;
  readonly columns: number;
  readonly rowGroups?: Groups;
  readonly columnGroups?: Groups;
  /** Whether each cell's mean is exactly its entry. */
  readonly exact: boolean;
  /** The largest gap between a cell's mean and its entry. */
  readonly error: number;
  /** One line for the user, when the table had to be treated as rounded and no tolerance was set. */
  readonly warning?: string;
}

/** A table as a mixture of whole-number tables. */
export interface Allocation extends Outline {
  readonly kind: "allocation";
  /** Always 1. */
  readonly total: Rational;
  /** The sum of the coefficients. It is 1 unless `maxTerms` cut the run short. */
  readonly covered: Rational;
  readonly terms: AllocationTerm[];
}

/** One whole-number table, with what it takes to draw it again. */
export interface AllocationDraw extends Outline {
  readonly kind: "draw";
  readonly seed: string;
  readonly method: number;
  /** The SHA-256 of the table and its groups, in hexadecimal. */
  readonly digest: string;
  /** Present if the options had them, since the draw depends on them. */
  readonly total?: Rational;
  readonly tolerance?: number;
  readonly cells: Cell[];
}
