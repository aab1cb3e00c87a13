import { Rational } from "@bvn/rational";
import type { Source } from "../input/source";
import type { Context } from "../model/context";
import { largest, least, toAmounts } from "../model/integers";
import { degreesOf } from "../peel/sums";
import { lightestCutBelow } from "./constraints";
import { exactPlan, type Plan } from "./plan";

/** An input that misses by little enough, and what is known of it. */
export interface NearMiss {
  readonly source: Source;
  readonly total: Rational;
  /** The size of its worst flaw, as a share of the total. */
  readonly miss: number;
  /** Its largest degree. */
  readonly heaviest: Rational;
}

/**
 * Tries to undo the rounding: reads 0.333333 as 1/3, and so on. No weight moves further than a unit of its last digit, or
 * than twice the input's miss. This succeeds only if the fractions have a small common denominator and decompose.
 */
export function snappedPlan({ source, total, miss, heaviest }: NearMiss, context: Context): Plan | undefined {
  const { graph, weights, denominator } = source;
  const { tolerance } = context.options;
  const allowances = source.allowances();
  const reach = total.multiply(Math.min(2 * miss, (tolerance ?? 1) / 2));
  const snapped: Rational[] = [];
  let common = 1n;
  for (let edge = 0; edge < weights.length; edge++) {
    const weight = Rational.of(weights[edge], denominator);
    const lastDigit = Rational.of(allowances.weights[edge], allowances.denominator).multiply(2);
    const radius = lastDigit.compare(reach) < 0 ? lastDigit : reach;
    const simplest = simplestBetween(weight.subtract(radius), weight.add(radius));
    common *= simplest.multiply(common).denominator;
    if (reach.multiply(common).compare(1) > 0) return undefined;
    snapped.push(simplest);
  }
  const whole = toAmounts(snapped.map((weight) => weight.multiply(common).numerator));
  const degrees = degreesOf(graph, whole);
  const degree = least(degrees);
  if (degree !== largest(degrees) || lightestCutBelow(graph, whole, degree, context)) return undefined;

  const snappedTotal = Rational.of(degree, common);
  if (source.total && !snappedTotal.equals(source.total)) return undefined;
  const spare = snappedTotal
    .multiply(tolerance ?? 0)
    .subtract(reach)
    .subtract(heaviest.subtract(snappedTotal).abs());
  return exactPlan(graph, whole, degree, Rational.of(1, common), spare);
}

/** The fraction with the smallest denominator from `low` to `high`, which is not negative, by continued fractions. */
export function simplestBetween(low: Rational, high: Rational): Rational {
  if (low.sign() <= 0) return Rational.ZERO;
  let [lowTop, lowBottom, highTop, highBottom] = [low.numerator, low.denominator, high.numerator, high.denominator];
  let [top, bottom, previousTop, previousBottom] = [1n, 0n, 0n, 1n];
  for (;;) {
    const ceiling = (lowTop + lowBottom - 1n) / lowBottom;
    const fits = ceiling * highBottom <= highTop;
    const digit = fits ? ceiling : ceiling - 1n;
    [top, bottom, previousTop, previousBottom] = [
      digit * top + previousTop,
      digit * bottom + previousBottom,
      top,
      bottom,
    ];
    if (fits) return Rational.of(top, bottom);
    // Both ends have the same whole part: go on with the reciprocals of what is left.
    [lowTop, lowBottom, highTop, highBottom] = [
      highBottom,
      highTop - digit * highBottom,
      lowBottom,
      lowTop - digit * lowBottom,
    ];
  }
}
