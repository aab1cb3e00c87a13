import { type AmountArray, ZERO } from "@bvn/internal/double";

/** Where the negative amounts stand. */
export function negativePositions(amounts: AmountArray): number[] {
  const positions: number[] = [];
  for (let position = 0; position < amounts.length; position++) if (amounts[position] < ZERO) positions.push(position);
  return positions;
}
