// Algorithm 2 of Damien Lesens, "Algorithm for the generalised BvN decomposition" (2024). In its notation, y and α are
// `tentative.remaining`, and the laminar family L is `tentative.tight`.
//
// The paper checks every step. Here several are taken before one check: a step only ever lowers a cut's slack, so if
// what is left after a run of steps is decomposable, it was after each of them.
import type { Context } from "../model/context";
import type { Problem, Step } from "../model/problem";
import type { DecompositionStrategy } from "../model/strategy";
import { CheckInterval } from "./check-interval";
import { takeGamma } from "./gamma";
import { TentativeSteps } from "./tentative-steps";
import { MaximalFamily } from "./vazirani";

/** Takes matchings off the problem until it is done, and yields each step once it is final. */
export function* peel(problem: Problem, strategy: DecompositionStrategy, context: Context): Generator<Step, void> {
  const { algorithm, stepSearch, maxTerms = Number.POSITIVE_INFINITY } = context.options;
  // Start with y = x, α = the degree, and L empty.
  const tentative = new TentativeSteps(problem, strategy, context);
  const maximalFamily =
    algorithm === "vazirani" && !problem.bipartite ? new MaximalFamily(tentative, context) : undefined;
  const interval = new CheckInterval(!problem.bipartite && !maximalFamily && stepSearch !== "binary");
  let termCount = 0;

  // While y ≠ 0:
  while (termCount < maxTerms && !tentative.done) {
    maximalFamily?.update();
    const cutsKnown = tentative.cutsKnown;

    // Find a perfect matching M that crosses each cut of L once, and take β of it: the weight of its lightest edge.
    const ranOut = !tentative.advance(Math.min(interval.window, maxTerms - termCount - tentative.unchecked.length));

    // Is the minimum odd cut of y − βM still α − β?
    if (tentative.check()) {
      interval.passed();
    } else if (strategy.heedsCuts && interval.isPatient) {
      // Not in the paper: the strategy chooses again, now that it knows the violated cuts.
      tentative.retreat();
      interval.retreatedTo(tentative.unchecked.length);
      continue;
    } else {
      // If not, take γ of M instead: the most that violates no odd cut (equation 6).
      takeGamma(tentative, stepSearch);
      interval.tookGamma();
    }

    // A cut that set γ is now tight. Uncross it with L, and add it (Lemma 4.1).
    tentative.uncrossLimitingCuts();

    // Add the terms to the decomposition.
    const steps = tentative.commit();
    if (steps.length === 0 && tentative.cutsKnown === cutsKnown) {
      if (problem.rounded) return;
      throw tentative.fault(
        ranOut ? "no matching, though there must be one" : "a matching that a known tight cut blocks",
      );
    }
    termCount += steps.length;
    context.counters.terms = termCount;
    context.fraction = tentative.shareCovered;
    yield* steps;
  }
}
