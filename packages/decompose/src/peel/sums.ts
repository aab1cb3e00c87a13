import type { Amounts, Graph } from "@bvn/graph";
import { Rational } from "@bvn/rational";
import type { Source } from "../input/source";
import { LARGEST_DOUBLE_SUM, largest, least, sum, toBigints } from "../model/integers";
import type { Step } from "../model/problem";
import * as bigints from "./sums.bigint";
import * as doubles from "./sums.kernel";

/** The weight at each vertex. A loop counts once. */
export function degreesOf(graph: Graph, weights: Amounts): bigint[] {
  return weights instanceof Float64Array ? toBigints(doubles.degrees(graph, weights)) : bigints.degrees(graph, weights);
}

/** The least and the largest of the degrees. */
export function extremeDegrees(graph: Graph, weights: Amounts): [bigint, bigint] {
  if (Array.isArray(weights)) {
    const degrees = bigints.degrees(graph, weights);
    return [least(degrees), largest(degrees)];
  }
  const degrees = doubles.degrees(graph, weights);
  let [lowest, highest] = [degrees[0] ?? 0, 0];
  for (let vertex = 0; vertex < degrees.length; vertex++) {
    lowest = Math.min(lowest, degrees[vertex]);
    highest = Math.max(highest, degrees[vertex]);
  }
  return [BigInt(lowest), BigInt(highest)];
}

/** The largest entry of |input − sum of steps|, with coefficients in the input's units. */
export function widestGap({ graph, weights, mirrorWeights, denominator }: Source, steps: readonly Step[]): Rational {
  const refinement = Rational.commonDenominator(steps.map((step) => step.coefficient.multiply(denominator)));
  const amounts = steps.map((step) => step.coefficient.multiply(denominator * refinement).numerator);
  const matchings = steps.map((step) => step.matching);
  const gaps = (mirrorWeights ? [weights, mirrorWeights] : [weights]).map((given) => {
    const kernel = sum(given) * refinement + sum(amounts) <= LARGEST_DOUBLE_SUM ? doubles : bigints;
    return kernel.widestGap(graph, given, refinement, matchings, amounts);
  });
  return Rational.of(largest(gaps), denominator * refinement);
}
