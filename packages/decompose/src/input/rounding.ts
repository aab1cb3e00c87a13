import type { Rational } from "@bvn/rational";

/** Rounding never explains a miss of more than this share of the total. */
export const LARGEST_ROUNDING = 0.01;

/** Whether a miss is within the tolerance, if one is set, and otherwise within what rounding explains. */
export function isExplained(
  miss: Rational,
  allowance: Rational,
  total: Rational,
  tolerance: number | undefined,
): boolean {
  if (tolerance === undefined && miss.compare(allowance) > 0) return false;
  return miss.compare(total.multiply(tolerance ?? LARGEST_ROUNDING)) <= 0;
}
