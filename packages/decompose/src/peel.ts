// The main loop: Algorithm 2 of Damien Lesens, "Algorithm for the generalised BvN decomposition" (2024), with its
// checks made late. A step only ever lowers a cut's slack, so if what is left after a run of steps is decomposable, it
// was after each of them.
import type { Context } from "./context";
import type { Problem, Step } from "./problem";
import { settle } from "./settle";
import type { DecompositionStrategy } from "./strategy";
import { Trail } from "./trail";
import { MaximalFamily } from "./vazirani";

/** How often in a row a strategy that heeds cuts may choose again before its matching is taken as far as it goes. */
const MOST_SECOND_THOUGHTS = 50;

/** Takes matchings off the problem until it is done, and yields each step once it is final. */
export function* peel(problem: Problem, strategy: DecompositionStrategy, context: Context): Generator<Step, void> {
  const { algorithm, stepSearch, maxTerms = Number.POSITIVE_INFINITY } = context.options;
  const trail = new Trail(problem, strategy, context);
  const maximalFamily = algorithm === "vazirani" && !problem.bipartite ? new MaximalFamily(trail, context) : undefined;
  const checksLate = !maximalFamily && stepSearch !== "binary";
  let window = 1;
  let secondThoughts = 0;
  let termCount = 0;

  while (termCount < maxTerms && (trail.unchecked.length > 0 || !trail.done)) {
    maximalFamily?.update();
    const stuck = !advance(trail, strategy, Math.min(window, maxTerms - termCount - trail.unchecked.length));
    const cutsBefore = trail.ledger.cuts.length + trail.tight.size;

    if (trail.check()) {
      if (checksLate) window *= 2;
    } else if (strategy.heedsCuts && secondThoughts++ < MOST_SECOND_THOUGHTS) {
      trail.retreat();
      window = 1;
      continue;
    } else {
      settle(trail, stepSearch);
      window = 1;
    }
    secondThoughts = 0;

    trail.uncrossLimitingCuts();
    const steps = trail.commit();
    if (steps.length === 0 && trail.ledger.cuts.length + trail.tight.size === cutsBefore) {
      if (problem.rounded) return;
      throw trail.fault(stuck ? "no matching, though there must be one" : "a matching that a known tight cut blocks");
    }
    termCount += steps.length;
    context.counters.terms = termCount;
    context.fraction = trail.shareCovered;
    yield* steps;
  }
}

/** Takes up to `count` unchecked steps. Returns false if the strategy found no matching. */
function advance(trail: Trail, strategy: DecompositionStrategy, count: number): boolean {
  for (let taken = 0; taken < count && !trail.done; taken++) {
    const matching = trail.choose();
    if (!matching) return false;
    const { coefficient, limitedByCut } = trail.takeMost(matching);
    // The cut must join the laminar family before the next choice, and only a checked remainder can be uncrossed.
    if (limitedByCut && (!strategy.heedsCuts || coefficient.sign() === 0)) break;
  }
  return true;
}
