import { Rational } from "@bvn/rational";
import type { CommonOptions } from "./options";
import type { Trail } from "./trail";

/**
 * After a failed check, moves to the last decomposable point of the trail: the paper's search for γ.
 *
 * Newton's method takes the largest step that the violated cuts allow (equation 6), and checks again. Each round
 * finds a cut that allows less, so it ends, and in practice after a few rounds.
 */
export function settle(trail: Trail, search: CommonOptions["stepSearch"]): void {
  if (search === "binary") bisect(trail);
  do trail.takeMost(trail.retreat().matching);
  while (!trail.check());
}

/**
 * Halves the interval that holds γ, for a trail of one step. Two values of equation 6 have denominators below n, so
 * they differ by more than 1/n² units. In an interval narrower than that, a cut violated at its upper end gives γ.
 */
function bisect(trail: Trail): void {
  const narrowEnough = Rational.of(1, trail.scale.multiply(trail.ledger.graph.vertexCount ** 2));
  const { matching, coefficient } = trail.undo();
  let feasible = Rational.ZERO;
  let violating = coefficient;
  while (violating.subtract(feasible).compare(narrowEnough) > 0) {
    const middle = feasible.add(violating).divide(2);
    trail.take(matching, middle, false);
    if (!trail.ledger.breaksKnownCut() && trail.check()) feasible = middle;
    else violating = middle;
    trail.undo();
  }
  trail.take(matching, violating, false);
}
