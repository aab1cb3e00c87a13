/** Finds the result JSON in a file's bytes. */
import { quote } from "@bvn/internal/text";
import { decodeText, utf16Encoding } from "../bytes/decode";
import { checkSize, unpack } from "../bytes/unpack";
import { FormatError, type FormatErrorCode, type Place } from "../error";
import { LIMITS } from "../limits";
import { Fields, OBJECT, oneOf } from "./fields";
import { type Items, readDecomposition, readDraw, readSchedule } from "./read-kinds";
import { splitList } from "./split-list";
import { type AnyResult, RESULT_VERSION, type Result } from "./types";

const MAKE_ONE = "write one with bvn decompose --format json";
const KIND = oneOf("graph", "symmetric", "permutation", "allocation", "schedule", "draw");

/** A file that is something else, as against a result with a fault. */
class NoResult extends FormatError {
  constructor(code: FormatErrorCode, reason: string) {
    super(code, reason, [], MAKE_ONE);
  }
}

/**
 * Reads a decomposition back, as the command or `JSON.stringify` wrote it, from text or from bytes that may be gzipped.
 * It checks the form, not the sums, and passes over fields that it does not know. Whatever the bytes, it gives a result
 * or rejects with a `FormatError`.
 */
export async function readResult(source: Uint8Array | string): Promise<Result> {
  const result = parseResult(await toUtf8(source));
  if (result.kind !== "allocation" && result.kind !== "schedule" && result.kind !== "draw") return result;
  throw new FormatError("unsupported", `this result is of the kind "${result.kind}"`, [], "read it with readAnyResult");
}

/**
 * As `readResult`, but it also reads allocations, schedules and the records of draws. For a file that is no result at
 * all, such as an input, it gives `undefined`.
 */
export async function readAnyResult(source: Uint8Array | string): Promise<AnyResult | undefined> {
  try {
    return parseResult(await toUtf8(source));
  } catch (error) {
    if (error instanceof NoResult) return undefined;
    throw error;
  }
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

function parseResult(bytes: Uint8Array): AnyResult {
  const first = bytes.find((byte) => byte > 32 && byte < 128);
  if (first === undefined) throw new NoResult("empty", "the file is empty");
  if (first !== "{".charCodeAt(0)) throw new NoResult("unsupported", "this is not a result in JSON");
  const { outline, listKey, pieces } = splitList(bytes);
  const fields = parseObject(outline, [], listKey !== undefined);
  checkVersion(fields, listKey !== undefined || fields.raw("kind") === "draw");
  const itemsOf: Items = (key, read) => {
    const unsplit = fields.raw(key);
    if (key !== listKey || !Array.isArray(unsplit) || unsplit.length > 0) {
      throw new FormatError("malformed", `"${key}" must stand once, written without escapes`);
    }
    return pieces.map(({ bytes, line }, index) =>
      read(parseObject(decodeText(bytes, []), [{ line, within: `${key.slice(0, -1)} ${index + 1}` }], true)),
    );
  };
  const kind = fields.get("kind", KIND);
  if (kind === "draw") return readDraw(fields, itemsOf);
  return kind === "schedule" ? readSchedule(fields, itemsOf) : readDecomposition(kind, fields, itemsOf);
}

/** A result from a library has no version. Its fields are those of version 1. */
function checkVersion(fields: Fields, hasBody: boolean): void {
  const [version = RESULT_VERSION, kind, refusal] = ["version", "kind", "refusal"].map((key) => fields.raw(key));
  if (OBJECT.is(refusal)) {
    throw new FormatError("unsupported", `this holds a refusal (${quote(refusal.code)}), so it has no terms`);
  }
  if (typeof version === "number" && version > RESULT_VERSION && (hasBody || kind !== undefined)) {
    throw new FormatError("unsupported", `this is a result of version ${version}`, [], "upgrade bvn to read it");
  }
  if (!hasBody) throw new NoResult("unsupported", "this JSON has no terms, so it is not a result");
  if (kind === undefined) throw new NoResult("malformed", 'this JSON has no "kind", so it is not a result');
  if (version !== RESULT_VERSION) throw new FormatError("malformed", `"version" must be 1, not ${quote(version)}`);
}

function parseObject(json: string, places: readonly Place[], isOfResult: boolean): Fields {
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch {
    const reason = "this is not valid JSON";
    throw isOfResult ? new FormatError("malformed", reason, places, MAKE_ONE) : new NoResult("malformed", reason);
  }
  if (OBJECT.is(value)) return new Fields(value, places);
  throw new FormatError("malformed", `expected an object, not ${quote(value)}`, places);
}
