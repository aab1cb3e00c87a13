import { type Amount, newAmounts, toAmount, ZERO } from "@bvn/internal/double";
import { seededRandom } from "@bvn/internal/random";
import { Rational } from "@bvn/rational";
import type { Context } from "../../model/context";
import type { Problem, Step } from "../../model/problem";
import { peel } from "../../peel/peel";
import { widest } from "../built-in";
import { beamSearch, GREEDY, RECOVERING, type Scoring } from "./beam.kernel";
import type { Budget } from "./budget";
import { decomposeByClasses } from "./by-classes.kernel";
import type { Incumbent } from "./incumbent";
import { MeteredSolvers } from "./metered-solvers.kernel";
import { pivotWalk } from "./pivot-walk.kernel";
import { addMatching, type Position, type Term } from "./position.kernel";
import { trim } from "./trim.kernel";

const WIDTH_GROWTH = 4;
/** The last beam is planned to use this share of what is left, as its cost is only an estimate. */
const PLANNED_SHARE = 0.85;
/** A beam holds about this many weights at most. */
const LARGEST_BEAM = 2 ** 21;
/** A scoring stays in the race while it needs no more than this many times the fewest terms, and one more. */
const RACE_MARGIN = 1.05;

/** The heuristics of the `sparse` strategy, on one problem. */
export class Search {
  private readonly solvers: MeteredSolvers;
  private readonly start: Position;
  private readonly allowance: Amount;

  constructor(
    private readonly problem: Problem,
    private readonly context: Context,
    private readonly budget: Budget,
  ) {
    this.solvers = new MeteredSolvers(problem, context, budget, seededRandom(context.options.seed ?? 0));
    const weights = newAmounts(problem.weights.length);
    for (let edge = 0; edge < weights.length; edge++) weights[edge] = toAmount(problem.weights[edge]);
    this.start = { terms: [], weights, degree: toAmount(problem.degree) };
    this.allowance = toAmount(problem.stopAt.floor());
  }

  /** Offers a decomposition into the classes of equal coefficients that small weights suggest. */
  byClasses(incumbent: Incumbent): void {
    const terms = decomposeByClasses(this.solvers, this.start, incumbent.termCount);
    if (terms) incumbent.offer(terms.map(toStep));
  }

  /** Races the scorings in ever wider beams, until the budget ends or a wider beam can find nothing new. */
  race(incumbent: Incumbent): void {
    const { budget } = this;
    const widestBeam = Math.ceil(LARGEST_BEAM / (this.problem.graph.edgeCount + 200));
    let scorings = [RECOVERING, GREEDY];
    let width = 1;
    let costOfNarrower = 0;
    while (!incumbent.isProven && !budget.isOver()) {
      const runs = scorings.map((scoring) => {
        const before = budget.left;
        const termCount = incumbent.isProven ? Number.POSITIVE_INFINITY : this.runBeam(scoring, width, incumbent);
        return { scoring, termCount, cost: before - budget.left };
      });
      const fewest = Math.min(...runs.map((run) => run.termCount));
      const leaders = runs.filter((run) => run.termCount <= RACE_MARGIN * fewest + 1);
      const cost = leaders.reduce((sum, run) => sum + run.cost, 0);
      if (cost <= costOfNarrower) return;
      scorings = leaders.map((run) => run.scoring);
      const affordable = Math.floor((PLANNED_SHARE * budget.left * width) / cost);
      // One wide beam is worth more than two of half the width, so the last one takes all that is left.
      const next = Math.min(affordable < 2 * WIDTH_GROWTH ** 2 * width ? affordable : WIDTH_GROWTH * width, widestBeam);
      costOfNarrower = next >= 2 * width ? cost : 0;
      width = Math.max(next, 1);
    }
  }

  /** Offers what a walk finds that starts from the shortest decomposition so far, if that has whole coefficients. */
  pivotWalk(matchings: readonly Int32Array[], incumbent: Incumbent): void {
    if (incumbent.isProven || incumbent.steps.some(({ coefficient }) => !coefficient.isInteger())) return;
    for (const terms of pivotWalk(this.solvers, this.start, incumbent.steps.map(toTerm), matchings)) {
      incumbent.offer(terms.map(toStep));
      if (incumbent.isProven) return;
    }
  }

  /** Offers what is left of `steps` once the tolerance has been used in full. */
  trim(steps: readonly Step[], incumbent: Incumbent): void {
    const peeled = steps.map(toTerm).filter(({ amount }) => amount > ZERO);
    const weights = this.start.weights.slice();
    let { degree } = this.start;
    for (const { matching, amount } of peeled) {
      addMatching(this.problem.graph, weights, matching, -amount);
      degree -= amount;
    }
    const terms = trim(this.solvers, { terms: peeled, weights, degree }, this.allowance);
    if (terms) incumbent.offer(terms.map(toStep));
  }

  /** Offers the outcome of one beam, and returns its number of terms: infinite if it gave up. */
  private runBeam(scoring: Scoring, width: number, incumbent: Incumbent): number {
    const goal = { degree: this.allowance, mostTerms: Math.floor(RACE_MARGIN * incumbent.termCount + 1) };
    const steps = this.finish(beamSearch(this.solvers, this.start, goal, scoring, width), goal.mostTerms);
    if (steps) incumbent.offer(steps);
    return steps?.length ?? Number.POSITIVE_INFINITY;
  }

  /** Completes a position by the default rule, which can also take fractions of a unit. */
  private finish({ terms, weights, degree }: Position, mostTerms: number): Step[] | undefined {
    const steps = terms.map(toStep);
    if (degree <= this.allowance) return steps;
    if (steps.length >= mostTerms || this.budget.isOverdrawn) return undefined;
    for (const step of peel({ ...this.problem, weights, degree: BigInt(degree) }, widest, this.context)) {
      this.budget.charge(4 * weights.length);
      if (steps.push(step) > mostTerms || this.budget.isOverdrawn) return undefined;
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
