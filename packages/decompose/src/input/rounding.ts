import { LARGEST_ROUNDING } from "@bvn/internal/noise";
import type { Rational } from "@bvn/rational";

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
