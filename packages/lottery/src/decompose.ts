import type { TableInput } from "@bvn/graph";
import { CALLBACK, COUNT, SIGNAL } from "@bvn/internal/options";
import { Rational } from "@bvn/rational";
import { admit, widestGap } from "./input/admit";
import { readEntries } from "./input/entries";
import { cellsOf } from "./model/network";
import { type AllocationOptions, checkOptions, TABLE_RULES } from "./model/options";
import type { Allocation, AllocationTerm } from "./model/result";
import * as onBigints from "./rounding/widest.bigint";
import * as onDoubles from "./rounding/widest.kernel";

/** Terms whose coefficients add up to less than this many times the input's miss would only fit its noise. */
const NOISE_IN_MISSES = 32;
/** Rounded input may lose no more than this to that rule. */
const MOST_NOISE = 4e-6;

/**
 * Writes a table of expected values as a mixture of whole-number tables. In each, every cell, row, column and group,
 * and the grand sum, is its own expected value rounded up or down. Throws an `InputError` that names a bad entry.
 */
export function decomposeAllocation(table: TableInput, options: AllocationOptions = {}): Allocation {
  checkOptions(options, { ...TABLE_RULES, maxTerms: COUNT, signal: SIGNAL, onProgress: CALLBACK });
  const { rowGroups, columnGroups, tolerance, maxTerms = Number.POSITIVE_INFINITY, signal, onProgress } = options;
  const entries = readEntries(table, options);
  const { network, flow, miss, warning } = admit(entries, options);
  const { wholes, parts, unit } = flow;
  const steps = Array.isArray(parts)
    ? new onBigints.WidestSteps(network.graph, { ...flow, parts })
    : new onDoubles.WidestSteps(network.graph, { ...flow, parts });
  const moved =
    miss === 0
      ? 0
      : widestGap(entries, Rational.ONE, unit, (cell) => BigInt(wholes[cell]) * unit + BigInt(parts[cell]));
  const spare =
    tolerance === undefined ? Math.min(NOISE_IN_MISSES * Math.max(miss, moved), MOST_NOISE) : (tolerance - moved) / 2;
  const negligible = Rational.from(Math.max(spare, 0)).multiply(unit).floor();

  const terms: AllocationTerm[] = [];
  const sums = new Array<bigint>(entries.rowOf.length).fill(0n);
  let left = unit;
  const report = (): void => onProgress?.({ fraction: 1 - Rational.of(left, unit).toNumber(), terms: terms.length });
  while (left > 0n && terms.length < maxTerms) {
    report();
    if (signal?.aborted) throw signal.reason ?? Object.assign(new Error("aborted"), { name: "AbortError" });
    const widest = steps.next();
    // The last term takes what is negligible too, so that the chances add up to 1.
    const step = left - widest <= negligible ? left : widest;
    left -= step;
    terms.push({ coefficient: Rational.of(step, unit), cells: cellsOf(entries, wholes, steps.roundsUp) });
    for (let cell = 0; cell < sums.length; cell++) if (steps.roundsUp[cell]) sums[cell] += step;
  }
  report();
  const error = widestGap(entries, Rational.ONE, unit, (cell) => BigInt(wholes[cell]) * (unit - left) + sums[cell]);
  return {
    kind: "allocation",
    rows: entries.rows,
    columns: entries.columns,
    ...(rowGroups && { rowGroups }),
    ...(columnGroups && { columnGroups }),
    total: Rational.ONE,
    covered: Rational.of(unit - left, unit),
    exact: error === 0 && left === 0n,
    error,
    ...(warning && { warning }),
    terms,
  };
}
