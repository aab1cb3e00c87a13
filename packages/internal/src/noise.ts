// The rules for rounded input that every package shares. They say how far a number, as it was written, may lie from
// the one that was meant. Values are those that `Rational.from` reads: numbers from a program, or text from a file.

/** Computed floats may miss a constraint by this share of the total, and may be negative by as much. */
export const NOISE_MARGIN = 1e-5;

/** Rounding to the last written digit never explains a miss of more than this share of the total. */
export const LARGEST_ROUNDING = 0.01;

/** Nobody types this many digits, and a single-precision float prints about as many. */
const COMPUTED_DIGITS = 7;
/** A computed double gathers error in its last few digits, so only this many are taken at their word. */
const TRUSTED_DIGITS = 14;
/** Single-precision floats reach us as doubles, with many digits that mean nothing. */
const TRUSTED_SINGLE_DIGITS = 6;

/** Whether a value may have been rounded. Integers and fractions are meant as they stand. */
export function isDecimal(written: unknown): written is number | string {
  if (typeof written === "number") return !Number.isSafeInteger(written);
  return typeof written === "string" && /[.e]/i.test(written);
}

/**
 * Whether a list of values came out of a computation in floats, so that `NOISE_MARGIN` applies to it. One value shows
 * that: it has seven digits or more and is not whole, or it is a residue such as −1e-12 beside far larger values.
 */
export function areComputedFloats(count: number, writtenAt: (position: number) => unknown): boolean {
  let largest = 0;
  let finestPlace = 0;
  for (let position = 0; position < count; position++) {
    const written = writtenAt(position);
    if (typeof written !== "number" && typeof written !== "string") continue;
    const size = Math.abs(Number(written));
    if (size > largest) largest = size;
    if (!isDecimal(written) || Number.isSafeInteger(size)) continue;
    // The usual short decimal needs no look at its digits.
    if (typeof written === "number" && size < 1 && Math.round(size * 1e6) / 1e6 === size) continue;
    const { count: digits, lastPlace } = digitsOf(written);
    if (digits >= COMPUTED_DIGITS) return true;
    if (lastPlace < finestPlace) finestPlace = lastPlace;
  }
  return finestPlace <= -COMPUTED_DIGITS && largest >= 10 ** (finestPlace + COMPUTED_DIGITS - 1);
}

/** The power of ten of a decimal's last digit that means something. Rounding has moved it by half of that at most. */
export function lastTrustedPlace(decimal: number | string): number {
  const { count, lastPlace } = digitsOf(decimal);
  const isSingle = count > TRUSTED_DIGITS && Math.fround(Number(decimal)) === Number(decimal);
  return lastPlace + Math.max(0, count - (isSingle ? TRUSTED_SINGLE_DIGITS : TRUSTED_DIGITS));
}

/** A share of the total, to two digits: `0.25%`, `3.0e-8`. */
export function showShare(share: number): string {
  return share >= 0.001 ? `${Number((100 * share).toPrecision(2))}%` : share.toExponential(1);
}

/** The one line that tells a user that their input, which misses by this share of its total, was taken as rounded. */
export function roundingWarning(miss: number): string {
  return `the input misses by ${showShare(miss)}, which rounding explains, so the result is not exact`;
}

/** How many significant digits a decimal has, and the power of ten of the last. */
function digitsOf(decimal: number | string): { count: number; lastPlace: number } {
  const [mantissa, exponent = "0"] = String(decimal).trim().toLowerCase().split("e");
  const [whole, decimals = ""] = mantissa.split(".");
  return { count: (whole + decimals).replace(/^[-+0]+/, "").length, lastPlace: Number(exponent) - decimals.length };
}
