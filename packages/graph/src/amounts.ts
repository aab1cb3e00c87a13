import { Rational, RationalError, type RationalLike } from "@bvn/rational";
import { InputError } from "./error";
import { scaleLongDecimals } from "./long-decimals";
import { scaleShortDecimals } from "./short-decimals";

/** Exact integers: doubles while their absolute values add up to at most 2^50, and big integers past that. */
export type Amounts = Float64Array | bigint[];

/** Leaves room for a solver to add and double sums of amounts without leaving the exact range of a double. */
export const LARGEST_DOUBLE_SUM = 2 ** 50;

/** Fractions over one denominator: the value at `i` is `weights[i] / denominator`. */
export interface ScaledWeights {
  readonly weights: Amounts;
  readonly denominator: bigint;
}

/** Reads `count` weights exactly. A bad one is an `InputError` at its position. */
export function scaleWeights(count: number, weightAt: (position: number) => RationalLike | undefined): ScaledWeights {
  const short = scaleShortDecimals(count, weightAt);
  if (short) return fitsDoubles(short.weights) ? short : { ...short, weights: Array.from(short.weights, BigInt) };
  const long = scaleLongDecimals(count, weightAt);
  if (!long) return scaleFractions(count, weightAt);
  const mayFit = long.weights.every((weight) => weight <= LARGEST_DOUBLE_SUM);
  const doubles = mayFit ? Float64Array.from(long.weights, Number) : undefined;
  return doubles && fitsDoubles(doubles) ? { ...long, weights: doubles } : long;
}

export function fitsDoubles(integers: Float64Array): boolean {
  let sum = 0;
  for (let position = 0; position < integers.length; position++) sum += Math.abs(integers[position]);
  return sum <= LARGEST_DOUBLE_SUM;
}

function scaleFractions(count: number, weightAt: (position: number) => RationalLike | undefined): ScaledWeights {
  // Weights repeat a great deal, so each distinct one is parsed and scaled once.
  const slotOfWeight = new Map<RationalLike | undefined, number>();
  const fractions: Rational[] = [];
  const slots = new Int32Array(count);
  for (let position = 0; position < count; position++) {
    const weight = weightAt(position);
    let slot = slotOfWeight.get(weight);
    if (slot === undefined) {
      slot = fractions.push(readWeight(weight, position)) - 1;
      slotOfWeight.set(weight, slot);
    }
    slots[position] = slot;
  }
  const denominator = Rational.commonDenominator(fractions);
  const scaled = fractions.map((fraction) => fraction.numerator * (denominator / fraction.denominator));
  const rough = Float64Array.from(scaled, Number);
  const doubles = new Float64Array(count);
  for (let position = 0; position < count; position++) doubles[position] = rough[slots[position]];
  return { weights: fitsDoubles(doubles) ? doubles : Array.from(slots, (slot) => scaled[slot]), denominator };
}

function readWeight(weight: RationalLike | undefined, position: number): Rational {
  if (weight === undefined) throw new InputError("bad-weight", "the weight is missing", [position]);
  try {
    return Rational.from(weight);
  } catch (error) {
    if (!(error instanceof RationalError)) throw error;
    throw new InputError("bad-weight", `bad weight: ${error.message}`, [position]);
  }
}
