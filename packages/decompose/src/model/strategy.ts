import type { Amounts, Graph } from "@bvn/graph";

/** A way to choose the matching of each term. The decomposer then takes the largest coefficient that it allows. */
export interface DecompositionStrategy {
  readonly name: string;
  /**
   * Set this if the strategy heeds `remainder.cuts`. When unknown cuts turn out to limit its matching, it is then
   * asked again with those cuts known, rather than given a term with a small coefficient.
   */
  readonly heedsCuts?: boolean;
  /**
   * Returns the function that chooses each next matching: an answer of `remainder.perfectMatching`, or `null` if even
   * the whole support has none. It is created anew whenever the remainder's units change.
   */
  createChooser(remainder: Remainder): () => Int32Array | null;
}

/** An odd set that has limited a step. */
export interface KnownCut<Amount extends number | bigint = number | bigint> {
  /** The edges that leave it, perhaps without some that are empty. A loop leaves every set that holds its vertex. */
  readonly edges: Int32Array;
  /** Their weight minus the degree. A matching that uses `k` of them can take at most `slack / (k − 1)`. */
  readonly slack: Amount;
}

/** A live, read-only view of what is left to decompose, as integers: doubles while those are exact, then `bigint`s. */
export interface Remainder<Weights extends Amounts = Amounts> {
  /** A loop stands for a diagonal entry, or for leaving its vertex out. */
  readonly graph: Graph;
  readonly weights: Weights;
  readonly degree: Weights[number];
  /** Whether the input was rounded, so that the run will stop short of zero. */
  readonly rounded: boolean;
  /** The edges of positive weight. */
  readonly support: Int32Array;
  readonly cuts: readonly KnownCut<Weights[number]>[];
  /**
   * A perfect matching within `edges`, as each vertex's edge, that crosses each tight cut of the laminar family exactly
   * once, and each of `cuts` too; or `null`. With `costs`, small integers indexed by edge, it is a cheapest such.
   */
  perfectMatching(edges: Int32Array, costs?: Int32Array, cuts?: readonly KnownCut[]): Int32Array | null;
}
