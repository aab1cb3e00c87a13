import type { Label } from "@bvn/graph";
import type { Place } from "./error";

/** A safe integer, or a number as exact text with its written digits kept: `"0.250"`, `"1.5e-3"`, `"1/3"`. */
export type Weight = number | string;

/** What every input says about the file it came from. */
export interface Origin {
  /** What the reader assumed or left out, one line each, for the user to see. */
  readonly notes: string[];
  /** Where the edge or entry at this index stands. */
  placeOf(position: number): Place;
}

/** A graph from a file. It can be passed as it is to any function that takes a graph. */
export interface GraphFile extends Origin {
  readonly kind: "graph";
  readonly vertices: Label[];
  readonly edges: [u: Label, v: Label, weight: Weight][];
}

/** The names of a matrix's rows and columns, where it has them. */
export interface MatrixNames {
  readonly rowNames?: readonly string[];
  readonly columnNames?: readonly string[];
}

/** A square matrix from a file. It can be passed as it is to any function that takes a matrix. */
export interface MatrixFile extends Origin, MatrixNames {
  readonly kind: "matrix";
  readonly order: number;
  /** Counted from 0, with both triangles of a symmetric matrix. */
  readonly entries: [row: number, column: number, value: Weight][];
}

/** The contents of an input file. */
export type InputFile = GraphFile | MatrixFile;

/** How to read a file, where the file itself does not say. */
export interface ReadOptions {
  /** The file's name. Its extension settles some close calls. */
  readonly name?: string;
  /** Overrides what the file's shape suggests, turning a matrix into a graph or a graph into a matrix if need be. */
  readonly as?: "graph" | "symmetric" | "permutation";
  /** The source, target and, optionally, weight columns of an edge list, by heading or by number from 1. */
  readonly columns?: readonly string[];
  /** Whether each row is one pair, or the cells form a grid, as it stands or with its rows for columns. */
  readonly layout?: "list" | "grid" | "transposed";
  /** Whether the first row below any title is a header. */
  readonly header?: boolean;
  /** Whether a grid's first column holds the names of its rows. */
  readonly rowNames?: boolean;
  /** A workbook's sheet, by name or by number from 1. The default is the first that holds anything. */
  readonly sheet?: string | number;
  /** The decimal mark, for files in which `1,250` could be either of two numbers. */
  readonly decimal?: "point" | "comma";
  /**
   * Asked only when a file can be read in several ways: why this reading will not do, or `undefined` if it will. A
   * thrown `InputError` counts as an objection.
   */
  readonly objection?: (input: InputFile) => string | undefined;
}
