import type { Rational } from "@bvn/rational";

/** A fraction to at most this many significant digits, even where it is beyond the range of a double. */
export function formatDecimal(value: Rational, digits: number): string {
  const exponent = String(value.abs().numerator).length - String(value.denominator).length;
  const shift = Math.abs(exponent) > 300 ? exponent : 0;
  const nearest = value.divide(10n ** BigInt(Math.max(shift, 0))).multiply(10n ** BigInt(Math.max(-shift, 0)));
  const text = String(Number(nearest.toNumber().toPrecision(digits)));
  return shift === 0 ? text : `${text}e${shift}`;
}

/** A positive fraction as a decimal with no loss, if it has one of at most 20 places. */
export function exactDecimal({ numerator, denominator }: Rational): string | undefined {
  const PLACES = 20;
  const unit = 10n ** BigInt(PLACES);
  if (unit % denominator !== 0n) return undefined;
  const digits = String(numerator * (unit / denominator)).padStart(PLACES + 1, "0");
  return `${digits.slice(0, -PLACES)}.${digits.slice(-PLACES)}`.replace(/\.?0*$/, "");
}
