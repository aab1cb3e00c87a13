import type { Rational } from "@bvn/rational";
import type { AnyFile } from "./types";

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
export function formatAmount(amount: Rational, input: AnyFile): string {
  return (hasDecimals(input) ? exactDecimal(amount) : undefined) ?? String(amount);
}

/** Spells some exact amounts alike: as decimals if those are wanted and nothing is lost, else as fractions. */
export function spellerFor(amounts: readonly Rational[], isDecimalWanted: boolean): (amount: Rational) => string {
  const isDecimal = isDecimalWanted && amounts.every(exactDecimal);
  return (amount) => (isDecimal ? exactDecimal(amount) : undefined) ?? String(amount);
}

/** `part` as a percentage of `whole`: to two places, or to this many significant digits. */
export function formatShare(part: Rational, whole: Rational, digits?: number): string {
  if (whole.sign() === 0) return "0%";
  const percentage = part.multiply(100).divide(whole);
  if (digits !== undefined) return `${formatDecimal(percentage, digits)}%`;
  return percentage.compare("0.005") < 0 ? "<0.01%" : `${percentage.toNumber().toFixed(2)}%`;
}

/** Whether any of an input's numbers is written with a decimal mark or an exponent. */
export function hasDecimals(input: AnyFile): boolean {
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
