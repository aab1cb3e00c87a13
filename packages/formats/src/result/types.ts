import type { Label } from "@bvn/graph";
import type { Rational } from "@bvn/rational";
import type { InputFile, MatrixNames } from "../input";
import type { TableFile } from "../reading";

/** The version of the result JSON. Fields may be added within a version, and none is changed or removed. */
export const RESULT_VERSION = 1;

/** What a result was computed from. */
export type AnyFile = InputFile | TableFile;

/** A cell of a table of whole numbers. Those that hold zero are not listed. */
export type Cell = [row: number, column: number, count: number];

/** What a term is, apart from its coefficient. */
export type Outcome =
  | { readonly matching: [Label, Label][] }
  | { readonly permutation: number[] }
  | { readonly cells: Cell[] };

/** A matching or a permutation, with its coefficient. */
export type Term =
  | { readonly coefficient: Rational; readonly matching: [Label, Label][] }
  | { readonly coefficient: Rational; readonly permutation: number[] };

/** A term of any decomposition. */
export type AnyTerm = Outcome & { readonly coefficient: Rational };

/** How near a result is to its input. */
export interface Accuracy {
  readonly exact: boolean;
  readonly error: number;
  readonly warning?: string;
}

export interface Summary extends Accuracy {
  readonly total: Rational;
  readonly covered?: Rational;
  readonly lowerBound?: number;
  readonly shortest?: boolean;
  readonly counters?: object;
}

interface GraphResult extends Summary {
  readonly kind: "graph";
  readonly partial?: true;
  readonly terms: Extract<Term, { matching: unknown }>[];
}

interface MatrixResult extends Summary, MatrixNames {
  readonly kind: "symmetric" | "permutation";
  /** Present when a permutation may leave a row out, which it marks with −1. */
  readonly partial?: true;
  /** With `partial`, the shape of the matrix. */
  readonly rows?: number;
  readonly columns?: number;
  readonly abs?: true;
  readonly scaling?: { readonly rows: number[]; readonly columns: number[] };
  readonly terms: Extract<Term, { permutation: unknown }>[];
}

/** A decomposition as it is written and read back. What `@bvn/decompose` returns is one. */
export type Result = GraphResult | MatrixResult;

/** The size of a table, with the names and groups of its rows and columns where it has them. */
export interface Shape extends MatrixNames {
  readonly rows: number;
  readonly columns: number;
  readonly rowGroups?: readonly (Label | null)[];
  readonly columnGroups?: readonly (Label | null)[];
}

export interface AllocationResult extends Summary, Shape {
  readonly kind: "allocation";
  readonly terms: Extract<AnyTerm, { cells: unknown }>[];
}

export type Decomposition = Result | AllocationResult;

export interface ScheduleResult extends MatrixNames {
  readonly kind: "schedule";
  /** Whether a pair is a row and a column, counted from 0, and not the labels of two vertices. */
  readonly directed: boolean;
  readonly whole: boolean;
  readonly delay: Rational;
  readonly length: Rational;
  readonly lengthBound: Rational;
  readonly shortest: boolean;
  /** The odd sets of vertices that `lengthBound` rests on. */
  readonly oddSets?: Label[][];
  readonly slots: readonly { readonly duration: Rational; readonly pairs: [Label, Label][] }[];
}

/** What it takes to repeat a draw. */
export interface Provenance {
  readonly kind: "draw";
  readonly seed: string;
  /** The version of the derivation that leads from the seed to the outcome. */
  readonly method: number;
  /** The SHA-256 of the input, in hexadecimal. */
  readonly digest: string;
}

/** A draw that is a fixed function of a table and a seed. */
export interface TableDraw extends Provenance, Shape, Accuracy {
  readonly from: "table";
  /** What the table was divided by. Present when it was taken for a matrix, so that no row gets two columns. */
  readonly total?: Rational;
  readonly tolerance?: number;
  readonly cells: Cell[];
}

/** A draw of one term. In JSON, the fields of `outcome` and `result` stand beside the others. */
export interface TermDraw extends Provenance {
  /** What `digest` is of: the input that was decomposed for the draw, or a stored result. */
  readonly from: "input" | "result";
  /** The place of the drawn term, from 1, with the largest coefficient first. */
  readonly term: number;
  readonly outcome: Outcome;
  /** The vertices of a graph that the term does not pair. */
  readonly leftOut?: Label[];
  readonly result: Decomposition;
}

/** Whatever is stored as result JSON: a decomposition, an allocation, a schedule, or the record of a draw. */
export type AnyResult = Decomposition | ScheduleResult | TableDraw | TermDraw;
