import type { MatchingStrategy } from "@bvn/matching";
import type { OddCutStrategy } from "@bvn/oddcut";
import type { RationalLike } from "@bvn/rational";
import type { Counters } from "./result";
import type { DecompositionStrategy } from "./strategy";

/** How far a run has come. */
export interface Progress extends Counters {
  /** The share of the total that final terms cover, from 0 to 1. */
  readonly fraction: number;
}

/** The options that graphs and matrices share. */
export interface CommonOptions {
  /** How each matching is chosen. The default is `"widest"`; `"sparse"` spends more time for fewer terms. */
  readonly strategy?: "widest" | "sparse" | "bottleneck" | "any" | DecompositionStrategy;
  /** Lesens's Algorithm 2 (`"lazy"`, the default), or Vazirani's Algorithm 1, which suits small graphs only. */
  readonly algorithm?: "lazy" | "vazirani";
  /** How the largest coefficient that the odd cuts allow is found. The default is `"newton"`. */
  readonly stepSearch?: "newton" | "binary";
  /** Replaces the solver that finds perfect matchings. */
  readonly matching?: MatchingStrategy;
  /** Replaces the solver that finds violated odd cuts. */
  readonly oddCut?: OddCutStrategy;
  /** The error allowed, as a share of the total. The run stops as soon as it is met; 0 demands an exact result. */
  readonly tolerance?: number;
  /** Stops after this many terms. The result's `covered` says how far they reach. */
  readonly maxTerms?: number;
  /** Whether a pair given more than once is an error (the default) or stands for the sum of its weights. */
  readonly duplicates?: "error" | "sum";
  /** How much work `"sparse"` does, as a multiple of its default, 1. It counts steps, so results repeat. */
  readonly effort?: number;
  /** Varies the search of `"sparse"`. */
  readonly seed?: number;
  /** Seconds after which `"sparse"` returns the best it has found. */
  readonly timeLimit?: number;
  /** An `AbortSignal`. The run throws its reason, but `"sparse"` returns the best it has, once it has any. */
  readonly signal?: { readonly aborted: boolean; readonly reason?: unknown };
  /** Called often while the run works, and once at its end. */
  readonly onProgress?: (progress: Progress) => void;
}

/** Options for a graph. */
export interface GraphOptions extends CommonOptions {
  /** Lets matchings leave vertices out, so that degrees need only be at most the total. */
  readonly partial?: boolean;
  /** With `partial`, what the coefficients add up to. The default is the least total that works. */
  readonly total?: RationalLike;
}

/** Options for a matrix. */
export interface MatrixOptions extends CommonOptions {
  /** Whether the terms are symmetric permutations. By default they are if the matrix is symmetric. */
  readonly symmetric?: boolean;
  /** Takes any shape, and lets a permutation leave rows and columns out, so that sums need only be at most the total. */
  readonly partial?: boolean;
  /** With `partial`, what the coefficients add up to. The default is the least total that works. */
  readonly total?: RationalLike;
  /** Scales rows and columns to sum to 1 first. The factors are part of the result. */
  readonly scale?: boolean;
  /** Takes the absolute value of every entry first. */
  readonly abs?: boolean;
}
