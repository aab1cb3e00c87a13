import { type AmountArray, ZERO } from "@bvn/internal/double";

/** The position of the first negative amount, or −1. */
export function firstNegative(amounts: AmountArray): number {
  for (let position = 0; position < amounts.length; position++) if (amounts[position] < ZERO) return position;
  return -1;
}
