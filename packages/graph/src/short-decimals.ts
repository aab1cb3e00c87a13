// Reads weights such as 12.345 without big integers. No two decimals of up to 15 digits share a double, so if one of
// them rounds to a weight, it is the shortest decimal that prints it.
import type { RationalLike } from "@bvn/rational";

const MOST_DIGITS = 15;
const TOO_LARGE: number = 10 ** MOST_DIGITS;
const PLAIN_DECIMAL = /^-?\d+(?:\.\d+)?$/;

/** The weights over their least denominator, if they have at most 15 digits when written to the same places. */
export function scaleShortDecimals(
  count: number,
  weightAt: (position: number) => RationalLike | undefined,
): { weights: Float64Array; denominator: bigint } | undefined {
  const weights = new Float64Array(count);
  let scale = 1;
  for (let position = 0; position < count; position++) {
    const weight = toDouble(weightAt(position));
    while (Math.round(weight * scale) / scale !== weight) {
      scale *= 10;
      if (scale > TOO_LARGE) return undefined;
    }
    weights[position] = weight;
  }
  let common = scale;
  for (let position = 0; position < count; position++) {
    // Adding zero turns −0 into 0.
    weights[position] = Math.round(weights[position] * scale) + 0;
    if (Math.abs(weights[position]) >= TOO_LARGE) return undefined;
    if (common > 1) common = gcd(Math.abs(weights[position]), common);
  }
  if (common > 1) for (let position = 0; position < count; position++) weights[position] /= common;
  return { weights, denominator: BigInt(scale / common) };
}

/** NaN for a weight that a double may not stand for. */
function toDouble(weight: RationalLike | undefined): number {
  if (typeof weight === "number") return weight;
  const isShort = typeof weight === "string" && weight.length <= MOST_DIGITS && PLAIN_DECIMAL.test(weight);
  return isShort ? Number(weight) : Number.NaN;
}

function gcd(left: number, right: number): number {
  return right === 0 ? left : gcd(right, left % right);
}
