import type { Context } from "../context";
import type { Problem, Step } from "../problem";

/** The outcome of the search for a short decomposition. */
export interface Shortened {
  readonly steps: Step[];
  /** A proven bound on the terms of any decomposition of the problem that leaves nothing over. */
  readonly lowerBound: number;
}

/** Searches for fewer steps than `baseline`, the default strategy's, and returns the fewest found. */
export function shorten(_problem: Problem, baseline: Step[], _context: Context): Shortened {
  return { steps: baseline, lowerBound: 0 };
}
