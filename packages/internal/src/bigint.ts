// What an amount is inside a generated `NAME.bigint.ts`. See `double.ts`.

export type Amount = bigint;
export type AmountArray = bigint[];

export const ZERO: Amount = 0n;
export const ONE: Amount = 1n;
export const TWO: Amount = 2n;

export function toAmount(integer: number | bigint): Amount {
  return BigInt(integer);
}

/** An array of zeros. */
export function newAmounts(length: number): AmountArray {
  return new Array<bigint>(length).fill(0n);
}

/** Division rounded towards zero. */
export function quotient(dividend: Amount, divisor: Amount): Amount {
  return dividend / divisor;
}
