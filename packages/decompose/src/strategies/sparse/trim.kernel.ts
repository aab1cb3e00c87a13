// Fewer terms under a tolerance. Peeling only ever falls short of a weight, and its error is spread over every edge of
// a vertex, but the tolerance allows each edge to be off by the whole of it, either way. So this drops the smallest
// term and repairs the rest, for as long as it can. A repair is coordinate descent on the sum of the fourth powers of
// the errors, in which an edge that stays out of bounds counts ever more (Morris's breakout method). No odd cut is
// involved, as nothing has to be left decomposable.
import { type Amount, type AmountArray, ONE, quotient, TWO, toAmount, ZERO } from "@bvn/internal/double";
import { randomBelow } from "@bvn/internal/random";
import type { MeteredSolvers } from "./metered-solvers.kernel";
import { addMatching, type Position, type Term } from "./position.kernel";

interface LooseTerm {
  matching: Int32Array;
  amount: Amount;
}

/** A term of more than this many allowances cannot change an edge and stay within them. */
const LARGEST_MOVABLE: Amount = toAmount(4);
/** What a dropped term leaves uncovered is shared among this many of the next smallest. */
const HEIRS = 20;
const LARGEST_PENALTY = 1000;
const PENALTY_DECAY = 0.9;
const TRADES = 1;
const MOST_SWEEPS = 200;
/** Errors are measured in allowances, to this many parts. */
const RESOLUTION = 1024;

/**
 * The fewest terms found that are within `allowance` of every weight, and short of the degree by no more than that; or
 * `undefined`. `from` holds the terms to start with, and what they leave.
 */
export function trim(solvers: MeteredSolvers, from: Position, allowance: Amount): Term[] | undefined {
  const fit = new Fit(solvers, from, allowance);
  let fewest: Term[] | undefined;
  while (fit.repair()) {
    fewest = fit.terms.map((term) => ({ ...term }));
    if (fewest.length <= 1) break;
    fit.dropSmallest();
  }
  return fewest;
}

/** Terms that approximate the weights. `errors` is the weights minus their sum, and `uncovered` the same for the degree. */
class Fit {
  readonly terms: LooseTerm[];
  private readonly errors: AmountArray;
  private uncovered: Amount;
  private readonly penalties: Float64Array;

  constructor(
    private readonly solvers: MeteredSolvers,
    { terms, weights, degree }: Position,
    private readonly allowance: Amount,
  ) {
    this.terms = terms.map((term) => ({ ...term }));
    this.errors = weights.slice();
    this.uncovered = degree;
    this.penalties = new Float64Array(weights.length).fill(1);
    this.cover();
  }

  dropSmallest(): void {
    const smallest = this.terms.reduce((least, term) => (term.amount < least.amount ? term : least));
    this.terms.splice(this.terms.indexOf(smallest), 1);
    this.raise(smallest, -smallest.amount);
    this.cover();
  }

  /** Tries to bring every error within the allowance. */
  repair(): boolean {
    const { terms, errors, penalties, allowance, solvers } = this;
    for (let sweep = 0; sweep < MOST_SWEEPS && terms.length > 0; sweep++) {
      for (const term of terms) {
        if (this.isWithinAllowance()) return true;
        if (solvers.budget.isOver()) return false;
        for (let trade = 0; trade < TRADES; trade++) this.trade(term, terms[randomBelow(solvers.random, terms.length)]);
        if (term.amount < LARGEST_MOVABLE * allowance) this.rematch(term);
      }
      for (let edge = 0; edge < errors.length; edge++) {
        const penalty = penalties[edge];
        penalties[edge] = this.isOff(edge) ? Math.min(2 * penalty, LARGEST_PENALTY) : 1 + PENALTY_DECAY * (penalty - 1);
      }
    }
    return false;
  }

  /** Raises the smallest terms until no more than the allowance is uncovered. Nothing else lets it grow past that. */
  private cover(): void {
    const heirs = this.terms.sort((a, b) => Number(b.amount - a.amount)).slice(-HEIRS);
    for (const [index, heir] of heirs.entries()) {
      const missing = this.uncovered - this.allowance;
      if (missing > ZERO) this.raise(heir, quotient(missing, toAmount(heirs.length - index)));
    }
  }

  /** Gives a term the matching that suits the other terms best. */
  private rematch(term: LooseTerm): void {
    const { errors, penalties, solvers } = this;
    const { amount } = term;
    this.raise(term, -amount);
    const step = this.inAllowances(amount);
    const priceOf = (edge: number): number => {
      const error = Math.min(this.inAllowances(errors[edge]), 6);
      return penalties[edge] * ((error - step) ** 4 - error ** 4);
    };
    term.matching = solvers.matching(errors, amount - TWO * this.allowance, [], priceOf) ?? term.matching;
    this.raise(term, amount);
  }

  /** Moves an amount from one term to another, by a step of Newton's method. Both stay positive. */
  private trade(taker: LooseTerm, giver: LooseTerm): void {
    const { ends } = this.solvers.graph;
    let slope = 0;
    let curvature = 0;
    for (let vertex = 0; vertex < taker.matching.length; vertex++) {
      if (taker.matching[vertex] === giver.matching[vertex]) continue;
      for (let sign = -1; sign <= 1; sign += 2) {
        const edge = (sign > 0 ? taker : giver).matching[vertex];
        if (ends[2 * edge] !== vertex) continue;
        const error = this.inAllowances(this.errors[edge]);
        slope += sign * this.penalties[edge] * error * error * error;
        curvature += 3 * this.penalties[edge] * error * error;
      }
    }
    this.solvers.budget.charge(taker.matching.length / 4);
    if (!(curvature > 0 && Number.isFinite(slope))) return;
    const amount = quotient(
      toAmount(Math.round((RESOLUTION * slope) / curvature)) * this.allowance,
      toAmount(RESOLUTION),
    );
    if (taker.amount + amount < ONE || giver.amount - amount < ONE) return;
    this.raise(taker, amount);
    this.raise(giver, -amount);
  }

  private raise(term: LooseTerm, amount: Amount): void {
    term.amount += amount;
    this.uncovered -= amount;
    addMatching(this.solvers.graph, this.errors, term.matching, -amount);
  }

  private isWithinAllowance(): boolean {
    for (let edge = 0; edge < this.errors.length; edge++) if (this.isOff(edge)) return false;
    return true;
  }

  private isOff(edge: number): boolean {
    return this.errors[edge] > this.allowance || this.errors[edge] < -this.allowance;
  }

  private inAllowances(amount: Amount): number {
    return Number(quotient(amount * toAmount(RESOLUTION), this.allowance)) / RESOLUTION;
  }
}
