import { type Amounts, StrategyError } from "@bvn/graph";
import { Rational } from "@bvn/rational";
import type { Context } from "../model/context";
import { gcd, toAmounts, toBigints } from "../model/integers";
import type { Problem, Step } from "../model/problem";
import type { DecompositionStrategy } from "../model/strategy";
import { isPerfectMatching, Matcher } from "./matcher";
import { RemainingWeights as BigintRemainingWeights } from "./remaining-weights.bigint";
import { type Reach, RemainingWeights } from "./remaining-weights.kernel";
import { type OddSet, Separator } from "./separator";
import { TightCuts } from "./tight-cuts";

/** A step that may yet be taken back. */
interface TentativeStep extends Step {
  readonly limitedByCut: boolean;
}

/**
 * What is left of the problem, and the steps since the last point known to be decomposable.
 * Coefficients are fractions of the problem's unit; `remaining` holds integers, in units made finer as need be.
 */
export class TentativeSteps {
  readonly tight: TightCuts;
  readonly unchecked: TentativeStep[] = [];
  remaining: RemainingWeights | BigintRemainingWeights;
  /** Units of `remaining` to one unit of the problem. */
  scale: Rational = Rational.ONE;
  private readonly matcher: Matcher;
  private separator: Separator | undefined;
  private chooser: (() => Int32Array | null) | undefined;
  private refinedSinceCommit: boolean = false;

  constructor(
    private readonly problem: Problem,
    private readonly strategy: DecompositionStrategy,
    private readonly context: Context,
  ) {
    this.tight = new TightCuts(problem.graph);
    this.matcher = new Matcher(problem.graph, this.tight, context);
    this.remaining = this.newRemaining(problem.weights, problem.degree);
  }

  get done(): boolean {
    return this.problem.stopAt.multiply(this.scale).compare(this.remaining.degree) >= 0;
  }

  get shareCovered(): number {
    return 1 - Rational.of(this.remaining.degree, this.scale.multiply(this.problem.degree)).toNumber();
  }

  get cutsKnown(): number {
    return this.remaining.cuts.length + this.tight.size;
  }

  /**
   * Takes up to `count` unchecked steps, and stops short of one that `interrupts` picks out. Returns false if the
   * strategy found no matching.
   */
  advance(count: number, interrupts?: (reach: Reach) => boolean): boolean {
    for (let taken = 0; taken < count && !this.done; taken++) {
      const matching = this.choose();
      if (!matching) return false;
      const reach = this.reachOf(matching);
      if (interrupts?.(reach) || this.needsUncrossing(this.takeMost(matching, reach))) break;
    }
    return true;
  }

  /** Whether cuts ended this step that the strategy will go on crossing until they are in the laminar family. */
  private needsUncrossing({ limitedByCut, coefficient }: TentativeStep): boolean {
    return limitedByCut && (!this.strategy.heedsCuts || coefficient.sign() === 0);
  }

  private choose(): Int32Array | null {
    this.context.throwIfAborted();
    this.context.reportProgress();
    this.chooser ??= this.strategy.createChooser(this.remaining);
    const matching = this.chooser();
    if (matching === null) return null;
    if (!isPerfectMatching(this.problem.graph, matching)) throw this.fault("something that is not a perfect matching");
    return matching.slice();
  }

  private reachOf(matching: Int32Array): Reach {
    const reach = this.remaining.reach(matching);
    if (!reach) throw this.fault("an edge that has no weight left");
    return reach;
  }

  /** Takes as much of the matching as its edges and the known cuts allow, which may be nothing. */
  takeMost(matching: Int32Array, reach: Reach = this.reachOf(matching)): TentativeStep {
    // A rounded run loses nothing by whole units, which keep it in doubles. It needs a strategy that will then keep off
    // the cut that is all but tight.
    const inWholeUnits = this.problem.rounded && this.strategy.heedsCuts;
    const units = inWholeUnits ? Rational.from(reach.amount / reach.divisor) : Rational.of(reach.amount, reach.divisor);
    return this.take(matching, units.divide(this.scale), reach.limitedByCut);
  }

