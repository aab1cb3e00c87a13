/** From a file's bytes to what they mean: bytes ─▶ syntax ─▶ layouts ─▶ meanings ─▶ one reading. */
import { InputError } from "@bvn/graph";
import { unknownOption, warnOfUnknownOption } from "@bvn/internal/options";
import { chooseReading } from "./choose";
import { FormatError } from "./error";
import type { InputFile, ReadOptions } from "./input";
import type { Account, Question } from "./layout/layout";
import type { Meaning } from "./meaning/meaning";
import type { Job, ReadForOptions, Reading } from "./reading";
import { findLayouts } from "./syntax/syntax";

const INPUT_OPTIONS = ["name", "as", "columns", "layout", "header", "rowNames", "sheet", "decimal", "objection"];
const JOB_OPTIONS = [...INPUT_OPTIONS, "partial", "directed", "duplicates", "keepZeros", "rowGroups", "columnGroups"];

/**
 * Reads a graph or a square matrix from text or bytes. The contents tell the format. Whatever the bytes, it gives an
 * input or rejects with a `FormatError`. Its `notes` say what was assumed or left out.
 */
export async function readInput(source: Uint8Array | string, options: ReadOptions = {}): Promise<InputFile> {
  warnOfUnknownOption("readInput", options, INPUT_OPTIONS);
  const given = Object.fromEntries(Object.entries(options).filter(([option]) => INPUT_OPTIONS.includes(option)));
  const { input, omissions } = await read(source, { ...given, job: "input" });
  if (input.kind === "table") throw new Error("a table was read, and no job asked for one");
  input.notes.unshift(...omissions);
  return input;
}

/** As `readInput`, for a job that may take a table of any shape. `summary` says what was read and what was left out. */
export async function readFor(job: Job, source: Uint8Array | string, options: ReadForOptions = {}): Promise<Reading> {
  const unknown = unknownOption(options, JOB_OPTIONS);
  if (unknown) throw new InputError("bad-option", unknown);
  const { input, description, size, details, omissions } = await read(source, { ...options, job });
  return {
    ...input,
    summary: [`read as ${description}${size ? `: ${size}` : ""}`, ...details, ...omissions].join("; "),
  };
}

async function read(source: Uint8Array | string, question: Question): Promise<Meaning & Account> {
  const account = { notes: [], omissions: [] };
  try {
    const reading = chooseReading(await findLayouts(source, question, account), question);
    reading.input.notes.unshift(...account.notes);
    return { ...reading, omissions: [...account.omissions, ...reading.omissions] };
  } catch (error) {
    // What was left out may be the cause, as when a workbook opens with a cover sheet.
    if (!(error instanceof FormatError) || error.code === "ambiguous" || account.omissions.length === 0) throw error;
    throw new FormatError(error.code, [error.reason, ...account.omissions].join("; "), error.places, error.remedy);
  }
}
