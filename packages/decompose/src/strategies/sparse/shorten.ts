// The `sparse` strategy: searches that start where the default rule ends. docs/sparse.md describes them.
import { Context } from "../../model/context";
import type { Problem, Step } from "../../model/problem";
import { Budget } from "./budget";
import { searchExhaustively } from "./exhaustive";
import { Incumbent } from "./incumbent";
import { listMatchings } from "./matchings";
import { Search as BigintSearch } from "./search.bigint";
import { Search } from "./search.kernel";

/** The outcome of the search for a short decomposition. */
export interface Shortened {
  readonly steps: Step[];
  /** A proven bound on the terms of any decomposition of the problem that leaves nothing over. */
  readonly lowerBound: number;
}

/** One unit of effort is this much work, or on a large input this much for each edge and each of the default's terms. */
const LEAST_WORK = 3e7;
const WORK_FOR_EDGE_AND_TERM = 10;
/** A dense matrix has thousands of terms, and no more than this many of them count. */
const MOST_TERMS_COUNTED = 25;
/** The share of the reported progress that finding the baseline stands for. */
const BASELINE_SHARE = 0.1;
const LISTING_SHARE = 0.05;

/** Searches for fewer steps than the default strategy yields, and returns the fewest found. None has under `bound`. */
export function shorten(problem: Problem, defaultRun: Iterable<Step>, bound: number, context: Context): Shortened {
  context.stage = [0, BASELINE_SHARE];
  const baseline = [...defaultRun];
  context.stage = [BASELINE_SHARE, 1];

  const { effort = 1, seed, matching, oddCut } = context.options;
  const { graph, weights, stopAt } = problem;
  const termCount = Math.min(baseline.length, MOST_TERMS_COUNTED);
  const work = Math.max(LEAST_WORK, WORK_FOR_EDGE_AND_TERM * graph.edgeCount * termCount);
  const budget = new Budget(Math.min(effort * work, Number.MAX_SAFE_INTEGER), context);
  const isExact = !problem.rounded && stopAt.floor() === 0n;
  const incumbent = new Incumbent(problem, baseline, bound);
  if (incumbent.isProven || graph.edgeCount === 0 || budget.isOver()) return incumbent;

  // The solvers get no signal, which would make them throw: an abort only ends the budget.
  const quiet = new Context({ seed, matching, oddCut });
  const search = new (weights instanceof Float64Array ? Search : BigintSearch)(problem, quiet, budget);
  if (!problem.rounded) budget.withShare(1 / 2, () => search.byClasses(incumbent));
  if (stopAt.floor() > 0n) searchWithinTolerance(problem, baseline, search, incumbent, budget);
  else {
    if (isExact) searchAllMatchings(problem, search, incumbent, budget);
    search.race(incumbent);
  }
  context.counters.matchingCalls += quiet.counters.matchingCalls;
  context.counters.oddCutCalls += quiet.counters.oddCutCalls;
  return incumbent;
}

/** Trims the baseline, and then the shortest run that the beams find. Only peeled runs are a fair mark for a beam. */
function searchWithinTolerance(
  problem: Problem,
  baseline: Step[],
  search: Search | BigintSearch,
  incumbent: Incumbent,
  budget: Budget,
): void {
  const peeled = new Incumbent(problem, baseline, incumbent.lowerBound);
  budget.withShare(1 / 2, () => search.trim(baseline, incumbent));
  budget.withShare(1 / 2, () => search.race(peeled));
  if (peeled.steps === baseline) return;
  incumbent.offer(peeled.steps);
  search.trim(peeled.steps, incumbent);
}

/** The searches for a problem whose matchings are few enough to list. */
function searchAllMatchings(
  problem: Problem,
  search: Search | BigintSearch,
  incumbent: Incumbent,
  budget: Budget,
): void {
  const matchings = budget.withShare(LISTING_SHARE, () => listMatchings(problem.graph, budget));
  if (!matchings) return;
  budget.withShare(1 / 10, () => search.race(incumbent));
  budget.withShare(1 / 2, () => searchExhaustively(problem, matchings, incumbent, budget));
  search.pivotWalk(matchings, incumbent);
}
