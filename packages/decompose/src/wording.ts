import type { Label } from "@bvn/graph";
import { quote } from "@bvn/internal/text";
import type { Rational } from "@bvn/rational";
import type { Flaw } from "./input/source";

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

/** How far a flaw is from what is required, as a share of that. */
export function sizeOf({ value, required }: Flaw): number {
  return required.sign() === 0 ? 1 : value.subtract(required).abs().divide(required).toNumber();
}

export function missOf(flaw: Flaw): string {
  return flaw.required.sign() === 0 ? "" : ` (off by ${showShare(sizeOf(flaw))})`;
}
