/** What `readFor` takes and gives. */
import type { GraphFile, MatrixFile, MatrixNames, Origin, ReadOptions, Weight } from "./input";

/** What a file is read for. The same cells are costs to `match` and traffic to `schedule`. */
export type Job = "decompose" | "match" | "schedule" | "cut";

/** A table of any shape from a file. It can be passed as it is to any function that takes a table. */
export interface TableFile extends Origin, MatrixNames {
  readonly kind: "table";
  readonly rows: number;
  readonly columns: number;
  /** Counted from 0, each cell at most once. A cell that is not listed is zero, or in an assignment forbidden. */
  readonly entries: [row: number, column: number, value: Weight][];
  /** The group of each row, if the option of this name asked for it. */
  readonly rowGroups?: readonly string[];
  /** The group of each column, if the option of this name asked for it. */
  readonly columnGroups?: readonly string[];
}

/** A file's contents, with one line for the user on what was read and what was left out. */
export type Reading = (GraphFile | MatrixFile | TableFile) & { readonly summary: string };

/** How to read a file for a job, where the file itself does not say. Each option is the command's flag of that name. */
export interface ReadForOptions extends Omit<ReadOptions, "as" | "objection"> {
  /** As `readInput` has it, but it may be asked of a table too. */
  objection?(input: GraphFile | MatrixFile | TableFile): string | undefined;
  /** What the contents mean. An allocation and an assignment are tables. */
  readonly as?: ReadOptions["as"] | "allocation" | "assignment";
  /** Whether `decompose` may leave vertices or rows out. It then gets a graph or a table. */
  readonly partial?: boolean;
  /** Whether a pair's two directions are two things. */
  readonly directed?: boolean;
  /** What to do with a pair or a cell that is given twice. The default is `"error"`. */
  readonly duplicates?: "error" | "sum";
  /** Whether the zeros off a symmetric matrix's diagonal are edges. */
  readonly keepZeros?: boolean;
  /** The heading of the column that holds each row's group. */
  readonly rowGroups?: string;
  /** The heading of the column, or in a grid the name of the row, that holds each column's group. */
  readonly columnGroups?: string;
}

/** One of the ways to read an ambiguous file. */
export interface Choice {
  /** Such as "a 3×3 matrix". */
  readonly description: string;
  /** The options to add for this reading. */
  readonly options: ReadForOptions;
  /** The same, as the command's flags. */
  readonly flags: string;
}
