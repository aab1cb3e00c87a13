import { Rational } from "@bvn/rational";
import type { Source } from "./input/source";
import { magnitude } from "./integers";
import type { Step } from "./problem";

/** The largest entry of |input − sum of steps|, with coefficients in the input's units. */
export function measure({ graph, weights, mirrorWeights, denominator }: Source, steps: readonly Step[]): Rational {
  const refinement = Rational.commonDenominator(steps.map((step) => step.coefficient.multiply(denominator)));
  const sums = new Array<bigint>(graph.edgeCount).fill(0n);
  for (const { matching, coefficient } of steps) {
    const amount = coefficient.multiply(denominator * refinement).numerator;
    for (let vertex = 0; vertex < matching.length; vertex++) {
      const edge = matching[vertex];
      if (edge < graph.edgeCount && graph.ends[2 * edge] === vertex) sums[edge] += amount;
    }
  }
  let widestGap = 0n;
  for (const given of mirrorWeights ? [weights, mirrorWeights] : [weights]) {
    for (let edge = 0; edge < sums.length; edge++) {
      const gap = magnitude(BigInt(given[edge]) * refinement - sums[edge]);
      if (gap > widestGap) widestGap = gap;
    }
  }
  return Rational.of(widestGap, denominator * refinement);
}
