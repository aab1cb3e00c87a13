import { type Amounts, StrategyError } from "@bvn/graph";
import { Rational } from "@bvn/rational";
import type { Context } from "./context";
import { gcd, toAmounts, toBigints } from "./integers";
import { Ledger } from "./kernel/ledger";
import { Ledger as BigintLedger } from "./kernel-bigint/ledger";
import { isPerfectMatching, Matcher } from "./matcher";
import type { Problem, Step } from "./problem";
import { type OddSet, Separator } from "./separator";
import type { DecompositionStrategy } from "./strategy";
import { TightCuts } from "./tight-cuts";

/** A step that may yet be taken back. */
interface Trial extends Step {
  readonly limitedByCut: boolean;
}

/**
 * The path of a run: what is left of the problem, and the steps since the last point known to be decomposable.
 * Coefficients are fractions of the problem's unit; the ledger holds integers, in units made finer as need be.
 */
export class Trail {
  readonly tight: TightCuts;
  readonly unchecked: Trial[] = [];
  ledger: Ledger | BigintLedger;
  /** Ledger units to one unit of the problem. */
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
    this.ledger = this.newLedger(problem.weights, problem.degree);
  }

  get done(): boolean {
    return this.problem.stopAt.multiply(this.scale).compare(this.ledger.degree) >= 0;
  }

  get shareCovered(): number {
    return 1 - Rational.of(this.ledger.degree, this.scale.multiply(this.problem.degree)).toNumber();
  }

  get cutsKnown(): number {
    return this.ledger.cuts.length + this.tight.size;
  }

  /** Takes up to `count` unchecked steps. Returns false if the strategy found no matching. */
  advance(count: number): boolean {
    for (let taken = 0; taken < count && !this.done; taken++) {
      const matching = this.choose();
      if (!matching) return false;
      if (this.needsUncrossing(this.takeMost(matching))) break;
    }
    return true;
  }

  /** Whether cuts ended this step that the strategy will go on crossing until they are in the laminar family. */
  private needsUncrossing({ limitedByCut, coefficient }: Trial): boolean {
    return limitedByCut && (!this.strategy.heedsCuts || coefficient.sign() === 0);
  }

  private choose(): Int32Array | null {
    this.context.throwIfAborted();
    this.context.reportProgress();
    this.chooser ??= this.strategy.createChooser(this.ledger);
    const matching = this.chooser();
    if (matching === null) return null;
    if (!isPerfectMatching(this.problem.graph, matching)) throw this.fault("something that is not a perfect matching");
    return matching.slice();
  }

  /** Takes as much of the matching as its edges and the known cuts allow, which may be nothing. */
  takeMost(matching: Int32Array): Trial {
    const reach = this.ledger.reach(matching);
    if (!reach) throw this.fault("an edge that has no weight left");
    // A rounded run loses nothing by whole units, which keep it in doubles. It needs a strategy that will then keep off
    // the cut that is all but tight.
    const inWholeUnits = this.problem.rounded && this.strategy.heedsCuts;
    const units = inWholeUnits ? Rational.from(reach.amount / reach.divisor) : Rational.of(reach.amount, reach.divisor);
    return this.take(matching, units.divide(this.scale), reach.limitedByCut);
  }

  take(matching: Int32Array, coefficient: Rational, limitedByCut: boolean): Trial {
    const { numerator, denominator } = coefficient.multiply(this.scale);
    if (denominator > 1n) this.rescale(denominator, 1n);
    this.ledger.subtract(matching, numerator);
    const trial = { matching, coefficient, limitedByCut };
    this.unchecked.push(trial);
    return trial;
  }

  /** Takes the last step back. */
  undo(): Trial {
    const trial = this.unchecked.pop();
    if (!trial) throw new StrategyError(`the odd-cut strategy "${this.context.oddCut.name}" missed a violated cut`);
    this.ledger.subtract(trial.matching, -trial.coefficient.multiply(this.scale).numerator);
    return trial;
  }

  /** Whether what is left is decomposable. If not, the cuts that show it join the pool. */
  check(): boolean {
    const { ledger, problem } = this;
    if (problem.bipartite || this.unchecked.every((step) => step.coefficient.sign() === 0)) return true;
    this.separator ??= new Separator(problem.graph, this.context);
    const violated = ledger.degree > 0 ? this.separator.violated(ledger.weights, BigInt(ledger.degree)) : [];
    if (violated.length > 0) this.pool(violated);
    this.context.counters.cuts += violated.length;
    return violated.length === 0;
  }

  /** Walks back to the last point that keeps every known cut, and returns the step that left it. */
  retreat(): Trial {
    let trial = this.undo();
    while (this.ledger.breaksKnownCut()) trial = this.undo();
    return trial;
  }

  /** After a check has passed: if tight cuts ended the last step, adds them to the laminar family. */
  uncrossLimitingCuts(): void {
    const last = this.unchecked.at(-1);
    if (!last || !this.needsUncrossing(last)) return;
    this.tight.addUncrossed(this.ledger.blockers(last.matching), last.matching);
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
    this.ledger.learn(
      cuts,
      this.unchecked.map((step) => step.matching),
    );
  }

  /** Drops the factor, if any, that steps since taken back put into the units. */
  private coarsen(): void {
    let common = gcd(this.scale.numerator, BigInt(this.ledger.degree));
    for (const weight of this.ledger.weights) {
      if (common === 1n) return;
      common = gcd(common, BigInt(weight));
    }
    if (common > 1n) this.rescale(1n, common);
  }

  private rescale(multiplier: bigint, divisor: bigint): void {
    const { weights, degree, cuts } = this.ledger;
    this.scale = this.scale.multiply(Rational.of(multiplier, divisor));
    // Unchecked steps may be put back, so the new ledger needs room for them too.
    const unchecked = this.unchecked.reduce((sum, step) => sum.add(step.coefficient), Rational.ZERO);
    const room = unchecked.multiply(this.scale).floor() * BigInt(this.problem.graph.vertexCount);
    const scaled = toBigints(weights).map((weight) => (weight * multiplier) / divisor);
    this.ledger = this.newLedger(toAmounts(scaled, room), (BigInt(degree) * multiplier) / divisor);
    this.pool(cuts);
    this.chooser = undefined;
    this.refinedSinceCommit = true;
  }

  private newLedger(weights: Amounts, degree: bigint): Ledger | BigintLedger {
    return new (weights instanceof Float64Array ? Ledger : BigintLedger)(this.problem, weights, degree, this.matcher);
  }
}
