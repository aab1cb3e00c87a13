// Algorithm 2 of Damien Lesens, "Algorithm for the generalised BvN decomposition" (2024). In its notation, y and α are
// `tentative.remaining`, and the laminar family L is `tentative.tight`.
//
// The paper checks every step. Here several are taken before one check: a step only ever lowers a cut's slack, so if
// what is left after a run of steps is decomposable, it was after each of them.
import type { Context } from "../model/context";
import type { Problem, Step } from "../model/problem";
import type { DecompositionStrategy } from "../model/strategy";
import { CheckInterval } from "./check-interval";
import { ColouringFinish } from "./colouring/finish";
import { takeGamma } from "./gamma";
import { TentativeSteps } from "./tentative-steps";
import { MaximalFamily } from "./vazirani";

/** A strategy, with what only the built-in ones may ask of the loop. */
export interface PeelStrategy extends DecompositionStrategy {
  /** Set if no step is ever wider than the strategy's last, so that an edge colouring may replace the narrowest. */
  readonly endsInColouring?: boolean;
}

/** Takes matchings off the problem until it is done, and yields each step once it is final. */
export function* peel(problem: Problem, strategy: PeelStrategy, context: Context): Generator<Step, void> {
  const { algorithm, stepSearch, maxTerms = Number.POSITIVE_INFINITY } = context.options;
  // Start with y = x, α = the degree, and L empty.
  const tentative = new TentativeSteps(problem, strategy, context);
  const maximalFamily =
    algorithm === "vazirani" && !problem.bipartite ? new MaximalFamily(tentative, context) : undefined;
  const checksLate = !problem.bipartite && !maximalFamily && stepSearch !== "binary";
  const interval = new CheckInterval(checksLate);
  const finish =
    strategy.endsInColouring && checksLate && !problem.rounded
      ? new ColouringFinish(problem, tentative, context)
      : undefined;
  let termCount = 0;

  // While y ≠ 0:
  while (termCount < maxTerms && !tentative.done) {
    maximalFamily?.update();
    const cutsKnown = tentative.cutsKnown;

    // Find a perfect matching M that crosses each cut of L once, and take β of it: the weight of its lightest edge.
    const count = Math.min(interval.window, maxTerms - termCount - tentative.unchecked.length);
    const ranOut = !tentative.advance(count, (reach) => finish?.interrupts(reach, termCount) ?? false);

    // Not in the paper: once the steps are as narrow as the weights' common divisor, look for all the rest at once.
    if (finish?.hasInterrupted) {
      const rest = finish.attempt();
      if (rest) return yield* [...tentative.commit(), ...rest].slice(0, maxTerms - termCount);
      if (tentative.unchecked.length === 0) continue;
    }

    // Is the minimum odd cut of y − βM still α − β?
    if (tentative.check()) {
      interval.passed(tentative.unchecked.length);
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
