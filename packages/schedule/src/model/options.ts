import { InputError } from "@bvn/graph";
import { CALLBACK, FLAG, optionFault, type Rule, SIGNAL } from "@bvn/internal/options";
import { Rational, RationalError, type RationalLike } from "@bvn/rational";

/** How far a run has come. */
export interface ScheduleProgress {
  /** The share of the effort that is spent, from 0 to 1. */
  readonly fraction: number;
  /** The number of slots in the best schedule so far, or 0 before the first. */
  readonly slots: number;
  /** Its length, or `Infinity` before the first. */
  readonly length: number;
}

/** Options for a schedule. */
export interface ScheduleOptions {
  /** The time that it takes to switch to each slot, the first too. The default is 0. */
  readonly delay?: RationalLike;
  /** Makes every duration a whole number. The demands and the delay need not be. */
  readonly whole?: boolean;
  /** Whether a pair given more than once is an error (the default) or stands for the sum of its demands. */
  readonly duplicates?: "error" | "sum";
  /** How much work the search under a delay does, as a multiple of its default, 1. It counts steps, so results repeat. */
  readonly effort?: number;
  /** Varies the search. */
  readonly seed?: number;
  /** Seconds after which the search returns the best it has found. */
  readonly timeLimit?: number;
  /** An `AbortSignal`. The run throws its reason until it has a schedule, and after that returns the best it has. */
  readonly signal?: { readonly aborted: boolean; readonly reason?: unknown };
  /** Called often while the run works, and once at its end. */
  readonly onProgress?: (progress: ScheduleProgress) => void;
}

const RULES: Record<keyof ScheduleOptions, Rule> = {
  delay: ["a number or a fraction, at least 0", isDuration],
  whole: FLAG,
  duplicates: ["one of error, sum", (value) => value === "error" || value === "sum"],
  effort: ["a finite number, at least 0", (value) => Number.isFinite(value) && Number(value) >= 0],
  seed: ["a whole number", Number.isSafeInteger],
  timeLimit: ["a number of seconds, at least 0", (value) => typeof value === "number" && value >= 0],
  signal: SIGNAL,
  onProgress: CALLBACK,
};

/** Throws an `InputError` for an option that is not among the `known`, or has a value it cannot take. */
export function checkOptions(options: ScheduleOptions, known: readonly string[] = Object.keys(RULES)): void {
  const fault = optionFault(
    options,
    Object.fromEntries(Object.entries(RULES).filter(([name]) => known.includes(name))),
  );
  if (fault) throw new InputError("bad-option", fault);
}

function isDuration(value: unknown): boolean {
  try {
    return Rational.from(value as RationalLike).sign() >= 0;
  } catch (error) {
    if (error instanceof RationalError) return false;
    throw error;
  }
}
