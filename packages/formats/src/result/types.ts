import type { Label } from "@bvn/graph";
import type { Rational } from "@bvn/rational";
import type { MatrixNames } from "../input";

/** The version of the result JSON. Fields may be added within a version, and none is changed or removed. */
export const RESULT_VERSION = 1;

/** A matching or a permutation, with its coefficient. */
export type Term =
  | { readonly coefficient: Rational; readonly matching: [Label, Label][] }
  | { readonly coefficient: Rational; readonly permutation: number[] };

interface Summary {
  readonly total: Rational;
  readonly exact: boolean;
  readonly error: number;
  readonly covered?: Rational;
  readonly lowerBound?: number;
  readonly shortest?: boolean;
  readonly warning?: string;
  readonly counters?: object;
}

interface GraphResult extends Summary {
  readonly kind: "graph";
  readonly partial?: true;
  readonly terms: Extract<Term, { matching: unknown }>[];
}

interface MatrixResult extends Summary, MatrixNames {
  readonly kind: "symmetric" | "permutation";
  readonly abs?: true;
  readonly scaling?: { readonly rows: number[]; readonly columns: number[] };
  readonly terms: Extract<Term, { permutation: unknown }>[];
}

/** A decomposition as it is written and read back. What `@bvn/decompose` returns is one. */
export type Result = GraphResult | MatrixResult;
