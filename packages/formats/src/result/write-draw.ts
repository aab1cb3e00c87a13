/** A draw in words that an organiser can post, and as CSV. */
import type { Label } from "@bvn/graph";
import { escapeControls } from "@bvn/internal/text";
import { Rational } from "@bvn/rational";
import { csvRows, pairHeadings } from "./csv";
import { exactDecimal, formatDecimal, formatShare } from "./decimal";
import { formatLabel, isDirected, namesOf, pairingsOf, pairingText } from "./pairs";
import type { AnyFile, Outcome, TableDraw, TermDraw } from "./types";

type Draw = TableDraw | TermDraw;

export function* drawAsText(draw: Draw, input?: AnyFile): Generator<string> {
  const isArrow = isDirected(draw);
  const pairings = pairingsOf(draw, withoutLoops(draw));
  // What one row gets stands on one line.
  for (const [at, pairing] of pairings.entries()) {
    const [first, second, count] = pairing;
    if (isArrow && at > 0 && pairings[at - 1][0] === first && "cells" in outcomeOf(draw)) {
      yield `, ${formatLabel(second, "text")}${count === 1 ? "" : ` ×${count}`}`;
    } else yield `${at > 0 ? "\n" : ""}${pairingText(pairing, isArrow, " ")}`;
  }
  yield `${pairings.length > 0 ? "\n\n" : ""}${summariseDraw(draw, input).join("\n")}\n`;
}

/** Whoever is left out has a row with nothing beside the name. */
export function* drawAsCsv(draw: Draw): Generator<string> {
  const outcome = withoutLoops(draw);
  yield `${pairHeadings(draw)}\n${csvRows("", draw, outcome)}`;
  for (const name of leftOutOf(draw).rows) yield `${formatLabel(name, "csv")},${"cells" in outcome ? ",0" : ""}\n`;
}

export function summariseDraw(draw: Draw, input?: AnyFile): string[] {
  const { rows, columns } = leftOutOf(draw);
  const list = (names: readonly Label[]): string => names.map((name) => formatLabel(name, "text")).join(", ");
  const { exact, error } = draw.from === "table" ? draw : draw.result;
  const origin = draw.from === "table" ? "" : `, term ${draw.term} of ${draw.result.terms.length}`;
  return [
    rows.length > 0 ? `Left out: ${list(rows)}.` : "Nobody is left out.",
    ...(columns.length > 0 ? [`Given to nobody: ${list(columns)}.`] : []),
    ...chancesNote(draw, input),
    ...(exact ? [] : [`The chances are not exact: the largest error is ${error.toExponential(1)}.`]),
    `Drawn with the seed ${escapeControls(JSON.stringify(draw.seed))}, by method ${draw.method}${origin}.`,
    `Digest of the ${draw.from}: ${escapeControls(draw.digest)}`,
  ];
}

function outcomeOf(draw: Draw): Outcome {
  return draw.from === "table" ? { cells: draw.cells } : draw.outcome;
}

/** A row that a symmetric permutation pairs with itself has no partner. */
function withoutLoops(draw: Draw): Outcome {
  const outcome = outcomeOf(draw);
  if (!("permutation" in outcome && namesOf(draw).isOneSet)) return outcome;
  return { permutation: outcome.permutation.map((column, row) => (column === row ? -1 : column)) };
}

/** The rows or vertices that get nothing, and the columns that nobody gets. */
function leftOutOf(draw: Draw): { rows: readonly Label[]; columns: readonly Label[] } {
  const outcome = withoutLoops(draw);
  const shaped = draw.from === "table" ? draw : draw.result;
  if ("matching" in outcome || shaped.kind === "graph")
    return { rows: ("leftOut" in draw && draw.leftOut) || [], columns: [] };
  const { rowAt, columnAt, isOneSet } = namesOf(draw);
  const taken =
    "cells" in outcome ? outcome.cells : outcome.permutation.flatMap((to, row) => (to < 0 ? [] : [[row, to]]));
  const order = "cells" in outcome ? 0 : outcome.permutation.length;
  const missing = (count: number, axis: 0 | 1): number[] => {
    const present = new Set(taken.map((cell) => cell[axis]));
    return Array.from({ length: count }, (_, index) => index).filter((index) => !present.has(index));
  };
  return {
    rows: missing(shaped.rows ?? order, 0).map(rowAt),
    columns: isOneSet ? [] : missing(shaped.columns ?? order, 1).map(columnAt),
  };
}

/** Says so when a weight of the input is not the chance of its pair. */
function chancesNote(draw: Draw, input?: AnyFile): string[] {
  const source = draw.from === "table" ? draw : draw.result;
  if ("scaling" in source && source.scaling)
    return ["The chances are the entries after scaling, not as they are given."];
  const total = source.total ?? Rational.ONE;
  if (total.equals(1) || total.sign() === 0) return [];
  const given =
    input && (input.kind === "graph" ? input.edges : input.entries).find(([, , weight]) => Number(weight) !== 0);
  const weight = given ? Rational.from(given[2]).abs() : total.compare("0.5") > 0 ? Rational.from("0.5") : total;
  const spell = (amount: Rational): string => exactDecimal(amount) ?? formatDecimal(amount, 6);
  const example = `a pair of weight ${spell(weight)} is drawn ${formatShare(weight, total, 4)} of the time`;
  return [`The weights are not chances as given: the total is ${spell(total)}, so ${example}.`];
}
