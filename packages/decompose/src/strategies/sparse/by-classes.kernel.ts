// Decomposes small weights one coefficient at a time, from the largest: estimates which edges its terms use, and splits
// those into perfect matchings. It needs no odd cuts, since a run that reaches zero is its own proof.
import { newAmounts, ONE, toAmount, ZERO } from "@bvn/internal/double";
import { randomBelow } from "@bvn/internal/random";
import { ClassShares } from "./class-shares";
import { guessClasses, type TermClass } from "./classes";
import type { MeteredSolvers } from "./metered-solvers.kernel";
import { afterTerm, type Position, type Term } from "./position.kernel";

/** Guessing the classes is quadratic in the heaviest weight. Larger weights seldom coincide, so they need no guess. */
const HEAVIEST = 511;
/** The rounds of estimation before each class, for each attempt. The less the weights coincide, the fewer they need. */
const ROUNDS: readonly number[] = [1, 3, 8, 16, 24];
/** The first class starts from nothing, and gets this many times more. */
const FIRST_CLASS_ROUNDS = 12;
/** This many units of weight and class take about as long in a round as one edge in a solver. */
const ENTRIES_FOR_EDGE = 32;
/** An edge with a smaller share of a class is not offered to it. */
const LEAST_SHARE = 0.03;
/** The last two matchings of a class exist only if the rest leave no odd cycle, so a retry takes back three. */
const TAKEN_BACK = 3;
const MOST_RETRIES = 60;

/** A decomposition with fewer than `termsToBeat` terms, if the weights look like one and it can be found. */
export function decomposeByClasses(
  solvers: MeteredSolvers,
  start: Position,
  termsToBeat: number,
): readonly Term[] | undefined {
  if (start.weights.some((weight) => weight > HEAVIEST)) return undefined;
  const classes = guessClasses(solvers.graph, smallWeights(start), Number(start.degree));
  if (!classes || classes.reduce((sum, { count }) => sum + count, 0) >= termsToBeat) return undefined;
  for (const rounds of ROUNDS) {
    const terms = takeClasses(solvers, start, classes, rounds);
    if (terms) return terms;
  }
  return undefined;
}

function takeClasses(
  solvers: MeteredSolvers,
  start: Position,
  classes: readonly TermClass[],
  rounds: number,
): readonly Term[] | undefined {
  const { graph, budget } = solvers;
  const shares = new ClassShares(graph, classes, HEAVIEST);
  let position = start;
  for (let classCount = classes.length; classCount > 0; classCount--) {
    const weights = smallWeights(position);
    for (let round = rounds * (position === start ? FIRST_CLASS_ROUNDS : 1); round > 0; round--) {
      if (budget.isOver()) return undefined;
      budget.charge(((graph.vertexCount / 2) * Number(position.degree) * classCount) / ENTRIES_FOR_EDGE);
      shares.refine(weights, classCount);
    }
    const { coefficient } = classes[classCount - 1];
    const matchings = splitIntoMatchings(solvers, weights, classes[classCount - 1], shares.ofLastClass);
    if (!matchings) return undefined;
    for (const matching of matchings)
      position = afterTerm(graph, position, { matching, amount: toAmount(coefficient) });
  }
  return position.terms;
}

/** The matchings of one class, each on the edges that have most share left. */
function splitIntoMatchings(
  solvers: MeteredSolvers,
  weights: Int32Array,
  { coefficient, count }: TermClass,
  shares: Float64Array,
): Int32Array[] | undefined {
  const { graph, random, budget } = solvers;
  const uses = new Int32Array(weights.length);
  const offered = newAmounts(weights.length);
  const matchings: Int32Array[] = [];
  const tally = (matching: Int32Array, change: number): void => {
    for (const [vertex, edge] of matching.entries()) if (graph.ends[2 * edge] === vertex) uses[edge] += change;
  };
  const priceOf = (edge: number): number => -Math.log(Math.min(1, shares[edge] - uses[edge]));

  for (let retries = 0; matchings.length < count; ) {
    for (let edge = 0; edge < weights.length; edge++) {
      const fits = weights[edge] >= (uses[edge] + 1) * coefficient;
      offered[edge] = fits && shares[edge] - uses[edge] > LEAST_SHARE ? ONE : ZERO;
    }
    const matching = solvers.matching(offered, ONE, [], priceOf);
    if (matching) {
      tally(matching, 1);
      matchings.push(matching);
      continue;
    }
    if (matchings.length === 0 || retries++ === MOST_RETRIES || budget.isOver()) return undefined;
    const kept = Math.max(0, Math.min(count - TAKEN_BACK, matchings.length - 1));
    while (matchings.length > kept) tally(matchings.splice(randomBelow(random, matchings.length), 1)[0], -1);
  }
  return matchings;
}

function smallWeights({ weights }: Position): Int32Array {
  return new Int32Array(weights.length).map((_, edge) => Number(weights[edge]));
}
