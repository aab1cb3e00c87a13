import { escapeControls } from "@bvn/internal/text";
import type { InputFile, MatrixNames } from "../input";
import { formatDecimal } from "./decimal";
import { formatLabel, type OutputFormat, pairsOf } from "./pairs";
import { RESULT_VERSION, type Result, type Term } from "./types";
import { writeTable } from "./write-table";

/** How to write a result. */
export interface WriteOptions {
  /** The default is `"text"`. */
  readonly format?: OutputFormat;
  /** What was decomposed. It gives a matrix its names, and text follows it in writing decimals or fractions. */
  readonly input?: InputFile;
  /** The width of a terminal. With it, text is wrapped and a matching that would fill the screen is cut short. */
  readonly width?: number;
}

/** Writes a result a term at a time, largest coefficient first, so that its text need never be in memory at once. */
export function writeResult(result: Result, options: WriteOptions = {}): Iterable<string> {
  const { format, input, width } = options;
  const { rowNames, columnNames }: MatrixNames = input?.kind === "matrix" ? input : {};
  const named = result.kind === "graph" ? result : { rowNames, columnNames, ...result };
  const terms: Term[] = [...result.terms].sort((left, right) => right.coefficient.compare(left.coefficient));
  if (format === "json") return writeJson(named, terms);
  return format === "csv" ? writeCsv(named, terms) : writeTable(named, terms, input, width);
}

/** Writes a refusal as the result JSON. */
export function writeRefusal(refusal: { readonly code: string; readonly message: string }): string {
  const { code, message, ...evidence } = refusal;
  return `${toJson({ version: RESULT_VERSION, refusal: { code, message, ...evidence } })}\n`;
}

function* writeJson(result: Result, terms: readonly Term[]): Generator<string> {
  const { kind, total, covered, exact, error, lowerBound, shortest, warning, counters } = result;
  const summary = {
    version: RESULT_VERSION,
    kind,
    total,
    covered,
    exact,
    error,
    lowerBound,
    shortest,
    warning,
    counters,
  };
  const particulars =
    result.kind === "graph"
      ? { partial: result.partial }
      : { abs: result.abs, scaling: result.scaling, rowNames: result.rowNames, columnNames: result.columnNames };
  yield "{\n";
  for (const [key, value] of Object.entries({ ...summary, ...particulars })) {
    if (value !== undefined) yield `  "${key}": ${toJson(value)},\n`;
  }
  yield '  "terms": [';
  for (const [index, term] of terms.entries()) {
    const body = "matching" in term ? { matching: term.matching } : { permutation: term.permutation };
    yield `${index > 0 ? "," : ""}\n    ${toJson({ coefficient: term.coefficient, ...body })}`;
  }
  yield "\n  ]\n}\n";
}

/** `JSON.stringify` leaves some characters that a terminal acts on. */
function toJson(value: unknown): string {
  return escapeControls(JSON.stringify(value));
}

/** A spreadsheet would take `1/2` for a date, so the exact coefficient is given as two integers. */
function* writeCsv(result: Result, terms: readonly Term[]): Generator<string> {
  yield `term,coefficient,numerator,denominator,${result.kind === "graph" ? "source,target" : "row,column"}\n`;
  for (const [index, term] of terms.entries()) {
    const { coefficient } = term;
    const start = `${index + 1},${formatDecimal(coefficient, 17)},${coefficient.numerator},${coefficient.denominator}`;
    const rows = pairsOf(result, term).map(([u, v]) => `${start},${formatLabel(u, "csv")},${formatLabel(v, "csv")}\n`);
    yield rows.length > 0 ? rows.join("") : `${start},,\n`;
  }
}