  take(matching: Int32Array, coefficient: Rational, limitedByCut: boolean): TentativeStep {
    const { numerator, denominator } = coefficient.multiply(this.scale);
    if (denominator > 1n) this.rescale(denominator, 1n);
    this.remaining.subtract(matching, numerator);
    const step = { matching, coefficient, limitedByCut };
    this.unchecked.push(step);
    return step;
  }

  /** Takes the last step back. */
  undo(): TentativeStep {
    const step = this.unchecked.pop();
    if (!step) throw new StrategyError(`the odd-cut strategy "${this.context.oddCut.name}" missed a violated cut`);
    this.remaining.subtract(step.matching, -step.coefficient.multiply(this.scale).numerator);
    return step;
  }

  /** Whether what is left is decomposable. If not, the cuts that show it join the pool. */
  check(): boolean {
    const { remaining, problem } = this;
    if (problem.bipartite || this.unchecked.every((step) => step.coefficient.sign() === 0)) return true;
    this.separator ??= new Separator(problem.graph, this.context);
    const violated = remaining.degree > 0 ? this.separator.violated(remaining.weights, BigInt(remaining.degree)) : [];
    if (violated.length > 0) this.pool(violated);
    this.context.counters.cuts += violated.length;
    return violated.length === 0;
  }

  /** Walks back to the last point that keeps every known cut, and returns the step that left it. */
  retreat(): TentativeStep {
    let step = this.undo();
    while (this.remaining.breaksKnownCut()) step = this.undo();
    return step;
  }

  /** After a check has passed: if tight cuts ended the last step, adds them to the laminar family. */
  uncrossLimitingCuts(): void {
    const last = this.unchecked.at(-1);
    if (!last || !this.needsUncrossing(last)) return;
    this.tight.addUncrossed(this.remaining.blockers(last.matching), last.matching);
  }

  /** Makes the steps so far final, after a check has passed. */
  commit(): Step[] {
    if (this.refinedSinceCommit) this.coarsen();
    this.refinedSinceCommit = false;
    return this.unchecked.splice(0).filter((step) => step.coefficient.sign() > 0);
  }

  fault(answer: string): StrategyError {
    const { matching, oddCut } = this.context;
    return new StrategyError(
      `the strategy "${this.strategy.name}" (with the matching strategy "${matching.name}" and the odd-cut strategy "${oddCut.name}") chose ${answer}`,
    );
  }

  private pool(cuts: readonly OddSet[]): void {
    this.remaining.learn(
      cuts,
      this.unchecked.map((step) => step.matching),
    );
  }

  /** Drops the factor, if any, that steps since taken back put into the units. */
  private coarsen(): void {
    let common = gcd(this.scale.numerator, BigInt(this.remaining.degree));
    for (const weight of this.remaining.weights) {
      if (common === 1n) return;
      common = gcd(common, BigInt(weight));
    }
    if (common > 1n) this.rescale(1n, common);
  }

  private rescale(multiplier: bigint, divisor: bigint): void {
    const { weights, degree, cuts } = this.remaining;
    this.scale = this.scale.multiply(Rational.of(multiplier, divisor));
    // Unchecked steps may be put back, so the new weights need room for them too.
    const unchecked = this.unchecked.reduce((sum, step) => sum.add(step.coefficient), Rational.ZERO);
    const room = unchecked.multiply(this.scale).floor() * BigInt(this.problem.graph.vertexCount);
    const scaled = toBigints(weights).map((weight) => (weight * multiplier) / divisor);
    this.remaining = this.newRemaining(toAmounts(scaled, room), (BigInt(degree) * multiplier) / divisor);
    this.pool(cuts);
    this.chooser = undefined;
    this.refinedSinceCommit = true;
  }

  private newRemaining(weights: Amounts, degree: bigint): RemainingWeights | BigintRemainingWeights {
    return new (weights instanceof Float64Array ? RemainingWeights : BigintRemainingWeights)(
      this.problem,
      weights,
      degree,
      this.matcher,
    );
  }
}
