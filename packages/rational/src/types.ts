/** A JSBI integer, described by shape so that JSBI's own declarations never reach a consumer. */
export interface JsbiInteger {
  toString(radix?: number): string;
}

/**
 * Anything that stands for a fraction: a `number` (the shortest decimal that prints it, so `0.1` is 1/10), a `bigint`,
 * a fraction or JSBI integer, or text such as `"3"`, `"1/3"`, `"0.25"` and `"1e-3"`.
 */
export type RationalLike = number | bigint | string | Fraction<unknown> | JsbiInteger;

/** An immutable fraction in lowest terms, with a positive denominator. */
export interface Fraction<Integer> {
  readonly numerator: Integer;
  readonly denominator: Integer;
  add(other: RationalLike): Fraction<Integer>;
  subtract(other: RationalLike): Fraction<Integer>;
  multiply(other: RationalLike): Fraction<Integer>;
  /** Throws a `RationalError` on zero. */
  divide(other: RationalLike): Fraction<Integer>;
  negate(): Fraction<Integer>;
  abs(): Fraction<Integer>;
  /** The largest integer that is not above this. */
  floor(): Integer;
  sign(): -1 | 0 | 1;
  /** The sign of `this − other`. */
  compare(other: RationalLike): -1 | 0 | 1;
  equals(other: RationalLike): boolean;
  isInteger(): boolean;
  /** The nearest double, with ties to even. */
  toNumber(): number;
  /** `"3"` or `"3/2"`. */
  toString(): string;
  /** A decimal with this many digits after the point, none by default. It is rounded exactly, halves away from zero. */
  toFixed(digits?: number): string;
  /** The nearest double for `<`, `*` and `Number`, and the exact text for `+`, `==` and templates. */
  [Symbol.toPrimitive](hint: string): number | string;
  /** The same text as `toString`, which `Rational.from` reads back. */
  toJSON(): string;
}

/** The ways to make fractions over one kind of integer. */
export interface FractionClass<Integer> {
  readonly ZERO: Fraction<Integer>;
  readonly ONE: Fraction<Integer>;
  /** Reads a value exactly, or throws a `RationalError`. */
  from(value: RationalLike): Fraction<Integer>;
  /** `numerator / denominator` in lowest terms. */
  of(numerator: RationalLike, denominator: RationalLike): Fraction<Integer>;
  /** The least positive integer that makes every value whole. */
  commonDenominator(values: Iterable<RationalLike>): Integer;
  [Symbol.hasInstance](value: unknown): value is Fraction<Integer>;
}
