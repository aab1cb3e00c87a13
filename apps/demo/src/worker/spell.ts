import { formatAmount, type InputFile } from "@bvn/formats";
import type { Rational } from "@bvn/rational";

const LONGEST_LABEL = 100;

/** Writes an amount exactly if that takes at most `room` characters, and otherwise rounded, after "≈". */
export type Speller = (amount: Rational, room?: number) => string;

export function spellerFor(input: InputFile): Speller {
  return (amount, room = 14) => {
    const exact = formatAmount(amount, input);
    return exact.length <= room ? exact : `≈${rounded(amount, Math.min(Math.max(room - 4, 2), 6))}`;
  };
}

/** The power of ten is split off exactly, since an amount may lie beyond the range of doubles. */
function rounded(amount: Rational, digits: number): string {
  const power = String(amount.abs().numerator).length - String(amount.denominator).length;
  if (Math.abs(power) < 6) return String(Number(amount.toNumber().toPrecision(digits)));
  const [mantissa, exponent] = amount
    .divide(`1e${power}`)
    .toNumber()
    .toExponential(digits - 1)
    .split("e");
  return `${Number(mantissa)}e${power + Number(exponent)}`;
}

/** `"1 edge"`, `"12,000 edges"`. */
export function counted(count: number, one: string, many: string = `${one}s`): string {
  return `${count.toLocaleString("en")} ${count === 1 ? one : many}`;
}

/** Cuts short a label so long that the page would be slow to lay it out. */
export function clipped(label: string): string {
  return label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL)}…` : label;
}

/** The first few items between commas, and how many are left out. */
export function abridged(items: readonly string[], most: number): string {
  const rest = items.length - most;
  return rest > 1 ? `${items.slice(0, most).join(", ")} and ${rest.toLocaleString("en")} more` : items.join(", ");
}
