import type { Amounts } from "@bvn/graph";
import { Rational } from "@bvn/rational";

export { largest, least } from "@bvn/internal/extremes";

/** The bound that `Amounts` puts on doubles. */
export const LARGEST_DOUBLE_SUM: bigint = 2n ** 50n;

export function gcd(left: bigint, right: bigint): bigint {
  let larger = left;
  let smaller = right;
  while (smaller !== 0n) [larger, smaller] = [smaller, larger % smaller];
  return larger;
}

export function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function toBigints(amounts: Amounts): bigint[] {
  return amounts instanceof Float64Array ? Array.from(amounts, BigInt) : amounts;
}

/** Integers that are not negative, as doubles if those can hold every sum of them with `room` to spare. */
export function toAmounts(values: bigint[], room: bigint = 0n): Amounts {
  let sum = room;
  for (const value of values) sum += value;
  return sum <= LARGEST_DOUBLE_SUM ? Float64Array.from(values, Number) : values;
}

export function sum(amounts: Amounts): bigint {
  if (amounts instanceof Float64Array) return BigInt(amounts.reduce((total, amount) => total + amount, 0));
  return amounts.reduce((total, amount) => total + amount, 0n);
}

/** The amounts at the indexes, with zero for an index of −1. */
export function pick(amounts: Amounts, indexes: Int32Array): Amounts {
  if (amounts instanceof Float64Array) return Float64Array.from(indexes, (index) => (index < 0 ? 0 : amounts[index]));
  return Array.from(indexes, (index) => (index < 0 ? 0n : amounts[index]));
}

/** Each amount divided by `divisor`, as a double. */
export function toDoubles(amounts: Amounts, divisor: Rational): Float64Array {
  const rough = divisor.toNumber();
  // One division of exact doubles rounds as the exact quotient does.
  if (amounts instanceof Float64Array && divisor.isInteger() && Number.isSafeInteger(rough))
    return amounts.map((amount) => amount / rough);
  const places = String(divisor).length - 1;
  if (divisor.equals(10n ** BigInt(places)))
    return Float64Array.from(toBigints(amounts), (amount) => Number(`${amount}e-${places}`));
  return Float64Array.from(toBigints(amounts), (amount) => Rational.of(amount, divisor).toNumber());
}

/** The integers from 0 up to, not including, `length`. */
export function range(length: number): Int32Array {
  const integers = new Int32Array(length);
  for (let integer = 0; integer < length; integer++) integers[integer] = integer;
  return integers;
}
