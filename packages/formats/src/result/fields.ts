/** Reads the fields of a JSON object, each as the type that it must have. */
import type { Label } from "@bvn/graph";
import { quote } from "@bvn/internal/text";
import { Rational, RationalError } from "@bvn/rational";
import { FormatError, overLimit, type Place } from "../error";
import { LIMITS } from "../limits";
import type { Cell } from "./types";

/** A type of JSON value: its name in a message, and its test. */
export interface Form<Value> {
  readonly expected: string;
  is(value: unknown): value is Value;
}

export class Fields {
  constructor(
    private readonly values: Readonly<Record<string, unknown>>,
    private readonly places: readonly Place[] = [],
  ) {}

  raw(key: string): unknown {
    return this.values[key];
  }

  get<Value>(key: string, form: Form<Value>): Value {
    const value = this.values[key];
    if (form.is(value)) return value;
    const found = value === undefined ? "and is missing" : `not ${quote(value)}`;
    throw new FormatError("malformed", `"${key}" must be ${form.expected}, ${found}`, this.places);
  }

  optional<Value>(key: string, form: Form<Value>): Value | undefined {
    return this.values[key] === undefined ? undefined : this.get(key, form);
  }

  /** A field that is either `true` or absent. */
  flag(key: string): true | undefined {
    return this.optional(key, BOOLEAN) || undefined;
  }

  amount(key: string): Rational {
    const text = String(this.get(key, AMOUNT));
    // Amounts are sums of weights over their common denominator, so they may be far longer than any weight.
    const longest = 4 * LIMITS.denominatorDigits;
    if (text.length > longest) throw overLimit(longest, "digit", this.places);
    try {
      return Rational.from(text);
    } catch (error) {
      if (!(error instanceof RationalError)) throw error;
      throw new FormatError("bad-number", `"${key}" is bad: ${error.message}`, this.places);
    }
  }

  optionalAmount(key: string): Rational | undefined {
    return this.values[key] === undefined ? undefined : this.amount(key);
  }
}

function form<Value>(expected: string, test: (value: unknown) => boolean): Form<Value> {
  return { expected, is: (value): value is Value => test(value) };
}

function listOf<Item>(expected: string, isItem: (value: unknown) => boolean): Form<Item[]> {
  return form(expected, (value) => Array.isArray(value) && value.every(isItem));
}

function tupleOf(length: number, isItem: (value: unknown) => boolean): (value: unknown) => boolean {
  return (value) => Array.isArray(value) && value.length === length && value.every(isItem);
}

export function oneOf<const Word extends string>(...words: Word[]): Form<Word> {
  return form(words.map(quote).join(" or "), (value) => words.some((word) => word === value));
}

const isCount = (value: unknown): boolean => typeof value === "number" && Number.isSafeInteger(value) && value >= 0;
const isIndex = (value: unknown): boolean => typeof value === "number" && value >>> 0 === value;
const isLabel = (value: unknown): boolean => typeof value === "string" || Number.isFinite(value);

export const BOOLEAN: Form<boolean> = form("true or false", (value) => typeof value === "boolean");
export const STRING: Form<string> = form("a string", (value) => typeof value === "string");
export const NUMBER: Form<number> = form("a number", Number.isFinite);
export const COUNT: Form<number> = form("a whole number", isCount);
export const SIDE: Form<number> = form(
  `a whole number up to ${LIMITS.vertices}`,
  (value) => isCount(value) && Number(value) <= LIMITS.vertices,
);
export const OBJECT: Form<Readonly<Record<string, unknown>>> = form(
  "an object",
  (value) => typeof value === "object" && value !== null && !Array.isArray(value),
);
/** A JSON number would have lost digits by now, unless it is a small integer. */
const AMOUNT: Form<string | number> = form(
  'a string such as "3/2"',
  (value) => typeof value === "string" || Number.isSafeInteger(value),
);
export const NAMES: Form<string[]> = listOf("a list of strings", STRING.is);
export const LABELS: Form<Label[]> = listOf("a list of labels", isLabel);
export const SETS: Form<Label[][]> = listOf("lists of labels", LABELS.is);
export const GROUPS: Form<(Label | null)[]> = listOf("a list of labels", (value) => value === null || isLabel(value));
export const PAIRS: Form<[Label, Label][]> = listOf("a list of pairs of labels", tupleOf(2, isLabel));
export const INDEX_PAIRS: Form<[number, number][]> = listOf("a list of [row, column]", tupleOf(2, isIndex));
export const CELLS: Form<Cell[]> = listOf("a list of [row, column, count]", tupleOf(3, isCount));
export const PERMUTATION: Form<number[]> = listOf("a list of column numbers", isIndex);
export const PARTIAL_PERMUTATION: Form<number[]> = listOf(
  "a list of column numbers, with -1 for none",
  (value) => value === -1 || isIndex(value),
);
const FACTORS: Form<number[]> = listOf("a list of numbers", Number.isFinite);
export const SCALING: Form<{ rows: number[]; columns: number[] }> = form(
  "lists of factors for rows and columns",
  (value) => OBJECT.is(value) && FACTORS.is(value.rows) && FACTORS.is(value.columns),
);
