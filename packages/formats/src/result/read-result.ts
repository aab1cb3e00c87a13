import type { Label } from "@bvn/graph";
import { quote } from "@bvn/internal/text";
import { Rational, RationalError } from "@bvn/rational";
import { decodeText, utf16Encoding } from "../bytes/decode";
import { checkSize, unpack } from "../bytes/unpack";
import { FormatError, overLimit, type Place } from "../error";
import { LIMITS } from "../limits";
import { type Piece, splitTerms } from "./split-terms";
import { RESULT_VERSION, type Result } from "./types";

type Fields = Readonly<Record<string, unknown>>;

const MAKE_ONE = "write one with bvn decompose --format json";

/**
 * Reads the result JSON back, from text or from bytes that may be gzipped. It checks the form, not the sums, and passes
 * over fields that it does not know. Whatever the bytes, it gives a result or rejects with a `FormatError`.
 */
export async function readResult(source: Uint8Array | string): Promise<Result> {
  const bytes = await toUtf8(source);
  const first = bytes.find((byte) => byte > 32 && byte < 128);
  if (first === undefined) throw new FormatError("empty", "the file is empty", [], MAKE_ONE);
  if (first !== "{".charCodeAt(0)) throw new FormatError("unsupported", "this is not a result in JSON", [], MAKE_ONE);
  const { outline, terms } = splitTerms(bytes);
  const fields = parseObject(outline, []);
  const kind = readKind(fields);
  const field = <Value>(key: string, expected: string, is: (value: unknown) => value is Value): Value => {
    const value = fields[key];
    if (is(value)) return value;
    throw badField(key, expected, value);
  };
  const optional = <Value>(key: string, expected: string, is: (value: unknown) => value is Value): Value | undefined =>
    fields[key] === undefined ? undefined : field(key, expected, is);
  const summary = {
    total: readAmount(fields, "total", []),
    covered: fields.covered === undefined ? undefined : readAmount(fields, "covered", []),
    exact: field("exact", "true or false", isBoolean),
    error: field("error", "a number", isFiniteNumber),
    lowerBound: optional("lowerBound", "a number", isFiniteNumber),
    shortest: optional("shortest", "true or false", isBoolean),
    warning: optional("warning", "a string", isString),
    counters: optional("counters", "an object", isObject),
  };
  if (kind === "graph") {
    const matchings = readTerms(terms, "matching", "a list of pairs of labels", listOf(isPair), pairSharer());
    return {
      kind,
      ...summary,
      partial: optional("partial", "true or false", isBoolean) || undefined,
      terms: matchings.map(([coefficient, matching]) => ({ coefficient, matching })),
    };
  }
  const permutations = readTerms(
    terms,
    "permutation",
    "a list of column numbers",
    listOf(isIndex),
    (columns) => columns,
  );
  return {
    kind,
    ...summary,
    abs: optional("abs", "true or false", isBoolean) || undefined,
    scaling: optional("scaling", "lists of factors for rows and columns", isScaling),
    rowNames: optional("rowNames", "a list of strings", listOf(isString)),
    columnNames: optional("columnNames", "a list of strings", listOf(isString)),
    terms: permutations.map(([coefficient, permutation]) => ({ coefficient, permutation })),
  };
}

/** Windows PowerShell turns redirected output into UTF-16. */
async function toUtf8(source: Uint8Array | string): Promise<Uint8Array> {
  if (typeof source === "string") return new TextEncoder().encode(source);
  const bytes = await unpack(source, LIMITS.resultBytes);
  const utf16 = utf16Encoding(bytes);
  if (!utf16) return bytes;
  checkSize(bytes.length, 2 * LIMITS.inputBytes, "is in UTF-16 and is");
  return new TextEncoder().encode(new TextDecoder(utf16).decode(bytes));
}

