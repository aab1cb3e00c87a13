import { Rational } from "@bvn/rational";
import type { FloatSource } from "../input/floats";
import { magnitude } from "../model/integers";
import type { Step } from "../model/problem";

/** The largest entry of |input − sum of steps|. Doubles find the entries where it may be, and those are worked out exactly. */
export function widestFloatGap(
  { graph: { ends }, values, exactAt, mirrorAt }: FloatSource,
  steps: readonly Step[],
): Rational {
  const left = values.slice();
  let covered = 0;
  for (const { matching, coefficient } of steps) {
    const amount = coefficient.toNumber();
    covered += amount;
    for (let vertex = 0; vertex < matching.length; vertex++) {
      const edge = matching[vertex];
      if (edge < left.length && ends[2 * edge] === vertex) left[edge] -= amount;
    }
  }
  let widest = 0;
  for (let edge = 0; edge < left.length; edge++) widest = Math.max(widest, Math.abs(left[edge]));
  const doubt = 4 * (steps.length + 4) * Number.EPSILON * (covered + widest);

  const denominator = Rational.commonDenominator(steps.map((step) => step.coefficient));
  const amounts = steps.map((step) => step.coefficient.multiply(denominator).numerator);
  let gap = Rational.ZERO;
  for (let edge = 0; edge < left.length; edge++) {
    if (Math.abs(left[edge]) < widest - doubt) continue;
    let sum = 0n;
    for (let at = 0; at < steps.length; at++) if (steps[at].matching[ends[2 * edge]] === edge) sum += amounts[at];
    for (const value of mirrorAt ? [exactAt(edge), mirrorAt(edge)] : [exactAt(edge)]) {
      const difference = magnitude(value.numerator * denominator - sum * value.denominator);
      const below = value.denominator * denominator;
      if (difference * gap.denominator > gap.numerator * below) gap = Rational.of(difference, below);
    }
  }
  return gap;
}
