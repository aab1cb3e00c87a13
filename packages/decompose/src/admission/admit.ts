import { Rational } from "@bvn/rational";
import type { Context } from "../context";
import type { Flaw, Source } from "../input/source";
import { largest, least, magnitude, sum, toAmounts, toBigints } from "../integers";
import { degreesOf } from "../measure";
import { sizeOf } from "../wording";
import { lightestCutBelow } from "./constraints";
import { LARGEST_ROUNDING } from "./explained";
import { gridPlan } from "./grid";
import { exactPlan, type Plan } from "./plan";
import { refuse } from "./refuse";
import { simplestBetween, snappedPlan } from "./snap";

/** The totals that an input may have been meant to have. */
interface Interval {
  readonly low: Rational;
  readonly high: Rational;
}

/** Lets an input in as it is, or through a stand-in if it misses by little enough. Otherwise refuses it. */
export function admit(source: Source, context: Context): Plan {
  const { graph, weights, denominator } = source;
  const { tolerance } = context.options;
  const unit = Rational.of(1, denominator);
  const degrees = degreesOf(graph, weights);
  const lowest = least(degrees);
  const isRegular = lowest === largest(degrees);
  const degreeFlaw = isRegular ? undefined : worstDegree(degrees, unit);
  const mayBeRounded = (): boolean => (tolerance === undefined ? sum(source.allowances().weights) > 0n : tolerance > 0);
  if (degreeFlaw && !mayBeRounded()) refuse(source, degreeFlaw);

  const cut = lightestCutBelow(graph, weights, lowest, context);
  const required = degreeFlaw?.required ?? unit.multiply(lowest);
  const cutFlaw: Flaw | undefined = cut && {
    code: "odd-cut",
    side: cut.side,
    value: unit.multiply(cut.weight),
    required,
  };
  const flaw = degreeFlaw && cutFlaw && sizeOf(cutFlaw) > sizeOf(degreeFlaw) ? cutFlaw : (degreeFlaw ?? cutFlaw);
  if (!flaw && !source.mirrorWeights) return exactPlan(graph, weights, lowest, unit, required.multiply(tolerance ?? 0));

  const totals = possibleTotals(source, degrees, cutFlaw?.value, tolerance);
  if (flaw && totals.low.compare(totals.high) > 0) refuse(source, flaw);
  if (cutFlaw && tolerance === undefined && !roundingExplainsCuts(source, totals.low, context)) refuse(source, cutFlaw);

  const sums = { low: unit.multiply(lowest), high: unit.multiply(largest(degrees)) };
  const total = source.total ?? likeliestTotal(sums, totals, tolerance);
  const miss = Math.max(flaw ? sizeOf(flaw) : 0, Number.EPSILON / 2);
  const standIn = { source, total, miss, heaviest: sums.high };
  const plan = snappedPlan(standIn, context) ?? gridPlan(standIn, context);
  const spare = plan.problem.stopAt.subtract(tolerance === undefined ? 0 : asymmetry(source).divide(plan.unit));
  return { ...plan, problem: { ...plan.problem, stopAt: spare.sign() > 0 ? spare : Rational.ZERO }, miss };
}

/** How far an entry can be from its mirror image. The problem knows only one of them, so the tolerance must cover this. */
function asymmetry({ weights, mirrorWeights, denominator }: Source): Rational {
  const gaps = toBigints(mirrorWeights ?? []).map((mirror, edge) => magnitude(mirror - BigInt(weights[edge])));
  return Rational.of(largest(gaps), denominator);
}

/** The vertex furthest from the median degree. */
function worstDegree(degrees: readonly bigint[], unit: Rational): Flaw {
  const median = [...degrees].sort((a, b) => Number(a - b))[degrees.length >> 1];
  const distances = degrees.map((degree) => magnitude(degree - median));
  const vertex = distances.indexOf(largest(distances));
  return { code: "degree", vertex, value: unit.multiply(degrees[vertex]), required: unit.multiply(median) };
}

/** The totals from which no degree, and not the lightest cut, is further than is allowed. It may be empty. */
function possibleTotals(
  source: Source,
  degrees: readonly bigint[],
  lightestCut: Rational | undefined,
  tolerance: number | undefined,
): Interval {
  const { graph, denominator } = source;
  const share = tolerance ?? LARGEST_ROUNDING;
  const low = Rational.of(largest(degrees), denominator).divide(Rational.ONE.add(share));
  const high = (lightestCut ?? Rational.of(least(degrees), denominator)).divide(Rational.ONE.subtract(share));
  if (tolerance !== undefined) return { low, high };

  const allowances = source.allowances();
  const leeways = degreesOf(graph, allowances.weights);
  const moved = (sign: bigint): bigint[] =>
    degrees.map((degree, vertex) => degree * allowances.denominator + sign * leeways[vertex] * denominator);
  const common = denominator * allowances.denominator;
  return intersect(
    { low, high },
    { low: Rational.of(largest(moved(-1n)), common), high: Rational.of(least(moved(1n)), common) },
  );
}

/** Whether every odd cut reaches `total` once each weight is raised by its allowance. */
function roundingExplainsCuts(source: Source, total: Rational, context: Context): boolean {
  const allowances = source.allowances();
  const raised = toBigints(source.weights).map(
    (weight, edge) => weight * allowances.denominator + BigInt(allowances.weights[edge]) * source.denominator,
  );
  const bound = total.multiply(source.denominator * allowances.denominator).floor();
  return !lightestCutBelow(source.graph, toAmounts(raised), bound, context);
}

/** The simplest of the possible totals that lies near the degrees: 1, for sums of 0.999998 to 0.999999. */
function likeliestTotal(sums: Interval, possible: Interval, tolerance: number | undefined): Rational {
  const spread = sums.high.subtract(sums.low);
  const near = { low: sums.low.subtract(spread), high: sums.high.add(spread) };
  // Under a tolerance, a total at the very edge of the possible would leave the run no room.
  const margin = tolerance === undefined ? 0 : possible.high.subtract(possible.low).divide(4);
  const inner = { low: possible.low.add(margin), high: possible.high.subtract(margin) };
  const { low, high } = intersect(near, inner);
  return low.compare(high) <= 0 ? simplestBetween(low, high) : simplestBetween(inner.low, inner.high);
}

function intersect(first: Interval, second: Interval): Interval {
  return {
    low: first.low.compare(second.low) > 0 ? first.low : second.low,
    high: first.high.compare(second.high) < 0 ? first.high : second.high,
  };
}
