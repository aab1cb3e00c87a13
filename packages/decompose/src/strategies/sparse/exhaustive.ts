// The shortest decomposition of a tiny problem. Its matchings are linearly independent, or else a dependence could
// cancel one of them (Carathéodory). So it is enough to try each independent set of matchings, in order of size, for
// one whose span holds the weights with positive coefficients. That takes O(C(matchings, terms − 1)) eliminations.
import { toBigints } from "../../model/integers";
import type { Problem } from "../../model/problem";
import type { Budget } from "./budget";
import type { Incumbent } from "./incumbent";
import { LARGEST_SPAN, Span, solveExactly } from "./span";

const MOST_MATCHINGS = 200;
/** The least that it costs to try every last matching for one set of the others. */
const WORK_FOR_SET = 1;
/** This many entries of an elimination take about as long as one edge in a solver. */
const ENTRIES_FOR_EDGE = 16;
const WORK_BETWEEN_CHARGES = 1e5;

/** Raises the lower bound by one for each size that it rules out, and offers the first decomposition that it meets. */
export function searchExhaustively(
  problem: Problem,
  matchings: readonly Int32Array[],
  incumbent: Incumbent,
  budget: Budget,
): void {
  if (matchings.length > MOST_MATCHINGS) return;
  const subsets = new Subsets(problem, matchings, incumbent, budget);
  for (let size = incumbent.lowerBound; size < Math.min(incumbent.termCount, LARGEST_SPAN + 1); size++) {
    if (WORK_FOR_SET * binomial(matchings.length, size - 1) > budget.left || !subsets.rulesOut(size, 0)) return;
    incumbent.lowerBound = Math.min(size + 1, subsets.fewestFractional);
  }
}

/** A depth-first walk over the independent sets of matchings. */
class Subsets {
  /** The fewest terms of a decomposition that was passed over, because a bipartite problem is owed whole coefficients. */
  fewestFractional: number = Number.POSITIVE_INFINITY;
  private readonly chosen: number[] = [];
  private readonly columns: number[][];
  private readonly target: bigint[];
  private readonly span: Span;

  constructor(
    private readonly problem: Problem,
    private readonly matchings: readonly Int32Array[],
    private readonly incumbent: Incumbent,
    private readonly budget: Budget,
  ) {
    this.target = toBigints(problem.weights);
    this.columns = matchings.map((matching) => this.target.map((_, edge) => (matching.includes(edge) ? 1 : 0)));
    this.span = new Span(this.columns, this.target);
  }

  /** Whether no decomposition of `size` terms adds only matchings from `first` on to the chosen ones. */
  rulesOut(size: number, first: number): boolean {
    const { chosen, span, budget } = this;
    const depth = chosen.length;
    const missing = size - depth;
    for (let column = first; column + missing <= this.columns.length; column++) {
      if (!(missing === 1 ? span.wouldHoldTarget(depth, column) : span.add(depth, column))) continue;
      chosen.push(column);
      const isSettled = (missing === 1 || span.holdsTarget(depth + 1)) && this.takeGamma();
      const isRuledOut = isSettled || missing === 1 || this.rulesOut(size, column + 1);
      chosen.pop();
      if (!isRuledOut || this.incumbent.termCount <= size) return false;
    }
    if (span.work < WORK_BETWEEN_CHARGES) return true;
    budget.charge(span.work / ENTRIES_FOR_EDGE);
    span.work = 0;
    return !budget.isOver();
  }

  /** Whether the chosen matchings span the weights. They then do so in one way only, and more matchings cannot help. */
  private takeGamma(): boolean {
    const { chosen, target } = this;
    this.span.work += 4 * target.length * chosen.length ** 2;
    const columns = chosen.map((column) => this.columns[column]);
    const coefficients = solveExactly(columns, target);
    if (!coefficients) return false;
    if (coefficients.some((coefficient) => coefficient.sign() <= 0)) return true;
    if (this.problem.bipartite && coefficients.some(({ denominator }) => denominator > 1n)) {
      this.fewestFractional = Math.min(this.fewestFractional, chosen.length);
    } else {
      this.incumbent.offer(
        coefficients.map((coefficient, at) => ({ matching: this.matchings[chosen[at]], coefficient })),
      );
    }
    return true;
  }
}

function binomial(count: number, chosen: number): number {
  let ways = 1;
  for (let index = 0; index < chosen; index++) ways *= (count - index) / (index + 1);
  return ways;
}
