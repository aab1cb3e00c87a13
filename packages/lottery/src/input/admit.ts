// Lets a table in as it is, or through a stand-in if sums that are meant to be whole miss by rounding.
import { type Amounts, InputError } from "@bvn/graph";
import {
  areComputedFloats,
  isDecimal,
  LARGEST_ROUNDING,
  lastTrustedPlace,
  NOISE_MARGIN,
  roundingWarning,
} from "@bvn/internal/noise";
import { Rational } from "@bvn/rational";
import { buildNetwork, type Flow, type Network } from "../model/network";
import type { TableOptions } from "../model/options";
import { describeEntry, type Entries } from "./entries";
import * as onBigints from "./flow.bigint";
import * as onDoubles from "./flow.kernel";
import { mend } from "./mend";

/** A table as the circulation to be rounded. */
export interface Admitted {
  readonly network: Network;
  readonly flow: Flow;
  /** The largest gap between a sum or a cell and the whole number that it was taken for. Zero if the flow is exact. */
  readonly miss: number;
  readonly warning?: string;
}

/** A stand-in counts in these parts of 1. */
const GRID = 10n ** 14n;
const LARGEST_DOUBLE_UNIT = 2n ** 50n;
/** Where sums miss, a cell that is this many times as near to a whole number is noise too. */
const CELL_NOISE = 2;

/** The entries are divided by `total`. */
export function admit(entries: Entries, options: TableOptions, total: Rational = Rational.ONE): Admitted {
  const network = buildNetwork(entries, options);
  const unit = entries.denominator * total.numerator;
  const values = total.isInteger()
    ? entries.weights
    : toBigints(entries.weights).map((weight) => weight * total.denominator);
  const exact = flowOf(network, values, unit);
  if (!Number.isSafeInteger(exact.wholes[values.length] + 1))
    throw new InputError("bad-weight", "the table's sum is too large to count");
  const gaps = gapsOf(exact);
  const { tolerance } = options;
  const { table } = entries;
  const margin = tolerance ?? (areComputedFloats(table.count, table.valueAt) ? NOISE_MARGIN : 0);
  const negatives = [...values.keys()].filter((cell) => values[cell] < 0);
  const negative = negatives.find(
    (cell) => margin === 0 || exact.wholes[cell] < -1 || gaps[cell] > margin || 2n * BigInt(exact.parts[cell]) < unit,
  );
  if (negative !== undefined) throw negativeEntry(entries, negative);

  const isNear = (edge: number): boolean => margin > 0 && gaps[edge] <= margin;
  const isMeantWhole = new Uint8Array(gaps.length).map((_, edge) =>
    Number(edge >= values.length && (isNear(edge) || gaps[edge] === 0)),
  );
  for (const cell of negatives) isMeantWhole[cell] = 1;
  if (tolerance === undefined && margin === 0) markRoundedLines(entries, network, gaps, total, isMeantWhole);
  const miss = gaps.reduce((most, gap, edge) => (isMeantWhole[edge] ? Math.max(most, gap) : most), 0);
  if (miss === 0) return { network, flow: exact, miss };

  const onGrid = flowOf(
    network,
    toBigints(values).map((value) => (2n * value * GRID + unit) / (2n * unit)),
    GRID,
  ) as Flow<Float64Array>;
  const withCells = isMeantWhole.map((isWhole, edge) =>
    Number(isWhole || (edge < values.length && isNear(edge) && gaps[edge] <= CELL_NOISE * miss)),
  );
  const rowsAlone = isMeantWhole.map((_, edge) => Number(edge < values.length && values[edge] < 0));
  const noneAtAll = rowsAlone.slice();
  for (const edge of network.setsOf[0]) rowsAlone[edge] = isMeantWhole[edge];
  const [firstMove, mostMove] = [miss, tolerance ?? LARGEST_ROUNDING].map((move) => Math.ceil(move * Number(GRID)) - 1);
  // Sums that are each nearly whole need not be able to be whole together.
  for (const isFixed of negatives.length > 0
    ? [withCells, isMeantWhole, rowsAlone, noneAtAll]
    : [withCells, isMeantWhole, rowsAlone]) {
    const flow = mend(network, onGrid, isFixed, Math.max(1, firstMove), mostMove);
    if (flow) return { network, flow, miss, warning: tolerance === undefined ? roundingWarning(miss) : undefined };
  }
  if (negatives.length > 0) throw negativeEntry(entries, negatives[0]);
  return { network, flow: exact, miss: 0 };
}

/** The largest gap between an entry, divided by `total`, and the mean that `meanOf` gives its cell, in `unit`s. */
export function widestGap(
  { weights, denominator }: Entries,
  total: Rational,
  unit: bigint,
  meanOf: (cell: number) => bigint,
): number {
  const [scale, below] = [unit * total.denominator, denominator * total.numerator];
  let widest = 0n;
  for (let cell = 0; cell < weights.length; cell++) {
    const gap = BigInt(weights[cell]) * scale - meanOf(cell) * below;
    if (gap > widest || -gap > widest) widest = gap < 0n ? -gap : gap;
  }
  return widest === 0n ? 0 : Rational.of(widest, unit * below).toNumber() || Number.MIN_VALUE;
}

function toBigints(values: Amounts): bigint[] {
  return Array.isArray(values) ? values : Array.from(values, BigInt);
}

function flowOf(network: Network, values: Amounts, unit: bigint): Flow {
  if (unit > LARGEST_DOUBLE_UNIT) return onBigints.flowOf(network, values, unit);
  if (!Array.isArray(values)) return onDoubles.flowOf(network, values, unit);
  const flow = onBigints.flowOf(network, values, unit);
  return { ...flow, parts: Float64Array.from(flow.parts, Number) };
}

/** How far each edge is from a whole number. Only a whole one has zero. */
function gapsOf({ parts, unit }: Flow): Float64Array {
  const one = Number(unit);
  if (!Array.isArray(parts)) return parts.map((part) => Math.min(part, one - part) / one);
  const scale = 2n ** 100n;
  return Float64Array.from(parts, (part) => {
    const gap = 2n * part < unit ? part : unit - part;
    return gap === 0n ? 0 : Number((gap * scale) / unit + 1n) / 2 ** 100;
  });
}

/** Short decimals such as 0.333 are meant as they stand, unless their rounding explains every row, or every column. */
function markRoundedLines(
  { table, positions }: Entries,
  { setsOf }: Network,
  gaps: Float64Array,
  total: Rational,
  isMeantWhole: Uint8Array,
): void {
  for (const edges of setsOf.slice(0, 2)) {
    if (edges.every((edge) => gaps[edge] === 0) || edges.some((edge) => gaps[edge] > LARGEST_ROUNDING)) continue;
    const written = Array.from(positions, table.valueAt);
    const finest = written
      .filter(isDecimal)
      .reduce<number>((least, decimal) => Math.min(least, lastTrustedPlace(decimal)), 0);
    const decimalCounts = new Int32Array(gaps.length);
    for (const [cell, edge] of edges.entries()) if (isDecimal(written[cell])) decimalCounts[edge]++;
    const halfDigit = Number(`5e${finest - 1}`) / total.toNumber();
    if (edges.every((edge) => gaps[edge] <= decimalCounts[edge] * halfDigit))
      for (const edge of edges) isMeantWhole[edge] = 1;
  }
}

function negativeEntry({ table, positions, weights, denominator }: Entries, cell: number): InputError {
  const value = Rational.of(weights[cell], denominator);
  return new InputError(
    "bad-weight",
    `${describeEntry(table, positions[cell])} is negative: ${value.toNumber() || value}`,
    [positions[cell]],
  );
}
