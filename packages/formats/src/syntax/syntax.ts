/** Tells a file's syntax by its contents, and hands it to the reader of that syntax. */
import { decodeLines, withPlainLineEnds } from "../bytes/decode";
import { checkSize, unpack } from "../bytes/unpack";
import type { Table } from "../cells/table";
import { FormatError } from "../error";
import { type Layout, type Question, soleLayout } from "../layout/layout";
import { layoutsOf } from "../layout/layouts";
import { LIMITS } from "../limits";
import { isDimacs, readDimacs } from "./dimacs";
import { rejectForeignText } from "./foreign";
import { isJson, jsonLayouts } from "./json/read-json";
import { isLiteral, readLiteral } from "./literal";
import { isMatrixMarket, missingBanner, readMatrixMarket } from "./matrix-market";
import { isNumpy, readNumpy } from "./numpy";
import { readPrinted, rejectCutShort } from "./printed";
import { isSparsePrint, readSparsePrint } from "./sparse-print";
import { isZip, readZip } from "./workbook";

/** What the reader of a syntax has to say, whichever layout is chosen. */
export type Remarks = Record<"notes" | "omissions", string[]>;

export async function findLayouts(
  source: Uint8Array | string,
  question: Question,
  remarks: Remarks,
): Promise<Layout[]> {
  const text = await open(source, question.sheet, remarks);
  if (typeof text !== "string") return layoutsOf(text, question);
  if (question.sheet !== undefined)
    throw new FormatError("unsupported", "--sheet needs a workbook, and this file is text");
  const extension = /\.(\w+)$/.exec(question.name?.toLowerCase().replace(/\.gz$/, "") ?? "")?.[1] ?? "";
  if (isMatrixMarket(text)) return soleLayout(readMatrixMarket(text, question));
  rejectForeignText(text, extension);
  if (isDimacs(text)) return soleLayout(readDimacs(text, question));
  if (isLiteral(text)) return layoutsOf(readLiteral(text), question);
  if (isJson(text) || (extension === "json" && /^\s*[[{]/.test(text))) return jsonLayouts(text, question, remarks);
  if (extension === "mtx") throw missingBanner();
  rejectCutShort(text);
  if (isSparsePrint(text)) return soleLayout(readSparsePrint(text));
  return layoutsOf(readPrinted(text, extension, remarks), question);
}

/** The cells of a file that is a plain table. */
export async function openTable(source: Uint8Array | string): Promise<Table> {
  const remarks = { notes: [], omissions: [] };
  const text = await open(source, undefined, remarks);
  return typeof text === "string" ? readPrinted(text, "", remarks) : text;
}

/** The cells of a binary table, or else text whose lines end in `\n`. */
async function open(source: Uint8Array | string, sheet: Question["sheet"], remarks: Remarks): Promise<Table | string> {
  let contents: Uint8Array | string | Table = source;
  if (typeof contents !== "string") contents = await unpack(contents, LIMITS.inputBytes);
  if (contents instanceof Uint8Array && isZip(contents)) contents = await readZip(contents, sheet, remarks);
  if (contents instanceof Uint8Array)
    contents = isNumpy(contents) ? await readNumpy(contents) : decodeLines(contents, remarks.notes);
  if (typeof contents !== "string") return contents;
  checkSize(contents.length, LIMITS.inputBytes, "is");
  const text = withPlainLineEnds(contents).replace(/^\ufeff+/, "");
  if (!/\S/.test(text)) throw new FormatError("empty", "the file is empty");
  return text;
}
