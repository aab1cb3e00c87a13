import type { Label } from "@bvn/graph";
import { quote } from "@bvn/internal/text";
import type { Rational } from "@bvn/rational";

const MOST_LISTED = 12;
const MOST_PLACES = 1000;

/** A value for a message: as a fraction if that is short, and otherwise as a decimal. */
export function show(value: Rational): string {
  const isShort = value.denominator < 100n && value.denominator % 5n !== 0n;
  const rough = value.toNumber();
  return isShort || rough === 0 || !Number.isFinite(rough) ? String(value) : String(rough);
}

/** Two different values, with as many digits as it takes to tell them apart. */
export function showBoth(first: Rational, second: Rational): [string, string] {
  if (show(first) !== show(second) || first.equals(second)) return [show(first), show(second)];
  const gap = first.subtract(second).abs();
  const places = String(gap.denominator).length - String(gap.numerator).length + 2;
  const spell = (value: Rational): string =>
    value.isInteger() || places > MOST_PLACES ? String(value) : value.toFixed(Math.max(places, 1));
  return [spell(first), spell(second)];
}

export function listOf(labels: readonly Label[]): string {
  const more = labels.length > MOST_LISTED ? ` and ${labels.length - MOST_LISTED} more` : "";
  return `{${labels.slice(0, MOST_LISTED).map(quote).join(", ")}${more}}`;
}
