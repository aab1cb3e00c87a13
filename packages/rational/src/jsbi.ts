import JSBI from "jsbi";
import { defineFractions } from "./fraction";
import type { Fraction, FractionClass, JsbiInteger } from "./types";

export { RationalError } from "./error";
export type { RationalLike } from "./types";

/** An exact, immutable fraction of two JSBI integers. */
export type Rational = Fraction<JsbiInteger>;

/** Makes exact fractions without native `bigint`: `Rational.from("1/3")`, `Rational.of(1, 3)`. */
export const Rational: FractionClass<JsbiInteger> = /* @__PURE__ */ defineFractions<JSBI>({
  from: (value) => JSBI.BigInt(value),
  is: (value) => value instanceof JSBI,
  toNumber: (value) => JSBI.toNumber(value),
  bitLength: (value) => value.toString(2).length,
  add: (left, right) => JSBI.add(left, right),
  subtract: (left, right) => JSBI.subtract(left, right),
  multiply: (left, right) => JSBI.multiply(left, right),
  divide: (left, right) => JSBI.divide(left, right),
  remainder: (left, right) => JSBI.remainder(left, right),
  power: (base, exponent) => JSBI.exponentiate(base, exponent),
  equal: (left, right) => JSBI.equal(left, right),
  less: (left, right) => JSBI.lessThan(left, right),
});
