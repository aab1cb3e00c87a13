import { F as Fraction, J as JsbiInteger, a as FractionClass } from "./error.js";
export { R as RationalError, b as RationalLike } from "./error.js";
type Rational = Fraction<JsbiInteger>;
declare const Rational: FractionClass<JsbiInteger>;
export { Rational };
