import { Rational } from "@bvn/rational";
import type { CommonOptions } from "../model/options";
import type { TentativeSteps } from "./tentative-steps";

/**
 * After a failed check, moves to the last decomposable point of the tentative steps: the paper's search for γ.
 *
 * Newton's method takes the largest step that the violated cuts allow (equation 6), and checks again. Each round
 * finds a cut that allows less, so it ends, and in practice after a few rounds.
 */
export function takeGamma(tentative: TentativeSteps, search: CommonOptions["stepSearch"]): void {
  if (search === "binary") bisect(tentative);
  do tentative.takeMost(tentative.retreat().matching);
  while (!tentative.check());
}

/**
 * Halves the interval that holds γ, for a single tentative step. Two values of equation 6 have denominators below n, so
 * they differ by more than 1/n² units. In an interval narrower than that, a cut violated at its upper end gives γ.
 */
function bisect(tentative: TentativeSteps): void {
  const narrowEnough = Rational.of(1, tentative.scale.multiply(tentative.remaining.graph.vertexCount ** 2));
  const { matching, coefficient } = tentative.undo();
  let feasible = Rational.ZERO;
  let violating = coefficient;
  while (violating.subtract(feasible).compare(narrowEnough) > 0) {
    const middle = feasible.add(violating).divide(2);
    tentative.take(matching, middle, false);
    if (!tentative.remaining.breaksKnownCut() && tentative.check()) feasible = middle;
    else violating = middle;
    tentative.undo();
  }
  tentative.take(matching, violating, false);
}
