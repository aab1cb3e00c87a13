// A refusal offers only options that have been seen to work on its input.
import { InputError } from "@bvn/graph";
import { Rational } from "@bvn/rational";
import type { GraphOptions, MatrixOptions } from "../model/options";
import { type Refusal, RefusalError, type Remedy } from "../model/refusal";

type Options = GraphOptions & MatrixOptions;

/** The ways to try other options on the input that was refused. Each throws as the real call would. */
export interface Trials {
  readonly kind: "graph" | "matrix";
  readonly size: number;
  /** About the size of a row's sum. */
  scaleOfWeights(): number;
  admit(options: Options): void;
  solve(options: Options): void;
}

/** Past these sizes, admitting an input and solving it cost too much to do only for a message. */
const MOST_ADMITTED = 100_000;
const MOST_SOLVED = 3_000;

const LARGEST_TOLERABLE = 0.1;
/** Stand-ins for rounded input are made in doubles, so they cannot be promised to come nearer than this. */
const FINEST_TOLERANCE = 1e-12;
/** The tolerances to try, as multiples of the miss. A total halfway between two sums misses each by half. */
const TOLERANCE_LADDER = [0.6, 1.1, 1.6, 2.5, 4, 8, 16];
const UNTRIED_TOLERANCE = 4;

/** Adds to a refusal the remedies that work. Any other error passes through. */
export function withRemedies(error: unknown, options: Options, trials: Trials): unknown {
  if (!(error instanceof RefusalError)) return error;
  const { refusal } = error;
  // The default strategy is the quickest, and whether a remedy works does not depend on it.
  const { tolerance, duplicates, partial, total, symmetric, scale, abs, signal } = options;
  const problem = { tolerance, duplicates, partial, total, symmetric, scale, abs, signal };
  const remedies = [...refusal.remedies];
  const suggestions: Remedy[] = [];
  const offer = (alternatives: readonly Remedy[], isSolved: boolean, guess = alternatives[0]): void => {
    if (alternatives.length === 0) return;
    if (trials.size > (isSolved ? MOST_SOLVED : MOST_ADMITTED)) {
      suggestions.push(guess);
      return;
    }
    const found = alternatives.find((remedy) =>
      works(() => trials[isSolved ? "solve" : "admit"]({ ...problem, ...remedy })),
    );
    if (found) remedies.push(found);
  };
  // Under a tolerance, a run can still fall short of what was admitted.
  for (const alternatives of trials.kind === "matrix" ? matrixRemedies(refusal, options) : []) {
    offer(alternatives, tolerance !== undefined && trials.size <= MOST_SOLVED);
  }
  const miss = Math.min(1, missOf(refusal, trials));
  const tolerances = [...new Set(TOLERANCE_LADDER.map((factor) => roundedUp(factor * miss)))];
  const tolerable = tolerances
    .filter((each) => each <= LARGEST_TOLERABLE && each > (tolerance ?? 0))
    .map((each) => ({ tolerance: each }));
  offer(tolerable, true, tolerable.find((each) => each.tolerance >= UNTRIED_TOLERANCE * miss) ?? tolerable.at(-1));
  return new RefusalError({ ...refusal, remedies, ...(suggestions.length > 0 && { suggestions }) });
}

/** Lists of remedies. Of each list, the first that works is offered. */
function matrixRemedies({ code }: Refusal, { partial, symmetric, scale, abs }: Options): Remedy[][] {
  const orAsPermutations = (remedy: Remedy): Remedy[] => [remedy, { ...remedy, symmetric: false }];
  if (partial) return [];
  if (code === "negative-weight") return [[...orAsPermutations({ abs: true, scale: true }), { abs: true }]];
  if (code === "odd-cut" || code === "not-symmetric")
    return [[{ symmetric: false }, { symmetric: false, scale: true }]];
  if (code !== "degree" || scale) return [];
  return [orAsPermutations({ scale: true }), symmetric || abs ? [] : [{ partial: true }]];
}

/** About the share of the total that a tolerance would have to cover. */
function missOf(refusal: Refusal, trials: Trials): number {
  if (refusal.code === "tolerance") return refusal.error;
  if (refusal.code === "negative-weight") return Math.abs(refusal.value.toNumber() / trials.scaleOfWeights()) || 1;
  if (refusal.code === "not-scalable") return refusal.share ?? 1;
  if (refusal.code !== "degree" && refusal.code !== "odd-cut") return 1;
  const { value, required } = refusal;
  return required.equals(Rational.ZERO) ? 1 : value.subtract(required).abs().divide(required).toNumber();
}

/** To one digit, or to 1.5. */
function roundedUp(share: number): number {
  const [digits, exponent] = Math.max(share, FINEST_TOLERANCE).toExponential().split("e").map(Number);
  return Number(`${digits > 1 && digits <= 1.5 ? 1.5 : Math.ceil(digits)}e${exponent}`);
}

function works(trial: () => void): boolean {
  try {
    trial();
    return true;
  } catch (error) {
    if (error instanceof RefusalError || error instanceof InputError) return false;
    throw error;
  }
}
