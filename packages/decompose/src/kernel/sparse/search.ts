import { type Amount, newAmounts, toAmount, ZERO } from "@bvn/internal/double";
import { seededRandom } from "@bvn/internal/random";
import { Rational } from "@bvn/rational";
import type { Context } from "../../context";
import { peel } from "../../peel";
import type { Problem, Step } from "../../problem";
import type { Budget } from "../../sparse/budget";
import type { Shortest } from "../../sparse/shortest";
import { widest } from "../../strategies";
import { beamSearch, GREEDY, RECOVERING, type Style } from "./beam";
import { decomposeByClasses } from "./by-classes";
import { Explorer } from "./explorer";
import { afterTerm, type Position, type Term } from "./position";
import { trim } from "./trim";
import { wander } from "./wander";

const WIDTH_GROWTH = 4;
/** The last beam is planned to use this share of what is left, as its cost is only an estimate. */
const PLANNED_SHARE = 0.85;
/** A beam holds about this many weights at most. */
const LARGEST_BEAM = 2 ** 21;
/** A style stays in the race while it needs no more than this many times the fewest terms, and one more. */
const RACE_MARGIN = 1.05;

/** The heuristics of the `sparse` strategy, on one problem. */
export class Search {
  private readonly explorer: Explorer;
  private readonly start: Position;
  private readonly allowance: Amount;

  constructor(
    private readonly problem: Problem,
    private readonly context: Context,
    private readonly budget: Budget,
  ) {
    this.explorer = new Explorer(problem, context, budget, seededRandom(context.options.seed ?? 0));
    const weights = newAmounts(problem.weights.length);
    for (let edge = 0; edge < weights.length; edge++) weights[edge] = toAmount(problem.weights[edge]);
    this.start = { terms: [], weights, degree: toAmount(problem.degree) };
    this.allowance = toAmount(problem.stopAt.floor());
  }

  /** Offers a decomposition into the classes of equal coefficients that small weights suggest. */
  byClasses(shortest: Shortest): void {
    const terms = decomposeByClasses(this.explorer, this.start, shortest.termCount);
    if (terms) shortest.offer(terms.map(toStep));
  }

  /** Races the styles in ever wider beams, until the budget ends or a wider beam can find nothing new. */
  race(shortest: Shortest): void {
    const { budget } = this;
    const widestBeam = Math.ceil(LARGEST_BEAM / (this.problem.graph.edgeCount + 200));
    let styles = [RECOVERING, GREEDY];
    let width = 1;
    let costOfNarrower = 0;
    while (!shortest.isProven && !budget.isOver()) {
      const runs = styles.map((style) => {
        const before = budget.left;
        const termCount = shortest.isProven ? Number.POSITIVE_INFINITY : this.runBeam(style, width, shortest);
        return { style, termCount, cost: before - budget.left };
      });
      const fewest = Math.min(...runs.map((run) => run.termCount));
      const leaders = runs.filter((run) => run.termCount <= RACE_MARGIN * fewest + 1);
      const cost = leaders.reduce((sum, run) => sum + run.cost, 0);
      if (cost <= costOfNarrower) return;
      styles = leaders.map((run) => run.style);
      const affordable = Math.floor((PLANNED_SHARE * budget.left * width) / cost);
      // One wide beam is worth more than two of half the width, so the last one takes all that is left.
      const next = Math.min(affordable < 2 * WIDTH_GROWTH ** 2 * width ? affordable : WIDTH_GROWTH * width, widestBeam);
      costOfNarrower = next >= 2 * width ? cost : 0;
      width = Math.max(next, 1);
    }
  }

  /** Offers what a walk finds that starts from the shortest decomposition so far, if that has whole coefficients. */
  wander(matchings: readonly Int32Array[], shortest: Shortest): void {
    if (shortest.isProven || shortest.steps.some(({ coefficient }) => !coefficient.isInteger())) return;
    for (const terms of wander(this.explorer, this.start, shortest.steps.map(toTerm), matchings)) {
      shortest.offer(terms.map(toStep));
      if (shortest.isProven) return;
    }
  }

  /** Offers what is left of `steps` once the tolerance has been used in full. */
  trim(steps: readonly Step[], shortest: Shortest): void {
    let position = this.start;
    for (const term of steps.map(toTerm)) {
      if (term.amount > ZERO) position = afterTerm(this.problem.graph, position, term);
    }
    const terms = trim(this.explorer, position, this.allowance);
    if (terms) shortest.offer(terms.map(toStep));
  }

  /** Offers the outcome of one beam, and returns its number of terms: infinite if it gave up. */
  private runBeam(style: Style, width: number, shortest: Shortest): number {
    const goal = { degree: this.allowance, mostTerms: Math.floor(RACE_MARGIN * shortest.termCount + 1) };
    const steps = this.finish(beamSearch(this.explorer, this.start, goal, style, width), goal.mostTerms);
    if (steps) shortest.offer(steps);
    return steps?.length ?? Number.POSITIVE_INFINITY;
  }

  /** Completes a position by the default rule, which can also take fractions of a unit. */
  private finish({ terms, weights, degree }: Position, mostTerms: number): Step[] | undefined {
    const steps = terms.map(toStep);
    if (degree <= this.allowance) return steps;
    if (steps.length >= mostTerms || this.budget.isInterrupted) return undefined;
    for (const step of peel({ ...this.problem, weights, degree: BigInt(degree) }, widest, this.context)) {
      this.budget.charge(4 * weights.length);
      if (steps.push(step) > mostTerms || this.budget.isInterrupted) return undefined;
    }
    return steps;
  }
}

function toStep({ matching, amount }: Term): Step {
  return { matching, coefficient: Rational.from(BigInt(amount)) };
}

/** The whole units of a step. */
function toTerm({ matching, coefficient }: Step): Term {
  return { matching, amount: toAmount(coefficient.floor()) };
}
