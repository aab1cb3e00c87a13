import type { Label } from "@bvn/graph";
import { escapeControls } from "@bvn/internal/text";
import Papa from "papaparse";
import type { MatrixNames } from "../input";
import type { Result, Term } from "./types";

/** The forms in which results are written. */
export type OutputFormat = "text" | "json" | "csv";

/**
 * A term's pairs by name. Rows and columns with no names are numbered from 1, and a symmetric permutation gives each
 * swap once.
 */
export function pairsOf(result: Result, term: Term): [Label, Label][] {
  if ("matching" in term) return term.matching;
  const { rowNames, columnNames }: MatrixNames = result.kind === "graph" ? {} : result;
  const rows = rowNames ?? (result.kind === "symmetric" ? columnNames : undefined);
  // Where rows and columns are different things, row 1 with column 2 says nothing of row 2 with column 1.
  const isOneSet = result.kind === "symmetric" && (columnNames ?? []).every((name, at) => name === rows?.[at]);
  const columns = columnNames ?? (isOneSet ? rows : undefined);
  const pairs: [Label, Label][] = [];
  term.permutation.forEach((column, row) => {
    if (!isOneSet || row <= column) pairs.push([rows?.[row] ?? row + 1, columns?.[column] ?? column + 1]);
  });
  return pairs;
}

/** Writes a label so that it stays text: a terminal does not act on it, and a spreadsheet does not compute it. */
export function formatLabel(label: Label, format: OutputFormat): string {
  if (typeof label === "number") return String(label);
  if (/^\w+$/.test(label)) return format === "json" ? `"${label}"` : label;
  if (format === "csv") {
    const text = escapeControls(label);
    return Papa.unparse([[text]], { escapeFormulae: /^\s*[=+\-@＝＋－＠]/, quotes: text.includes(";") });
  }
  const isPlain = format === "text" && !/^$|^\s|\s$|[,"–→]/.test(label) && escapeControls(label) === label;
  return isPlain ? label : escapeControls(JSON.stringify(label));
}
