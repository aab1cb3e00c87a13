import { RationalError } from "./error";
import type { Integers } from "./integers";
import { parseLiteral, textOf } from "./parse";
import { nearestDouble } from "./to-number";
import type { Fraction, FractionClass, RationalLike } from "./types";

const MOST_FIXED_DIGITS = 1000;

/** The one implementation of fractions, over the given integers. */
export function defineFractions<Integer>(integers: Integers<Integer>): FractionClass<Integer> {
  const { add, subtract, multiply, divide, remainder, equal, less } = integers;
  const zero = integers.from(0);
  const one = integers.from(1);
  const ten = integers.from(10);

  function magnitude(value: Integer): Integer {
    return less(value, zero) ? subtract(zero, value) : value;
  }

  function gcd(left: Integer, right: Integer): Integer {
    let larger = left;
    let smaller = right;
    while (!equal(smaller, zero)) {
      const rest = remainder(larger, smaller);
      larger = smaller;
      smaller = rest;
    }
    return magnitude(larger);
  }

  function order(left: Integer, right: Integer): -1 | 0 | 1 {
    if (equal(left, right)) return 0;
    return less(left, right) ? -1 : 1;
  }

  class Rational implements Fraction<Integer> {
    static readonly ZERO: Rational = new Rational(zero, one);
    static readonly ONE: Rational = new Rational(one, one);

    private constructor(
      readonly numerator: Integer,
      readonly denominator: Integer,
    ) {
      Object.freeze(this);
    }

    private static reduced(numerator: Integer, denominator: Integer): Rational {
      if (equal(denominator, one)) return new Rational(numerator, one);
      if (equal(denominator, zero)) throw new RationalError("zero-denominator", "division by zero");
      const common = gcd(numerator, denominator);
      const divisor = less(denominator, zero) ? subtract(zero, common) : common;
      return new Rational(divide(numerator, divisor), divide(denominator, divisor));
    }

    static from(value: RationalLike): Rational {
      if (value instanceof Rational) return value;
      if (integers.is(value)) return new Rational(value, one);
      if (typeof value === "number" && Number.isSafeInteger(value)) return new Rational(integers.from(value), one);
      const literal = parseLiteral(textOf(value));
      const numerator = integers.from(literal.numerator);
      const denominator = integers.from(literal.denominator);
      const shift = integers.power(ten, integers.from(Math.abs(literal.exponent)));
      return literal.exponent < 0
        ? Rational.reduced(numerator, multiply(denominator, shift))
        : Rational.reduced(multiply(numerator, shift), denominator);
    }

    static of(numerator: RationalLike, denominator: RationalLike): Rational {
      return Rational.from(numerator).divide(denominator);
    }

    static commonDenominator(values: Iterable<RationalLike>): Integer {
      let common = one;
      for (const value of values) {
        const { denominator } = Rational.from(value);
        common = multiply(common, divide(denominator, gcd(common, denominator)));
      }
      return common;
    }

    add(other: RationalLike): Rational {
      const { numerator, denominator } = Rational.from(other);
      return Rational.reduced(
        add(multiply(this.numerator, denominator), multiply(numerator, this.denominator)),
        multiply(this.denominator, denominator),
      );
    }

    subtract(other: RationalLike): Rational {
      return this.add(Rational.from(other).negate());
    }

    multiply(other: RationalLike): Rational {
      const { numerator, denominator } = Rational.from(other);
      return Rational.reduced(multiply(this.numerator, numerator), multiply(this.denominator, denominator));
    }

    divide(other: RationalLike): Rational {
      const { numerator, denominator } = Rational.from(other);
      return Rational.reduced(multiply(this.numerator, denominator), multiply(this.denominator, numerator));
    }

    negate(): Rational {
      return new Rational(subtract(zero, this.numerator), this.denominator);
    }

    abs(): Rational {
      return this.sign() < 0 ? this.negate() : this;
    }

    floor(): Integer {
      const truncated = divide(this.numerator, this.denominator);
      return this.sign() < 0 && !this.isInteger() ? subtract(truncated, one) : truncated;
    }

    sign(): -1 | 0 | 1 {
      return order(this.numerator, zero);
    }

    compare(other: RationalLike): -1 | 0 | 1 {
      const { numerator, denominator } = Rational.from(other);
      return order(multiply(this.numerator, denominator), multiply(numerator, this.denominator));
    }

    equals(other: RationalLike): boolean {
      return this.compare(other) === 0;
    }

    isInteger(): boolean {
      return equal(this.denominator, one);
    }

    toNumber(): number {
      const sign = this.sign();
      return sign === 0 ? 0 : sign * nearestDouble(integers, magnitude(this.numerator), this.denominator);
    }

    toString(): string {
      return this.isInteger() ? String(this.numerator) : `${String(this.numerator)}/${String(this.denominator)}`;
    }

    toFixed(digits: number = 0): string {
      if (!Number.isInteger(digits) || digits < 0 || digits > MOST_FIXED_DIGITS) {
        throw new RangeError(`toFixed takes a whole number of digits from 0 to ${MOST_FIXED_DIGITS}`);
      }
      const units = this.abs().multiply(`1e${digits}`).add("1/2").floor();
      const text = String(units).padStart(digits + 1, "0");
      const point = text.length - digits;
      return `${this.sign() < 0 ? "-" : ""}${text.slice(0, point)}${digits > 0 ? "." : ""}${text.slice(point)}`;
    }

    toJSON(): string {
      return this.toString();
    }

    [Symbol.toPrimitive](hint: string): number | string {
      return hint === "number" ? this.toNumber() : this.toString();
    }

    /** What `console.log` shows in Node, at any depth. */
    [Symbol.for("nodejs.util.inspect.custom")](): string {
      return `Rational(${this.toString()})`;
    }
  }

  // Every class has `Symbol.hasInstance`, but TypeScript does not know it as a type guard.
  return Rational as typeof Rational & FractionClass<Integer>;
}
