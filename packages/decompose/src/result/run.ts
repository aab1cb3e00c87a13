import { StrategyError } from "@bvn/graph";
import { roundingWarning, showShare } from "@bvn/internal/noise";
import { Rational } from "@bvn/rational";
import type { Plan } from "../admission/plan";
import type { FloatSource } from "../input/floats";
import type { Source } from "../input/source";
import type { Context } from "../model/context";
import type { Step } from "../model/problem";
import { RefusalError } from "../model/refusal";
import type { Summary } from "../model/result";
import { widestGap } from "../peel/sums";
import { shorten } from "../strategies/sparse/shorten";
import { stepsOf } from "../strategies/steps";
import { widestFloatGap } from "./gap";
import { exactLowerBound, lowerBound, lowerBoundOf } from "./lower-bound";

/** An input that has been let in. */
export interface Admitted {
  readonly source: Source | FloatSource;
  readonly plan: Plan;
  readonly context: Context;
}

/** Carries out a plan. Yields each term once it is final, and returns the summary. */
export function* run<Term>(
  { source, plan, context }: Admitted,
  toTerm: (matching: Int32Array, coefficient: Rational) => Term,
): Generator<Term, Summary> {
  const { strategy } = context.options;
  const peeled = stepsOf(plan.problem, context);
  const shortened =
    strategy === "sparse" ? shorten(plan.problem, peeled, lowerBoundOf(plan.problem), context) : undefined;

  const steps: Step[] = [];
  for (const { matching, coefficient } of shortened?.steps ?? peeled) {
    const step = { matching, coefficient: coefficient.multiply(plan.unit) };
    steps.push(step);
    yield toTerm(matching, step.coefficient);
  }
  context.counters.terms = steps.length;
  context.fraction = 1;
  context.reportProgress();
  return summarise(source, plan, steps, shortened?.lowerBound ?? 0, context);
}

export function collect<Term>(running: Generator<Term, Summary>): { terms: Term[]; summary: Summary } {
  const terms: Term[] = [];
  let next = running.next();
  for (; !next.done; next = running.next()) terms.push(next.value);
  return { terms, summary: next.value };
}

/** The line that tells the user of an input's rounding, unless they asked for a tolerance. */
export function warningFor({ miss, isScaled }: Plan, context: Context): Pick<Summary, "warning"> {
  if (miss === 0 || context.options.tolerance !== undefined) return {};
  return {
    warning: isScaled
      ? `the scaled sums miss 1 by ${showShare(miss)}, so the result is not exact`
      : roundingWarning(miss),
  };
}

/** Every figure comes from the steps and the input, and none from the solver's own state. */
function summarise(
  source: Admitted["source"],
  plan: Plan,
  steps: readonly Step[],
  exactBound: number,
  context: Context,
): Summary {
  const { tolerance, maxTerms } = context.options;
  const { total, problem } = plan;
  const covered = steps.reduce((sum, step) => sum.add(step.coefficient), Rational.ZERO);
  const gap = "values" in source ? widestFloatGap(source, steps) : widestGap(source, steps);
  const exact = gap.sign() === 0 && covered.equals(total);
  const shareOf = (amount: Rational): number => (amount.sign() === 0 ? 0 : amount.divide(total).toNumber());
  const error = shareOf(gap);

  const shortfall = Math.max(error, shareOf(total.subtract(covered)));
  const isFinished = steps.length !== maxTerms;
  if (isFinished && plan.miss === 0 && !exact && (!tolerance || shortfall > tolerance)) {
    throw new StrategyError("the terms do not add up to the input: a strategy changed data that it may only read");
  }
  if (isFinished && tolerance !== undefined && shortfall > tolerance) {
    const message = `the nearest decomposition found is off by ${showShare(shortfall)}, which is more than the tolerance`;
    throw new RefusalError({
      code: "tolerance",
      message,
      error: shortfall,
      remedies: [],
    });
  }

  const bound =
    exact && plan.miss === 0
      ? Math.max(exactBound, exactLowerBound(problem.graph, problem.weights))
      : "values" in source
        ? lowerBound(source.graph, source.values, gap.toNumber() * (1 + 4 * Number.EPSILON))
        : lowerBound(source.graph, source.weights, gap.multiply(source.denominator).floor());
  return {
    total,
    covered,
    exact,
    error,
    lowerBound: bound,
    shortest: steps.length === bound,
    ...warningFor(plan, context),
    counters: { ...context.counters },
  };
}
