import { inspect } from "node:util";
import fc from "fast-check";
import JSBI from "jsbi";
import { describe, expect, test } from "vitest";
import { Rational as Native, RationalError } from "../src/index";
import { Rational as Portable } from "../src/jsbi";

const integer = fc.oneof(fc.bigInt(-20n, 20n), fc.bigInt(-(10n ** 40n), 10n ** 40n));
const pair = fc.tuple(
  integer,
  integer.filter((value) => value !== 0n),
);
const parts = (value) => [BigInt(String(value.numerator)), BigInt(String(value.denominator))];
const gcd = (a, b) => (b === 0n ? (a < 0n ? -a : a) : gcd(b, a % b));
const codeOf = (action) => {
  try {
    action();
  } catch (error) {
    return error instanceof RationalError ? error.code : error;
  }
};

describe.each([
  ["bigint", Native],
  ["JSBI", Portable],
])("over %s", (_, Rational) => {
  test("arithmetic agrees with cross-multiplication, in lowest terms", () => {
    fc.assert(
      fc.property(pair, pair, ([a, b], [c, d]) => {
        const [x, y] = [Rational.of(a, b), Rational.of(c, d)];
        const cases = [
          [x.add(y), a * d + c * b, b * d],
          [x.subtract(y), a * d - c * b, b * d],
          [x.multiply(y), a * c, b * d],
          [x.negate(), -a, b],
          [x.abs(), a < 0n ? -a : a, b < 0n ? -b : b],
          ...(c === 0n ? [] : [[x.divide(y), a * d, b * c]]),
        ];
        for (const [value, top, bottom] of cases) {
          const [numerator, denominator] = parts(value);
          expect(numerator * bottom).toBe(top * denominator);
          expect(denominator).toBeGreaterThan(0n);
          expect(gcd(numerator, denominator)).toBe(1n);
        }
        expect(x.compare(y)).toBe(Math.sign(Number((a * d - c * b) * b * d)));
        const floor = BigInt(String(x.floor()));
        expect([x.compare(floor) >= 0, x.compare(floor + 1n) < 0]).toEqual([true, true]);
      }),
    );
  });

  test.each([
    ["3", "3"],
    [" -6 / 4 ", "-3/2"],
    ["1/-3", "-1/3"],
    ["+.25", "1/4"],
    ["12.", "12"],
    ["1e-3", "1/1000"],
    ["2.5E+2", "250"],
    ["007", "7"],
    ["-0.0", "0"],
    [0.1, "1/10"],
    [-0, "0"],
    [1e21, "1000000000000000000000"],
    [2n ** 64n, "18446744073709551616"],
    [JSBI.BigInt("-12345678901234567890"), "-12345678901234567890"],
    [Native.of(1, 3), "1/3"],
    [Portable.of(1, 3), "1/3"],
  ])("reads %s", (value, text) => {
    expect(String(Rational.from(value))).toBe(text);
  });

  test.each([
    ["", "not-a-number"],
    [".", "not-a-number"],
    ["1,5", "not-a-number"],
    ["0x10", "not-a-number"],
    ["1/2/3", "not-a-number"],
    [null, "not-a-number"],
    [[1], "not-a-number"],
    [true, "not-a-number"],
    [Number.NaN, "not-finite"],
    ["-inf", "not-finite"],
    ["1/0", "zero-denominator"],
    ["1e999999999", "exponent-too-large"],
  ])("refuses %s", (value, code) => {
    expect(codeOf(() => Rational.from(value))).toBe(code);
  });

  test("loses no digits", () => {
    expect(Rational.from("1.00001").add("3.2000000000001").equals("4.2000100000001")).toBe(true);
  });

  test("converts huge fractions without passing through doubles", () => {
    expect(Rational.of(10n ** 400n + 1n, 2n * 10n ** 400n).toNumber()).toBe(0.5);
  });

  test("rounds as the engine's own parser does, to subnormals and infinity", () => {
    fc.assert(
      fc.property(fc.bigInt(1n, 10n ** 25n), fc.integer({ min: -360, max: 310 }), (digits, exponent) => {
        expect(Rational.from(`-${digits}e${exponent}`).toNumber()).toBe(Number(`-${digits}e${exponent}`));
      }),
      { numRuns: 300 },
    );
  });

  test("rounds ties to even", () => {
    expect(Rational.from(2n ** 53n + 1n).toNumber()).toBe(2 ** 53);
    expect(Rational.from(2n ** 53n + 3n).toNumber()).toBe(2 ** 53 + 4);
    expect(Rational.of(1n, 2n ** 1075n).toNumber()).toBe(0);
    expect(Rational.of(3n, 2n ** 1075n).toNumber()).toBe(2 * Number.MIN_VALUE);
  });

  test("goes through JSON, and cannot be changed", () => {
    const value = Rational.of(-3, 6);
    expect(Rational.from(JSON.parse(JSON.stringify(value))).equals(value)).toBe(true);
    expect(value instanceof Rational).toBe(true);
    expect(() => Object.assign(value, { numerator: 1 })).toThrow(TypeError);
  });

  test("finds common denominators, and refuses to divide by zero", () => {
    expect(String(Rational.commonDenominator(["1/4", 0.1, 3, "5/6"]))).toBe("60");
    expect(codeOf(() => Rational.ONE.divide(0))).toBe("zero-denominator");
  });
});

test.each([Native, Portable])("a fraction is a number in arithmetic, and text when joined", (Rational) => {
  const half = Rational.of(1, 2);
  expect([Rational.from(9) < Rational.from(10), half * 100, Number(half), Math.max(half, 0.25)]).toEqual([
    true,
    50,
    0.5,
    0.5,
  ]);
  expect([`${half}`, half + half, String(half)]).toEqual(["1/2", "1/21/2", "1/2"]);
  expect(inspect({ terms: [{ coefficient: half }] })).toBe("{ terms: [ { coefficient: Rational(1/2) } ] }");
});

test.each([
  ["1/3", 4, "0.3333"],
  ["2/3", undefined, "1"],
  ["1.005", 2, "1.01"],
  ["-1/8", 2, "-0.13"],
  ["99.999", 2, "100.00"],
  ["1e30", 1, "1000000000000000000000000000000.0"],
  ["1/7", 24, "0.142857142857142857142857"],
])("%s to %s places is %s", (value, digits, text) => {
  expect([Native.from(value).toFixed(digits), Portable.from(value).toFixed(digits)]).toEqual([text, text]);
  expect(() => Native.from(value).toFixed(-1)).toThrow(RangeError);
});
