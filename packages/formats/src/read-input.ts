import { decodeText } from "./bytes/decode";
import { checkSize, unpack } from "./bytes/unpack";
import { chooseReading } from "./choose";
import { readingsAs } from "./convert";
import { FormatError } from "./error";
import type { InputFile, Reading, ReadOptions } from "./input";
import { isJson, readJson } from "./json/read-json";
import { LIMITS } from "./limits";
import { isMatrixMarket, missingBanner, readMatrixMarket } from "./matrix-market";
import { readTable } from "./table/read-table";

/**
 * Reads an edge list, a dense matrix, Matrix Market or JSON, from text or from bytes that may be gzipped. The contents
 * tell the format. Whatever the bytes, it gives an input or rejects with a `FormatError`.
 */
export async function readInput(source: Uint8Array | string, options: ReadOptions = {}): Promise<InputFile> {
  const notes: string[] = [];
  const text = typeof source === "string" ? source : decodeText(await unpack(source, LIMITS.inputBytes), notes);
  checkSize(text.length, LIMITS.inputBytes, "is");
  const readings = readText(text.replace(/^\ufeff+/, "").replace(/\r\n?/g, "\n"), options);
  const input = chooseReading(options.as ? readingsAs(readings, options.as) : readings, options.objection);
  input.notes.unshift(...notes);
  return input;
}

function readText(text: string, options: ReadOptions): Reading[] {
  if (!/\S/.test(text)) throw new FormatError("empty", "the file is empty");
  const extension = /\.(\w+)$/.exec(options.name?.toLowerCase().replace(/\.gz$/, "") ?? "")?.[1] ?? "";
  if (isMatrixMarket(text)) return [{ input: readMatrixMarket(text, options), description: "a matrix", likely: true }];
  if (isJson(text) || (extension === "json" && /^\s*[[{]/.test(text))) return readJson(text, options);
  if (/^\s*<(?:\?xml|!doctype|html|graphml|gexf)/i.test(text.slice(0, 4_096))) {
    const remedy = "export the graph as an edge list or as node-link JSON";
    throw new FormatError("unsupported", "the file is XML or a web page", [{ line: 1 }], remedy);
  }
  if (/^\s*\[[\d\s.,;e+-]*\];?\s*$/i.test(text.slice(0, 1_000_000))) {
    const remedy = "take the brackets away, and put each row on a line of its own";
    throw new FormatError("unsupported", "the file is one list of numbers in brackets", [{ line: 1 }], remedy);
  }
  if (extension === "mtx") throw missingBanner();
  return readTable(text, extension, options);
}
