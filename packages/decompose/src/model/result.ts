import type { Label } from "@bvn/graph";
import type { Rational } from "@bvn/rational";

/** What a run did. */
export interface Counters {
  readonly terms: number;
  /** The odd cuts that it had to respect. */
  readonly cuts: number;
  /** Calls to the matching solver. */
  readonly matchingCalls: number;
  /** Calls to the odd-cut solver. */
  readonly oddCutCalls: number;
}

/** What every result says beside its terms. */
export interface Summary {
  /** The common degree, or row sum, in the input's units. */
  readonly total: Rational;
  /** The sum of the coefficients. It is `total` in an exact result. */
  readonly covered: Rational;
  /** Whether the terms add up to the input exactly. */
  readonly exact: boolean;
  /** The largest entry of |input − sum of terms|, divided by `total`. */
  readonly error: number;
  /** No decomposition that is at least as near to the input has fewer terms than this. */
  readonly lowerBound: number;
  /** Whether the number of terms meets `lowerBound`. */
  readonly shortest: boolean;
  /** One line for the user, when the input had to be treated as rounded and no tolerance was set. */
  readonly warning?: string;
  readonly counters: Counters;
}

/** A matching and its coefficient. */
export interface GraphTerm<L extends Label = Label> {
  readonly coefficient: Rational;
  readonly matching: [L, L][];
}

/** A permutation and its coefficient. Row `i` goes to column `permutation[i]`, from 0; −1 leaves it out. */
export interface MatrixTerm {
  readonly coefficient: Rational;
  readonly permutation: number[];
}

/** A graph as a sum of matchings. */
export interface GraphDecomposition<L extends Label = Label> extends Summary {
  readonly kind: "graph";
  /** Present when matchings may leave vertices out. */
  readonly partial?: true;
  readonly terms: GraphTerm<L>[];
}

/** A matrix as a sum of permutations. */
export interface MatrixDecomposition extends Summary {
  readonly kind: "symmetric" | "permutation";
  /** Present when permutations may leave rows and columns out. */
  readonly partial?: true;
  /** With `partial`, the shape of the matrix. */
  readonly rows?: number;
  readonly columns?: number;
  /** Present when the absolute values of the entries were decomposed. */
  readonly abs?: true;
  /** With `scale`, the matrix decomposed has the entries `a[i][j] * rows[i] * columns[j]`, multiplied as doubles. */
  readonly scaling?: { readonly rows: number[]; readonly columns: number[] };
  readonly terms: MatrixTerm[];
}
