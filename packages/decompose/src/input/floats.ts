// Input that is going to be rounded anyway is looked at in doubles. Exact values are fetched only where they decide.
import { buildGraph, type Graph } from "@bvn/graph";
import { areComputedFloats, NOISE_MARGIN } from "@bvn/internal/noise";
import { Rational, RationalError, type RationalLike } from "@bvn/rational";
import type { CommonOptions } from "../model/options";
import { tabulate } from "./table";

/** A graph with loops whose weights are computed floats, or have a negative one that a tolerance may cover. */
export interface FloatSource {
  readonly graph: Graph;
  /** The nearest double to each weight. None is zero. */
  readonly values: Float64Array;
  exactAt(edge: number): Rational;
  /** In a symmetric matrix, the entry across the diagonal. It may differ past the digits of a double. */
  mirrorAt?(edge: number): Rational;
  /** The share of the total that it may miss by. */
  readonly margin: number;
  /** Whether the weights are products of a scaling, which add up to 1. */
  readonly isScaled?: boolean;
}

/** Sums and products of doubles within these bounds lose nothing to overflow or underflow. */
const [SMALLEST, LARGEST] = [1e-290, 1e290];

/** Returns nothing for input that is meant exactly, or that is faulty: the exact reader takes both. */
export function floatSource(
  vertexCount: number,
  ends: Int32Array,
  writtenAt: (position: number) => RationalLike | undefined,
  { tolerance, duplicates, abs }: CommonOptions & { readonly abs?: boolean },
  describe: (position: number) => string,
): FloatSource | undefined {
  const count = ends.length / 2;
  if (tolerance === 0 || (tolerance === undefined && !areComputedFloats(count, writtenAt))) return undefined;
  const listed = toDoubles(count, writtenAt, abs === true);
  if (!listed || !(listed.some((value) => value < 0) || areComputedFloats(count, writtenAt))) return undefined;
  const { graph, weights, edgeAt } = tabulate(
    buildGraph(vertexCount, ends),
    { weights: listed, denominator: 1n },
    duplicates,
    describe,
  );
  // The positions of an edge, as a list linked from the last.
  const lastOf = new Int32Array(graph.edgeCount).fill(-1);
  const previous = new Int32Array(count);
  for (let position = 0; position < count; position++) {
    if (edgeAt[position] < 0) continue;
    previous[position] = lastOf[edgeAt[position]];
    lastOf[edgeAt[position]] = position;
  }
  const exactAt = (edge: number): Rational => {
    let sum = Rational.ZERO;
    for (let position = lastOf[edge]; position >= 0; position = previous[position]) {
      const value = Rational.from(writtenAt(position) ?? 0);
      sum = sum.add(abs ? value.abs() : value);
    }
    return sum;
  };
  return { graph, values: weights as Float64Array, exactAt, margin: tolerance ?? NOISE_MARGIN };
}

function toDoubles(
  count: number,
  writtenAt: (position: number) => RationalLike | undefined,
  abs: boolean,
): Float64Array | undefined {
  const doubles = new Float64Array(count);
  for (let position = 0; position < count; position++) {
    const written = writtenAt(position);
    const value = typeof written === "number" ? written : nearestDouble(written);
    const size = Math.abs(value);
    if (!(size <= LARGEST) || (size < SMALLEST && size > 0)) return undefined;
    doubles[position] = abs ? size : value;
  }
  return doubles;
}

/** NaN for what is no number, or too small for a double. */
function nearestDouble(written: RationalLike | undefined): number {
  if (typeof written === "string" && /^-?\d{1,99}(?:\.\d{1,99})?(?:e-?\d\d?)?$/.test(written)) return Number(written);
  try {
    const value = Rational.from(written ?? Number.NaN);
    return value.sign() === 0 ? 0 : value.toNumber() || Number.NaN;
  } catch (error) {
    if (error instanceof RationalError) return Number.NaN;
    throw error;
  }
}
