import { defineFractions } from "./fraction";
import type { Fraction, FractionClass } from "./types";

export { RationalError } from "./error";
export type { RationalLike } from "./types";

/** An exact, immutable fraction of two `bigint`s. */
export type Rational = Fraction<bigint>;

/** Makes exact fractions: `Rational.from("1/3")`, `Rational.of(1, 3)`. */
export const Rational: FractionClass<bigint> = /* @__PURE__ */ defineFractions<bigint>({
  from: (value) => BigInt(value),
  is: (value) => typeof value === "bigint",
  toNumber: (value) => Number(value),
  bitLength: (value) => value.toString(2).length,
  add: (left, right) => left + right,
  subtract: (left, right) => left - right,
  multiply: (left, right) => left * right,
  divide: (left, right) => left / right,
  remainder: (left, right) => left % right,
  power: (base, exponent) => base ** exponent,
  equal: (left, right) => left === right,
  less: (left, right) => left < right,
});
