import { decodeText } from "../bytes/decode";
import { checkSize } from "../bytes/unpack";
import { FormatError, overLimit } from "../error";
import { LIMITS } from "../limits";

/** Some JSON, and the line that it starts on. */
export interface Piece {
  readonly bytes: Uint8Array;
  readonly line: number;
}

const [NEWLINE, QUOTE, BACKSLASH, COMMA] = [10, 34, 92, 44];
const [OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = [91, 93, 123, 125];

const LIST_KEYS: readonly string[] = ["terms", "slots"];

/**
 * Cuts a result's UTF-8 into its terms or slots and the rest, each of them JSON, since the whole may be longer than a
 * string can be. The rest has an empty array under `listKey`.
 */
export function splitList(bytes: Uint8Array): { outline: string; listKey?: string; pieces: Piece[] } {
  const decoder = new TextDecoder();
  const pieces: Piece[] = [];
  let listKey: string | undefined;
  let [line, depth] = [1, 0];
  let [keyStart, keyEnd] = [0, 0];
  let [listStart, listEnd] = [-1, -1];
  let [pieceStart, pieceLine] = [-1, 1];
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === NEWLINE) line++;
    if (byte <= 32) continue;
    if (depth === 2 && listStart >= 0 && listEnd < 0) {
      if (byte === COMMA || byte === CLOSE_ARRAY) {
        if (pieceStart >= 0) pieces.push({ bytes: bytes.subarray(pieceStart, at), line: pieceLine });
        if (pieces.length > LIMITS.edges) throw overLimit(LIMITS.edges, "term", [{ line }]);
        if (byte === CLOSE_ARRAY) listEnd = at;
        pieceStart = -1;
      } else if (pieceStart < 0) [pieceStart, pieceLine] = [at, line];
    }
    if (byte === QUOTE) {
      keyStart = at + 1;
      for (at++; at < bytes.length && bytes[at] !== QUOTE; at++) if (bytes[at] === BACKSLASH) at++;
      keyEnd = at;
    } else if (byte === OPEN_ARRAY || byte === OPEN_OBJECT) {
      if (++depth > LIMITS.nesting) throw overLimit(LIMITS.nesting, "nested bracket", [{ line }]);
      const mayBeList = depth === 2 && byte === OPEN_ARRAY && listStart < 0 && keyEnd - keyStart === "terms".length;
      const key = mayBeList ? decoder.decode(bytes.subarray(keyStart, keyEnd)) : "";
      if (LIST_KEYS.includes(key)) [listKey, listStart] = [key, at + 1];
    } else if (byte === CLOSE_ARRAY || byte === CLOSE_OBJECT) depth--;
  }
  if (depth > 0)
    throw new FormatError("truncated", "the JSON ends early", [{ line }], listKey && "write the result again");
  if (listEnd < 0) listStart = listEnd = 0;
  const longest = pieces.reduce(
    (most, piece) => Math.max(most, piece.bytes.length),
    bytes.length - (listEnd - listStart),
  );
  checkSize(longest, LIMITS.inputBytes, "has a part that is");
  const outline = decodeText(bytes.subarray(0, listStart), []) + decodeText(bytes.subarray(listEnd), []);
  return { outline, listKey, pieces };
}
