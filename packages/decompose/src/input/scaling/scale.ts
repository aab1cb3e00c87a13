import { buildGraph, type Graph, InputError, type ScaledWeights, scaleWeights } from "@bvn/graph";
import { areComputedFloats, NOISE_MARGIN } from "@bvn/internal/noise";
import { Rational, type RationalLike } from "@bvn/rational";
import type { Context } from "../../model/context";
import { range, toDoubles } from "../../model/integers";
import { type Refusal, RefusalError } from "../../model/refusal";
import type { MatrixDecomposition } from "../../model/result";
import type { Table } from "../table";
import { balance } from "./balance";
import { findUnscalable } from "./pattern";

export type Scaling = NonNullable<MatrixDecomposition["scaling"]>;

interface Matrix {
  readonly graph: Graph;
  readonly values: Float64Array;
  readonly symmetric: boolean;
  readonly written: readonly RationalLike[];
}

/**
 * The factors that make a matrix doubly stochastic. A symmetric one gets the same for its rows and its columns.
 * Entries that are negative, or on no permutation, are passed over if they are noise; they then count as error.
 */
export function findScaling(matrix: Matrix, context: Context, refuseNegative: () => void): Scaling {
  const { written } = matrix;
  const refusal = findUnscalable(matrix.graph);
  const isFaulty = refusal !== undefined || matrix.values.some((value) => value < 0);
  const margin =
    context.options.tolerance ??
    (isFaulty && areComputedFloats(written.length, (position) => written[position]) ? NOISE_MARGIN : 0);
  const { graph, values } = isFaulty ? withoutNoise(matrix, margin) : matrix;
  if (values.some((value) => value < 0)) refuseNegative();
  const remaining = isFaulty ? findUnscalable(graph) : undefined;
  if (remaining) throw new RefusalError(withShare(refusal ?? remaining, matrix));
  const factors = balance(graph, values, context);
  if (!factors)
    throw new InputError("scale-range", "the matrix cannot be scaled within the range and precision of doubles");
  const order = graph.vertexCount / 2;
  const rows = Array.from(factors.subarray(0, order));
  const columns = Array.from(factors.subarray(order));
  if (!matrix.symmetric) return { rows, columns };
  const shared = rows.map((factor, index) => Math.sqrt(factor) * Math.sqrt(columns[index]));
  return { rows: shared, columns: [...shared] };
}

/** Each entry's size, as a share of its row's sum or of its column's, whichever is less. */
function sharesOf({ graph: { vertexCount, ends }, values }: Matrix): Float64Array {
  const sums = new Float64Array(vertexCount);
  for (let arc = 0; arc < ends.length; arc++) sums[ends[arc]] += Math.abs(values[arc >> 1]);
  return values.map((value, edge) => Math.abs(value) / Math.min(sums[ends[2 * edge]], sums[ends[2 * edge + 1]]));
}

function withShare(refusal: Refusal, matrix: Matrix): Refusal {
  if (refusal.code !== "not-scalable" || !refusal.entry) return refusal;
  const { ends, vertexCount } = matrix.graph;
  const [row, column] = refusal.entry;
  const share = sharesOf(matrix).find(
    (_, edge) => ends[2 * edge] === row && ends[2 * edge + 1] === vertexCount / 2 + column,
  );
  return { ...refusal, share };
}

function withoutNoise(matrix: Matrix, margin: number): Pick<Matrix, "graph" | "values"> {
  const {
    graph: { vertexCount, ends },
    values,
  } = matrix;
  const shares = sharesOf(matrix);
  const kept = range(values.length).filter((edge) => margin === 0 || shares[edge] > margin);
  return {
    graph: buildGraph(
      vertexCount,
      new Int32Array(2 * kept.length).map((_, arc) => ends[2 * kept[arc >> 1] + (arc & 1)]),
    ),
    values: Float64Array.from(kept, (edge) => values[edge]),
  };
}

/** The entries times their factors, multiplied as doubles. */
export function scaledEntries({ ends }: Graph, values: Float64Array, { rows, columns }: Scaling): Float64Array {
  return values.map((value, edge) => value * rows[ends[2 * edge]] * columns[ends[2 * edge + 1] - rows.length]);
}

/** The same products, read exactly. */
export function applyScaling({ graph, weights, denominator }: Table, scaling: Scaling): ScaledWeights {
  const products = scaledEntries(graph, toDoubles(weights, Rational.from(denominator)), scaling);
  return scaleWeights(products.length, (edge) => products[edge]);
}
