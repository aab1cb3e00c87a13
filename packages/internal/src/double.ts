// What an amount is inside a `NAME.kernel.ts`: an integer held in a double. The caller keeps every sum below 2^53.
// `bigint.ts` has the same exports, and stands in for this file in the generated `NAME.bigint.ts`.

export type Amount = number;
export type AmountArray = Float64Array;

export const ZERO: Amount = 0;
export const ONE: Amount = 1;
export const TWO: Amount = 2;

export function toAmount(integer: number | bigint): Amount {
  return Number(integer);
}

/** An array of zeros. */
export function newAmounts(length: number): AmountArray {
  return new Float64Array(length);
}

/** Division rounded towards zero. */
export function quotient(dividend: Amount, divisor: Amount): Amount {
  return Math.trunc(dividend / divisor);
}
