import type { Integers } from "./integers";

const SIGNIFICAND_BITS = 53;
const LEAST_EXPONENT = -1074;

/** The double nearest to a positive fraction, with ties to even. It rounds once, subnormals included. */
export function nearestDouble<Integer>(integers: Integers<Integer>, numerator: Integer, denominator: Integer): number {
  const roughTop = integers.toNumber(numerator);
  const roughBottom = integers.toNumber(denominator);
  if (Number.isSafeInteger(roughTop) && Number.isSafeInteger(roughBottom)) return roughTop / roughBottom;

  const two = integers.from(2);
  const shifted = (value: Integer, bits: number): Integer =>
    bits > 0 ? integers.multiply(value, integers.power(two, integers.from(bits))) : value;

  // The fraction lies in [2^(magnitude − 1), 2^magnitude).
  let magnitude = integers.bitLength(numerator) - integers.bitLength(denominator);
  if (!integers.less(shifted(numerator, -magnitude), shifted(denominator, magnitude))) magnitude++;

  const exponent = Math.max(magnitude - SIGNIFICAND_BITS, LEAST_EXPONENT);
  const top = shifted(numerator, -exponent);
  const bottom = shifted(denominator, exponent);
  const significand = integers.toNumber(integers.divide(top, bottom));
  const twiceRest = integers.multiply(integers.remainder(top, bottom), two);
  const roundsUp = integers.equal(twiceRest, bottom) ? significand % 2 === 1 : integers.less(bottom, twiceRest);
  return (roundsUp ? significand + 1 : significand) * 2 ** exponent;
}
