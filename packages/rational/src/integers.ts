/** The big-integer operations that fractions are built on. */
export interface Integers<Integer> {
  /** From a safe integer, or from decimal digits with an optional minus sign. */
  from(value: number | string): Integer;
  is(value: unknown): value is Integer;
  toNumber(value: Integer): number;
  /** The number of binary digits of a positive value. */
  bitLength(value: Integer): number;
  add(left: Integer, right: Integer): Integer;
  subtract(left: Integer, right: Integer): Integer;
  multiply(left: Integer, right: Integer): Integer;
  /** Rounds towards zero. */
  divide(left: Integer, right: Integer): Integer;
  remainder(left: Integer, right: Integer): Integer;
  power(base: Integer, exponent: Integer): Integer;
  equal(left: Integer, right: Integer): boolean;
  less(left: Integer, right: Integer): boolean;
}
