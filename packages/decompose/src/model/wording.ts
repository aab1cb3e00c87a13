import type { Label } from "@bvn/graph";
import { quote } from "@bvn/internal/text";
import type { Rational } from "@bvn/rational";

const MOST_LISTED = 12;

/** A value for a message: as a fraction if that is short, and otherwise as a decimal. */
export function show(value: Rational): string {
  const isShort = value.denominator < 100n && value.denominator % 5n !== 0n;
  const rough = value.toNumber();
  return isShort || rough === 0 || !Number.isFinite(rough) ? String(value) : String(rough);
}

/** A share of the total, to two digits. */
export function showShare(share: number): string {
  return share >= 0.001 ? `${Number((100 * share).toPrecision(2))}%` : share.toExponential(1);
}

export function listOf(labels: readonly Label[]): string {
  const more = labels.length > MOST_LISTED ? ` and ${labels.length - MOST_LISTED} more` : "";
  return `{${labels.slice(0, MOST_LISTED).map(quote).join(", ")}${more}}`;
}
