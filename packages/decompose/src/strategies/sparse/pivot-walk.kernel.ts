// A random walk for problems whose matchings can all be listed. The decompositions of the weights form a polytope, and
// the short ones are its degenerate corners. The walk goes from corner to corner by simplex pivots, drawn so as to
// favour few terms.
import type { Random } from "@bvn/internal/random";
import type { MeteredSolvers } from "./metered-solvers.kernel";
import type { Position, Term } from "./position.kernel";
import { MOST_ROWS, Tableau } from "./tableau.kernel";

/** A corner is this many times likelier to be drawn than one with a term more. */
const FAVOUR = 30;
const LIKELIHOODS: Float64Array = new Float64Array(MOST_ROWS + 1).map((_, termCount) => FAVOUR ** -termCount);
/** This many entries of the tableau take about as long in a pivot as one edge in a solver. */
const ENTRIES_FOR_EDGE = 32;

/** Yields ever shorter decompositions of the start, beginning from `terms`, until the budget ends. */
export function* pivotWalk(
  { budget, random }: MeteredSolvers,
  start: Position,
  terms: readonly Term[],
  matchings: readonly Int32Array[],
): Generator<Term[], void> {
  const tableau = Tableau.around(terms, matchings, start.weights);
  if (!tableau) return;
  const runningSums = new Float64Array(tableau.columnCount);
  let fewest = terms.length;
  while (!budget.isOver()) {
    const column = drawColumn(tableau, runningSums, random);
    if (column < 0) return;
    tableau.enter(column);
    budget.charge((tableau.columnCount * tableau.rowCount) / ENTRIES_FOR_EDGE);
    if (tableau.termCount >= fewest) continue;
    fewest = tableau.termCount;
    yield tableau.terms();
  }
}

/** A column that may enter, or −1 if none may. */
function drawColumn(tableau: Tableau, runningSums: Float64Array, random: Random): number {
  let sum = 0;
  for (let column = 0; column < runningSums.length; column++) {
    const termCount = tableau.termsAfter(column);
    if (termCount > 0) sum += LIKELIHOODS[termCount];
    runningSums[column] = sum;
  }
  const drawn = random() * sum;
  return runningSums.findIndex((runningSum) => runningSum > drawn);
}
