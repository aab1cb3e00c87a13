// The two ways to change a position: take one more term, or choose the matchings of its terms again.
import { type Amount, ZERO } from "@bvn/internal/double";
import { Census } from "./census";
import type { Explorer } from "./explorer";
import { addMatching, type Position, type Term } from "./position";

/** Picks the coefficients worth trying from the weights, in falling order, that some matching can take. */
export type Proposer = (feasible: Amount[], census: Census) => Amount[];

/** The terms that could come next, and the largest weight that any could take. It is no more than `ceiling`. */
export function nextTerms(
  explorer: Explorer,
  position: Position,
  ceiling: Amount,
  propose: Proposer,
): { terms: Term[]; widest: Amount } {
  const { weights, degree } = position;
  const census = new Census(weights);
  const cuts = explorer.cutsOf(weights, degree);
  const levels = [...census.counts.keys()].filter((weight) => weight <= ceiling).sort((a, b) => Number(b - a));
  explorer.budget.charge(weights.length);
  const feasible = levels.slice(firstThat(levels, (level) => explorer.matching(weights, level, cuts) !== null));
  if (feasible.length === 0) return { terms: [], widest: ZERO };

  const terms: Term[] = [];
  for (const proposed of propose(feasible, census)) {
    const priceOf = (edge: number): number =>
      census.surprise(weights[edge] - proposed, false) - census.surprise(weights[edge], true);
    const matching = explorer.matching(weights, proposed, cuts, priceOf);
    const amount = matching ? explorer.reach(position, matching, cuts) : ZERO;
    if (matching && amount > ZERO) terms.push({ matching, amount });
  }
  return { terms, widest: feasible[0] };
}

/**
 * Puts each term back in turn, and chooses its matching again. An early choice is a guess among crowded edges; the
 * sparser remainder shows where it was wrong. Returns the same position if nothing changes, or if a cut is violated.
 */
export function revise(explorer: Explorer, position: Position): Position {
  const { graph, budget } = explorer;
  const weights = position.weights.slice();
  const census = new Census(weights);
  let hasChanged = false;
  const terms = position.terms.map(({ matching: former, amount }) => {
    if (budget.isOver()) return { matching: former, amount };
    addMatching(graph, weights, former, amount);
    const priceOf = (edge: number): number => {
      const wasTaken = former[graph.ends[2 * edge]] === edge;
      return census.surprise(weights[edge] - amount, wasTaken) - census.surprise(weights[edge], !wasTaken);
    };
    const cuts = explorer.cutsOf(weights, position.degree + amount);
    const matching = explorer.matching(weights, amount, cuts, priceOf) ?? former;
    addMatching(graph, weights, matching, -amount);
    hasChanged ||= matching.some((edge, vertex) => edge !== former[vertex]);
    return { matching, amount };
  });
  const revised = { terms, weights, degree: position.degree };
  return hasChanged && explorer.isDecomposable(revised) ? revised : position;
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
