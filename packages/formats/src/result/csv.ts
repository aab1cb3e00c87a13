/** The columns that the CSV of every result shares. */
import type { Rational } from "@bvn/rational";
import { formatDecimal } from "./decimal";
import { formatLabel, pairingsOf } from "./pairs";
import type { AnyResult } from "./types";

/** A spreadsheet would take `1/2` for a date, so the nearest double is followed by the exact value as two integers. */
export function csvAmount(amount: Rational): string {
  return `${csvDecimal(amount)},${amount.numerator},${amount.denominator}`;
}

export function csvDecimal(amount: Rational): string {
  return formatDecimal(amount, 17);
}

export function pairHeadings(result: AnyResult): string {
  if ("result" in result) return pairHeadings(result.result);
  if (result.kind === "allocation" || result.kind === "draw") return "row,column,count";
  return result.kind === "graph" || (result.kind === "schedule" && !result.directed) ? "source,target" : "row,column";
}

/** A row for each pair of a term or a slot, after the cells of `start`. With no pairs there is one row, so none is lost. */
export function csvRows(start: string, result: AnyResult, part: Parameters<typeof pairingsOf>[1]): string {
  const isCounted = "cells" in part;
  const rows = pairingsOf(result, part).map(
    ([u, v, count]) => `${start}${formatLabel(u, "csv")},${formatLabel(v, "csv")}${isCounted ? `,${count}` : ""}\n`,
  );
  return rows.length > 0 || start === "" ? rows.join("") : `${start},${isCounted ? "," : ""}\n`;
}
