import { Rational } from "@bvn/rational";
import type { InputFile } from "../input";
import { countOf } from "../words";
import { exactDecimal, formatDecimal, hasDecimals } from "./decimal";
import { formatLabel, pairsOf } from "./pairs";
import type { Result, Term } from "./types";

/** On a terminal, a term takes at most this many lines. */
const MOST_LINES = 4;
const LEAST_ROOM = 24;

/** Writes terms as a table with a summary below it. With `width`, lines are wrapped to it. */
export function* writeTable(
  result: Result,
  terms: readonly Term[],
  input?: InputFile,
  width?: number,
): Generator<string> {
  const spell = amountSpeller(result, input);
  const heading = ["term", "coefficient", "share"];
  const rows = terms.map(({ coefficient }, index) => [
    String(index + 1),
    spell(coefficient),
    share(coefficient, result),
  ]);
  const widths = heading.map((title, at) => rows.reduce((most, row) => Math.max(most, row[at].length), title.length));
  const lead = (cells: readonly string[]): string => cells.map((cell, at) => `${cell.padStart(widths[at])}  `).join("");
  const indent = lead(["", "", ""]);
  const joint = result.kind === "permutation" ? "→" : "–";
  if (terms.length > 0)
    yield `${lead(heading)}${{ graph: "matching", symmetric: "pairs", permutation: "row→column" }[result.kind]}\n`;
  let isCutShort = false;
  for (const [index, term] of terms.entries()) {
    const pairs = pairsOf(result, term).map(([u, v]) => `${formatLabel(u, "text")}${joint}${formatLabel(v, "text")}`);
    const lines = width ? wrap(pairs, Math.max(width - indent.length, LEAST_ROOM)) : [pairs];
    const hidden = pairs.length - lines.flat().length;
    isCutShort ||= hidden > 0;
    const text = lines.map((line) => line.join(", ")).join(`,\n${indent}`) || "(no pairs)";
    yield `${lead(rows[index])}${text}${hidden > 0 ? `,\n${indent}… and ${hidden} more` : ""}\n`;
  }
  yield `${terms.length > 0 ? "\n" : ""}${summarise(result, input).join("\n")}\n`;
  if (isCutShort) yield "Long terms are cut short on a terminal; -o FILE or a pipe gets them whole.\n";
}

/** What a result amounts to, in a few sentences. Amounts are decimals if those of `input` are. */
export function summarise(result: Result, input?: InputFile): string[] {
  const { terms, total, exact, error, lowerBound, shortest } = result;
  const spell = amountSpeller(result, input);
  const covered = terms.reduce((sum, { coefficient }) => sum.add(coefficient), Rational.ZERO);
  const accuracy = exact ? "exact" : `not exact: the largest error is ${error.toExponential(1)} of the total`;
  const sentences = [`${countOf(terms.length, nounOf(result))}, total ${spell(total)}, ${accuracy}.`];
  if (!covered.equals(total))
    sentences.push(`The coefficients add up to ${spell(covered)}, ${share(covered, result, 6)} of the total.`);
  const rivals = exact ? "decomposition" : "decomposition this near";
  if (shortest) sentences.push(`This is the shortest possible: no ${rivals} has fewer terms.`);
  else if (lowerBound !== undefined && lowerBound > 1)
    sentences.push(`Lower bound: no ${rivals} has fewer than ${countOf(lowerBound, "term")}.`);
  if (result.kind !== "graph" && (result.abs || result.scaling)) {
    const subject = result.abs ? "absolute values" : "entries";
    sentences.push(`These are the ${subject}${result.scaling ? " after scaling; the factors are in the JSON" : ""}.`);
  }
  return sentences;
}

function nounOf(result: Result): string {
  if (result.kind === "graph") return result.partial ? "matching" : "perfect matching";
  return result.kind === "symmetric" ? "symmetric permutation" : "permutation";
}

/** Exact amounts are all fractions or all decimals. Others are rounded. */
function amountSpeller({ exact, terms, total }: Result, input?: InputFile): (amount: Rational) => string {
  if (!exact) return (amount) => (amount.isInteger() ? String(amount) : formatDecimal(amount, 6));
  const amounts = [total, ...terms.map(({ coefficient }) => coefficient)];
  const isDecimal = input !== undefined && hasDecimals(input) && amounts.every(exactDecimal);
  return (amount) => (isDecimal ? exactDecimal(amount) : undefined) ?? String(amount);
}

function share(amount: Rational, { total }: Result, digits?: number): string {
  if (total.sign() === 0) return "0%";
  const percentage = amount.multiply(100).divide(total);
  if (digits !== undefined) return `${formatDecimal(percentage, digits)}%`;
  return percentage.compare("0.005") < 0 ? "<0.01%" : `${percentage.toNumber().toFixed(2)}%`;
}

/** Fills the first few lines with items. */
function wrap(items: readonly string[], room: number): string[][] {
  const lines: string[][] = [[]];
  let used = 0;
  for (const item of items) {
    if (used > 0 && used + item.length + 1 > room) {
      if (lines.length === MOST_LINES) break;
      lines.push([]);
      used = 0;
    }
    lines[lines.length - 1].push(item);
    used += item.length + 2;
  }
  return lines;
}
