/** A decomposition as text and as CSV. */
import { Rational } from "@bvn/rational";
import { countOf } from "../words";
import { csvAmount, csvRows, pairHeadings } from "./csv";
import { formatDecimal, formatShare, hasDecimals, spellerFor } from "./decimal";
import { isDirected, pairingsOf, pairingText } from "./pairs";
import { writeTextTable } from "./text-table";
import type { AnyFile, AnyTerm, Decomposition } from "./types";

const PAIRS_HEADINGS: Readonly<Record<Decomposition["kind"], string>> = {
  graph: "matching",
  symmetric: "pairs",
  permutation: "row→column",
  allocation: "row→column",
};

export function termsAsText(
  result: Decomposition,
  terms: readonly AnyTerm[],
  input?: AnyFile,
  width?: number,
): Iterable<string> {
  const spell = amountSpeller(result, input);
  const table = {
    headings: ["term", "coefficient", "share", PAIRS_HEADINGS[result.kind]],
    figures: terms.map(({ coefficient }, at) => [
      `${at + 1}`,
      spell(coefficient),
      formatShare(coefficient, result.total),
    ]),
    pairsAt: (at: number) => pairingsOf(result, terms[at]).map((pairing) => pairingText(pairing, isDirected(result))),
    summary: summariseTerms(result, input),
  };
  return writeTextTable(table, width);
}

export function* termsAsCsv(result: Decomposition, terms: readonly AnyTerm[]): Generator<string> {
  yield `term,coefficient,numerator,denominator,${pairHeadings(result)}\n`;
  for (const [index, term] of terms.entries())
    yield csvRows(`${index + 1},${csvAmount(term.coefficient)},`, result, term);
}

export function summariseTerms(result: Decomposition, input?: AnyFile): string[] {
  const { total, exact, error, lowerBound, shortest } = result;
  const spell = amountSpeller(result, input);
  const coefficients = coefficientsOf(result);
  const covered = coefficients.reduce((sum, coefficient) => sum.add(coefficient), Rational.ZERO);
  const accuracy = exact ? "exact" : `not exact: the largest error is ${error.toExponential(1)} of the total`;
  const sentences = [`${countOf(coefficients.length, nounOf(result))}, total ${spell(total)}, ${accuracy}.`];
  if (!covered.equals(total)) {
    sentences.push(`The coefficients add up to ${spell(covered)}, ${formatShare(covered, total, 6)} of the total.`);
  }
  const rivals = exact ? "decomposition" : "decomposition this near";
  if (shortest) sentences.push(`This is the shortest possible: no ${rivals} has fewer terms.`);
  else if (lowerBound !== undefined && lowerBound > 1) {
    sentences.push(`Lower bound: no ${rivals} has fewer than ${countOf(lowerBound, "term")}.`);
  }
  if (result.kind === "allocation") {
    const groups = result.rowGroups || result.columnGroups ? ", group" : "";
    sentences.push(`In each, every cell, row${groups} and column has its expected value, rounded up or down.`);
  } else if (result.kind !== "graph" && (result.abs || result.scaling)) {
    const subject = result.abs ? "absolute values" : "entries";
    sentences.push(`These are the ${subject}${result.scaling ? " after scaling; the factors are in the JSON" : ""}.`);
  }
  return sentences;
}

function nounOf(result: Decomposition): string {
  if (result.kind === "allocation") return "allocation";
  if (result.kind === "graph") return result.partial ? "matching" : "perfect matching";
  if (result.kind === "symmetric") return "symmetric permutation";
  return result.partial ? "partial permutation" : "permutation";
}

function coefficientsOf({ terms }: Decomposition): Rational[] {
  return terms.map(({ coefficient }: AnyTerm) => coefficient);
}

/** Exact amounts are all fractions or all decimals. Others are rounded. */
function amountSpeller(result: Decomposition, input?: AnyFile): (amount: Rational) => string {
  if (!result.exact) return (amount) => (amount.isInteger() ? String(amount) : formatDecimal(amount, 6));
  return spellerFor([result.total, ...coefficientsOf(result)], input !== undefined && hasDecimals(input));
}
