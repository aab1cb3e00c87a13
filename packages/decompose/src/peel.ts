// The main loop: Algorithm 2 of Damien Lesens, "Algorithm for the generalised BvN decomposition" (2024), with its
// checks made late. A step only ever lowers a cut's slack, so if what is left after a run of steps is decomposable, it
// was after each of them.
import type { Context } from "./context";
import { Pace } from "./pace";
import type { Problem, Step } from "./problem";
import { settle } from "./settle";
import type { DecompositionStrategy } from "./strategy";
import { Trail } from "./trail";
import { MaximalFamily } from "./vazirani";

/** Takes matchings off the problem until it is done, and yields each step once it is final. */
export function* peel(problem: Problem, strategy: DecompositionStrategy, context: Context): Generator<Step, void> {
  const { algorithm, stepSearch, maxTerms = Number.POSITIVE_INFINITY } = context.options;
  const trail = new Trail(problem, strategy, context);
  const maximalFamily = algorithm === "vazirani" && !problem.bipartite ? new MaximalFamily(trail, context) : undefined;
  const pace = new Pace(!problem.bipartite && !maximalFamily && stepSearch !== "binary");
  let termCount = 0;

  while (termCount < maxTerms && !trail.done) {
    maximalFamily?.update();
    const cutsKnown = trail.cutsKnown;
    const ranOut = !trail.advance(Math.min(pace.window, maxTerms - termCount - trail.unchecked.length));

    if (trail.check()) {
      pace.passed();
    } else if (strategy.heedsCuts && pace.isPatient) {
      trail.retreat();
      pace.retreatedTo(trail.unchecked.length);
      continue;
    } else {
      settle(trail, stepSearch);
      pace.settled();
    }
    trail.uncrossLimitingCuts();

    const steps = trail.commit();
    if (steps.length === 0 && trail.cutsKnown === cutsKnown) {
      if (problem.rounded) return;
      throw trail.fault(ranOut ? "no matching, though there must be one" : "a matching that a known tight cut blocks");
    }
    termCount += steps.length;
    context.counters.terms = termCount;
    context.fraction = trail.shareCovered;
    yield* steps;
  }
}
