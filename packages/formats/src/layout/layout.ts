/** The ways in which a file's cells can be arranged, and what speaks against each. */
import type { Direction } from "../cells/headings";
import { FormatError } from "../error";
import type { GraphFile, MatrixNames, Origin, ReadOptions, Weight } from "../input";
import type { Job, ReadForOptions } from "../reading";

/** What is asked of a file. `readInput` asks for a graph or a square matrix, with no job in mind. */
export interface Question extends ReadForOptions {
  readonly job: Job | "input";
}

/** The weights of evidence against a reading. Those of one reading add up, and the least sum wins. */
export const DOUBT = {
  slight: 1,
  unusual: 2,
  /** It has a faulty cell, or the job refuses it. So an unusual reading that works beats a usual one that does not. */
  invalid: 4,
  /** It loses even to a reading that is unusual and invalid. */
  strong: 7,
  /** Nobody would mean it, valid or not. */
  farFetched: 8,
  absurd: 12,
} as const;

/** One piece of evidence against a reading. */
export type Doubt = readonly [weight: number, reason: string];

export function weigh(doubts: readonly Doubt[]): number {
  return doubts.reduce((sum, [weight]) => sum + weight, 0);
}

/** The doubts whose conditions hold. */
export function doubtsIf(...cases: readonly (readonly [holds: boolean, ...Doubt])[]): Doubt[] {
  return cases.flatMap(([holds, ...doubt]) => (holds ? [doubt] : []));
}

/** What the line on a reading says after its kind and size. */
export interface Account {
  /** The header and the columns that were used. */
  readonly details: string[];
  /** What was left out. */
  readonly omissions: string[];
}

/** Pairs with their weights, before it is known whether they are edges or the cells of a table. */
export interface PairList extends Omit<GraphFile, "kind">, Account {
  readonly kind: "list";
  readonly direction: Direction;
  /** Whether the file declares that a pair may have several edges, so that `b a` after `a b` is another edge. */
  readonly isMultigraph?: boolean;
  /** For each pair, the group of its first or its second end, if those were asked for. */
  readonly groups?: Partial<Record<"rowGroups" | "columnGroups", string[]>>;
}

export type Entry = [row: number, column: number, value: Weight];

/** A cell that holds a sign in place of a number, such as `-`, `NA` or `inf`. */
export interface Mark {
  readonly row: number;
  readonly column: number;
  readonly text: string;
  readonly line: number;
}

/** Cells in rows and columns, before it is known whether they are a graph's, a matrix's or a table's. */
export interface Grid extends Origin, MatrixNames, Account {
  readonly kind: "grid";
  readonly rows: number;
  readonly columns: number;
  /** The numbers but for the zeros. */
  readonly entries: Entry[];
  readonly marks: readonly Mark[];
  /** Whether zeros are written out below the diagonal, and above it. A sparse format writes none and means them all. */
  readonly hasZeros: { readonly below: boolean; readonly above: boolean };
  /** Whether the file lists its cells one by one, so that one may stand twice. */
  readonly isListed?: boolean;
  /** The entries, and the zeros that are written out. */
  withZeros(): Pick<Grid, "entries" | "placeOf">;
  readonly rowGroups?: string[];
  readonly columnGroups?: string[];
}

/** One way to arrange a file's cells. */
export interface Layout {
  /** The options that select it. */
  readonly selectors: Pick<ReadOptions, "layout" | "header" | "rowNames">;
  readonly doubts: readonly Doubt[];
  /** Throws a `FormatError` for a cell that does not fit. */
  read(): PairList | Grid;
}

/** The layout of a file whose syntax leaves no choice. */
export function soleLayout(contents: PairList | Grid): Layout[] {
  return [{ selectors: {}, doubts: [], read: () => contents }];
}

/** A layout that fails, and whose fault is reported if no other layout is likelier. */
export function faultyLayout(error: FormatError, doubts: readonly Doubt[] = []): Layout {
  return {
    selectors: {},
    doubts,
    read(): never {
      throw error;
    },
  };
}

/** A fault under one reading is no fault of the file until the other readings fail too. */
export function attempt<Result>(read: () => Result): Result | FormatError {
  try {
    return read();
  } catch (error) {
    if (error instanceof FormatError && error.code !== "limit") return error;
    throw error;
  }
}

/** Whether the user says that the contents are a table, whether they are written as a grid or as a list. */
export function wantsTable({ as, rowGroups, columnGroups }: Question): boolean {
  return as === "allocation" || as === "assignment" || (rowGroups ?? columnGroups) !== undefined;
}
