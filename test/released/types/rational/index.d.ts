import { F as Fraction, a as FractionClass } from "./error.js";
export { R as RationalError, b as RationalLike } from "./error.js";
type Rational = Fraction<bigint>;
declare const Rational: FractionClass<bigint>;
export { Rational };
