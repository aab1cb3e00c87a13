interface JsbiInteger {
    toString(radix?: number): string;
}
type RationalLike = number | bigint | string | Fraction<unknown> | JsbiInteger;
interface Fraction<Integer> {
    readonly numerator: Integer;
    readonly denominator: Integer;
    add(other: RationalLike): Fraction<Integer>;
    subtract(other: RationalLike): Fraction<Integer>;
    multiply(other: RationalLike): Fraction<Integer>;
    divide(other: RationalLike): Fraction<Integer>;
    negate(): Fraction<Integer>;
    abs(): Fraction<Integer>;
    floor(): Integer;
    sign(): -1 | 0 | 1;
    compare(other: RationalLike): -1 | 0 | 1;
    equals(other: RationalLike): boolean;
    isInteger(): boolean;
    toNumber(): number;
    toString(): string;
    toJSON(): string;
}
interface FractionClass<Integer> {
    readonly ZERO: Fraction<Integer>;
    readonly ONE: Fraction<Integer>;
    from(value: RationalLike): Fraction<Integer>;
    of(numerator: RationalLike, denominator: RationalLike): Fraction<Integer>;
    commonDenominator(values: Iterable<RationalLike>): Integer;
    [Symbol.hasInstance](value: unknown): value is Fraction<Integer>;
}
declare class RationalError extends Error {
    readonly code: "not-a-number" | "not-finite" | "zero-denominator" | "exponent-too-large";
    readonly name: string;
    constructor(code: "not-a-number" | "not-finite" | "zero-denominator" | "exponent-too-large", message: string);
}
export { type Fraction as F, type JsbiInteger as J, RationalError as R, type FractionClass as a, type RationalLike as b };