function readKind({ version, kind, refusal, terms }: Fields): Result["kind"] {
  if (isObject(refusal)) {
    throw new FormatError("unsupported", `this holds a refusal (${quote(refusal.code)}), so it has no terms`);
  }
  if (isFiniteNumber(version) && version > RESULT_VERSION) {
    throw new FormatError("unsupported", `this is a result of version ${version}`, [], "upgrade bvn to read it");
  }
  if (!Array.isArray(terms))
    throw new FormatError("unsupported", "this JSON has no terms, so it is not a result", [], MAKE_ONE);
  if (version !== RESULT_VERSION) throw badField("version", "1", version);
  if (terms.length > 0) throw new FormatError("malformed", '"terms" must stand once, written without escapes');
  if (kind === "graph" || kind === "symmetric" || kind === "permutation") return kind;
  throw badField("kind", "graph, symmetric or permutation", kind);
}

function readTerms<Body>(
  pieces: readonly Piece[],
  key: string,
  expected: string,
  isBody: (value: unknown) => value is Body,
  compact: (body: Body) => Body,
): [Rational, Body][] {
  return pieces.map(({ bytes, line }, index) => {
    const places = [{ line, within: `term ${index + 1}` }];
    const fields = parseObject(decodeText(bytes, []), places);
    const body = fields[key];
    if (!isBody(body)) throw new FormatError("malformed", `"${key}" must be ${expected}`, places);
    return [readAmount(fields, "coefficient", places), compact(body)];
  });
}

/** Terms use the same edges again and again. Keeping one copy of each lets a long result fit in memory. */
function pairSharer(): (matching: [Label, Label][]) => [Label, Label][] {
  const pairsFrom = new Map<Label, Map<Label, [Label, Label]>>();
  return (matching) =>
    matching.map((pair) => {
      let pairs = pairsFrom.get(pair[0]);
      if (!pairs) {
        if (pairsFrom.size === LIMITS.vertices) throw overLimit(LIMITS.vertices, "vertex");
        pairs = new Map();
        pairsFrom.set(pair[0], pairs);
      }
      const known = pairs.get(pair[1]);
      if (!known && pairs.size < LIMITS.vertices) pairs.set(pair[1], pair);
      return known ?? pair;
    });
}

function parseObject(json: string, places: readonly Place[]): Fields {
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch {
    throw new FormatError("malformed", "this is not valid JSON", places, MAKE_ONE);
  }
  if (isObject(value)) return value;
  throw new FormatError("malformed", `expected an object, not ${quote(value)}`, places);
}

/** A JSON number would have lost digits by now, unless it is a small integer. */
function readAmount(fields: Fields, key: string, places: readonly Place[]): Rational {
  const value = fields[key];
  if (typeof value !== "string" && !Number.isSafeInteger(value)) {
    throw badField(key, 'a string such as "3/2"', value, places);
  }
  const text = String(value);
  // Amounts are sums of weights over their common denominator, so they may be far longer than any weight.
  const longest = 4 * LIMITS.denominatorDigits;
  if (text.length > longest) throw overLimit(longest, "digit", places);
  try {
    return Rational.from(text);
  } catch (error) {
    if (!(error instanceof RationalError)) throw error;
    throw new FormatError("bad-number", `"${key}" is bad: ${error.message}`, places);
  }
}

function badField(key: string, expected: string, value: unknown, places: readonly Place[] = []): FormatError {
  const found = value === undefined ? "and is missing" : `not ${quote(value)}`;
  return new FormatError("malformed", `"${key}" must be ${expected}, ${found}`, places);
}

function listOf<Item>(isItem: (value: unknown) => value is Item): (value: unknown) => value is Item[] {
  return (value): value is Item[] => Array.isArray(value) && value.every(isItem);
}

function isObject(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isString(value: unknown): value is string {
  return typeof value === "string";
}

function isBoolean(value: unknown): value is boolean {
  return typeof value === "boolean";
}

function isFiniteNumber(value: unknown): value is number {
  return Number.isFinite(value);
}

function isIndex(value: unknown): value is number {
  return isFiniteNumber(value) && value >>> 0 === value;
}

function isPair(value: unknown): value is [Label, Label] {
  return Array.isArray(value) && value.length === 2 && value.every((label) => isString(label) || isFiniteNumber(label));
}

function isScaling(value: unknown): value is { rows: number[]; columns: number[] } {
  return isObject(value) && [value.rows, value.columns].every(listOf(isFiniteNumber));
}
