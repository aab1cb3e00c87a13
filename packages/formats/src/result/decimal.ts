import type { Rational } from "@bvn/rational";

import type { InputFile } from "../input";

const MOST_PLACES = 20;

/** A fraction to at most this many significant digits, even where it is beyond the range of a double. */
export function formatDecimal(value: Rational, digits: number): string {
  const exponent = String(value.abs().numerator).length - String(value.denominator).length;
  const shift = Math.abs(exponent) > 300 ? exponent : 0;
  const nearest = value.divide(10n ** BigInt(Math.max(shift, 0))).multiply(10n ** BigInt(Math.max(-shift, 0)));
  const text = String(Number(nearest.toNumber().toPrecision(digits)));
  return shift === 0 ? text : `${text}e${shift}`;
}

/** An exact amount in the input's own style: a decimal if the input has decimals and nothing is lost, else a fraction. */
export function formatAmount(amount: Rational, input: InputFile): string {
  return (hasDecimals(input) ? exactDecimal(amount) : undefined) ?? String(amount);
}

/** Whether any of an input's numbers is written with a decimal mark or an exponent. */
export function hasDecimals(input: InputFile): boolean {
  const items = input.kind === "graph" ? input.edges : input.entries;
  return items.some(([, , weight]) => typeof weight === "string" && /[.e]/.test(weight));
}

/** A fraction as a decimal with no loss, if it has a short one. */
export function exactDecimal(amount: Rational): string | undefined {
  const units = amount.abs().multiply(10n ** BigInt(MOST_PLACES));
  if (!units.isInteger()) return undefined;
  const digits = String(units).padStart(MOST_PLACES + 1, "0");
  const sign = amount.sign() < 0 ? "-" : "";
  return `${sign}${digits.slice(0, -MOST_PLACES)}.${digits.slice(-MOST_PLACES)}`.replace(/\.?0*$/, "");
}
