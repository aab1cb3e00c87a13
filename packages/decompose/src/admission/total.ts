// Which total an input that misses was meant to have.
import { buildGraph } from "@bvn/graph";
import { LARGEST_ROUNDING } from "@bvn/internal/noise";
import { Rational } from "@bvn/rational";
import type { Source } from "../input/source";
import { largest, least } from "../model/integers";
import { degreesOf } from "../peel/sums";
import { simplestBetween } from "./snap";

/** Totals from `low` to `high`. It may be empty. */
export interface Interval {
  readonly low: Rational;
  readonly high: Rational;
}

export function isEmpty({ low, high }: Interval): boolean {
  return low.compare(high) > 0;
}

/** The totals from which no degree, and not the lightest cut, is further than is allowed. */
export function possibleTotals(
  source: Source,
  degrees: readonly bigint[],
  lightestCut: Rational,
  tolerance: number | undefined,
): Interval {
  const { graph, denominator } = source;
  const share = tolerance ?? LARGEST_ROUNDING;
  const low = Rational.of(largest(degrees), denominator).divide(Rational.ONE.add(share));
  const high = lightestCut.divide(Rational.ONE.subtract(share));
  if (tolerance !== undefined) return { low, high };

  const allowances = source.allowances();
  const downwards = degreesOf(graph, allowances.weights);
  const zeros = buildGraph(graph.vertexCount, allowances.zeroEnds);
  const zeroCounts = degreesOf(zeros, new Float64Array(zeros.edgeCount).fill(1));
  const upwards = downwards.map((leeway, vertex) => leeway + zeroCounts[vertex] * allowances.zeroAllowance);
  const moved = (leeways: readonly bigint[], sign: bigint): bigint[] =>
    degrees.map((degree, vertex) => degree * allowances.denominator + sign * leeways[vertex] * denominator);
  const common = denominator * allowances.denominator;
  return intersect(
    { low, high },
    { low: Rational.of(largest(moved(downwards, -1n)), common), high: Rational.of(least(moved(upwards, 1n)), common) },
  );
}

/**
 * The totals that leave a run room under a tolerance: those at most halfway from the fairest, which misses the largest
 * degree and the lightest cut alike, to the edge of the possible.
 */
export function roomyTotals(possible: Interval, heaviest: Rational, lightestCut: Rational): Interval {
  const fairest = heaviest.add(lightestCut).divide(2);
  return { low: possible.low.add(fairest).divide(2), high: possible.high.add(fairest).divide(2) };
}

/** The roundest of the allowed totals that lies near the degrees: 1, for sums of 0.999998 to 0.999999. */
export function likeliestTotal(sums: Interval, allowed: Interval): Rational {
  const spread = sums.high.subtract(sums.low);
  const near = intersect({ low: sums.low.subtract(spread), high: sums.high.add(spread) }, allowed);
  const wide = isEmpty(near) ? allowed : near;
  return roundestInteger(intersect(sums, allowed)) ?? roundestInteger(wide) ?? simplestBetween(wide.low, wide.high);
}

/** A positive integer of the interval with the most trailing zeros, if it holds any. */
export function roundestInteger({ low, high }: Interval): Rational | undefined {
  const highest = high.floor();
  for (let power = 10n ** BigInt(String(highest).length); power > 0n; power /= 10n) {
    const multiple = highest - (highest % power);
    if (multiple > 0n && low.compare(multiple) <= 0) return Rational.from(multiple);
  }
  return undefined;
}

function intersect(first: Interval, second: Interval): Interval {
  return {
    low: first.low.compare(second.low) > 0 ? first.low : second.low,
    high: first.high.compare(second.high) < 0 ? first.high : second.high,
  };
}
