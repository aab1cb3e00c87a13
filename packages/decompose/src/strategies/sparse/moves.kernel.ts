// The two ways to change a position: take one more term, or choose the matchings of its terms again.
import { type Amount, ZERO } from "@bvn/internal/double";
import type { MeteredSolvers } from "./metered-solvers.kernel";
import { addMatching, type Position, type Term } from "./position.kernel";
import { WeightHistogram } from "./weight-histogram.kernel";

/** Picks the coefficients worth trying from the weights, in falling order, that some matching can take. */
export type Proposer = (feasible: Amount[], histogram: WeightHistogram) => Amount[];

/** The terms that could come next, and the largest weight that any could take. It is no more than `ceiling`. */
export function nextTerms(
  solvers: MeteredSolvers,
  position: Position,
  ceiling: Amount,
  propose: Proposer,
): { terms: Term[]; widest: Amount } {
  const { weights, degree } = position;
  const histogram = new WeightHistogram(weights);
  const cuts = solvers.cutsOf(weights, degree);
  const levels = [...histogram.counts.keys()].filter((weight) => weight <= ceiling).sort((a, b) => Number(b - a));
  solvers.budget.charge(weights.length);
  const feasible = levels.slice(firstThat(levels, (level) => solvers.matching(weights, level, cuts) !== null));
  if (feasible.length === 0) return { terms: [], widest: ZERO };

  const terms: Term[] = [];
  const surprises = new Array<number>(weights.length);
  const surpriseOf = (edge: number): number => {
    surprises[edge] ??= histogram.surprise(weights[edge], true);
    return surprises[edge];
  };
  for (const proposed of propose(feasible, histogram)) {
    const priceOf = (edge: number): number => histogram.surprise(weights[edge] - proposed, false) - surpriseOf(edge);
    const matching = solvers.matching(weights, proposed, cuts, priceOf);
    const amount = matching ? solvers.reach(position, matching, cuts) : ZERO;
    if (matching && amount > ZERO) terms.push({ matching, amount });
  }
  return { terms, widest: feasible[0] };
}

/**
 * Puts each term back in turn, and chooses its matching again. An early choice is a guess among crowded edges; the
 * sparser remainder shows where it was wrong. Returns the same position if nothing changes, or if a cut is violated.
 */
export function revise(solvers: MeteredSolvers, position: Position): Position {
  const { graph, budget } = solvers;
  const weights = position.weights.slice();
  const histogram = new WeightHistogram(weights);
  let hasChanged = false;
  const terms = position.terms.map(({ matching: former, amount }) => {
    if (budget.isOver()) return { matching: former, amount };
    addMatching(graph, weights, former, amount);
    const priceOf = (edge: number): number => {
      const wasTaken = former[graph.ends[2 * edge]] === edge;
      return histogram.surprise(weights[edge] - amount, wasTaken) - histogram.surprise(weights[edge], !wasTaken);
    };
    const cuts = solvers.cutsOf(weights, position.degree + amount);
    const matching = solvers.matching(weights, amount, cuts, priceOf) ?? former;
    addMatching(graph, weights, matching, -amount);
    hasChanged ||= matching.some((edge, vertex) => edge !== former[vertex]);
    return { matching, amount };
  });
  const revised = { terms, weights, degree: position.degree };
  return hasChanged && solvers.isDecomposable(revised) ? revised : position;
}

/** Where a test starts to hold, or the length if nowhere. That is usually near the front, so the search gallops. */
function firstThat(levels: readonly Amount[], holds: (level: Amount) => boolean): number {
  let low = 0;
  let high = levels.length;
  for (let stride = 1; low < high; stride *= 2) {
    const probe = Math.min(low + stride - 1, (low + high - 1) >> 1);
    if (holds(levels[probe])) high = probe;
    else low = probe + 1;
  }
  return low;
}
