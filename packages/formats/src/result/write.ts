import type { MatrixNames } from "../input";
import type { OutputFormat } from "./pairs";
import { type AnyFile, type AnyResult, RESULT_VERSION } from "./types";
import { drawAsCsv, drawAsText, summariseDraw } from "./write-draw";
import { sortedTerms, toJson, writeJson } from "./write-json";
import { scheduleAsCsv, scheduleAsText, summariseSchedule } from "./write-schedule";
import { summariseTerms, termsAsCsv, termsAsText } from "./write-terms";

/** How to write a result. */
export interface WriteOptions {
  /** The default is `"text"`. */
  readonly format?: OutputFormat;
  /** What the result is of. It gives a table its names, and text follows it in writing decimals or fractions. */
  readonly input?: AnyFile;
  /** The width of a terminal. With it, text is wrapped and a matching that would fill the screen is cut short. */
  readonly width?: number;
}

/**
 * Writes a result a piece at a time, so that its text need never be in memory at once. Terms come largest coefficient
 * first, and slots in running order.
 */
export function writeResult(unnamed: AnyResult, options: WriteOptions = {}): Iterable<string> {
  const { format, input, width } = options;
  const result = withNames(unnamed, input);
  if (format === "json") return writeJson(result);
  const isCsv = format === "csv";
  if (result.kind === "schedule") return isCsv ? scheduleAsCsv(result) : scheduleAsText(result, input, width);
  if (result.kind === "draw") return isCsv ? drawAsCsv(result) : drawAsText(result, input);
  const terms = sortedTerms(result);
  return isCsv ? termsAsCsv(result, terms) : termsAsText(result, terms, input, width);
}

/** What a result amounts to, in a few sentences. Amounts are decimals if those of `input` are. */
export function summarise(result: AnyResult, input?: AnyFile): string[] {
  if (result.kind === "schedule") return summariseSchedule(result, input);
  return result.kind === "draw" ? summariseDraw(result, input) : summariseTerms(result, input);
}

/** Writes a refusal as the result JSON. */
export function writeRefusal(refusal: { readonly code: string; readonly message: string }): string {
  const { code, message, ...evidence } = refusal;
  return `${toJson({ version: RESULT_VERSION, refusal: { code, message, ...evidence } })}\n`;
}

/** A draw has its names already, since its digest covers them. */
function withNames(result: AnyResult, input?: AnyFile): AnyResult {
  if (result.kind === "graph" || result.kind === "draw" || input === undefined || input.kind === "graph") return result;
  const { rowNames, columnNames }: MatrixNames = input;
  return { rowNames, columnNames, ...result };
}
