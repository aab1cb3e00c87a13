import { InputError, type ScaledWeights, scaleWeights } from "@bvn/graph";
import { Rational } from "@bvn/rational";
import type { Context } from "../../model/context";
import { toDoubles } from "../../model/integers";
import { RefusalError } from "../../model/refusal";
import type { MatrixDecomposition } from "../../model/result";
import type { Table } from "../table";
import { balance } from "./balance";
import { findUnscalable } from "./pattern";

export type Scaling = NonNullable<MatrixDecomposition["scaling"]>;

/** The factors that make a matrix doubly stochastic. A symmetric one gets the same for its rows and its columns. */
export function findScaling({ graph, weights, denominator }: Table, symmetric: boolean, context: Context): Scaling {
  const refusal = findUnscalable(graph);
  if (refusal) throw new RefusalError(refusal);
  const values = toDoubles(weights, Rational.from(denominator));
  const factors = balance(graph, values, context);
  if (!factors)
    throw new InputError("scale-range", "the matrix cannot be scaled within the range and precision of doubles");
  const order = graph.vertexCount / 2;
  const rows = Array.from(factors.subarray(0, order));
  const columns = Array.from(factors.subarray(order));
  if (!symmetric) return { rows, columns };
  const shared = rows.map((factor, index) => Math.sqrt(factor) * Math.sqrt(columns[index]));
  return { rows: shared, columns: [...shared] };
}

/** The entries times their factors, multiplied as doubles, and then read exactly. */
export function applyScaling({ graph, weights, denominator }: Table, { rows, columns }: Scaling): ScaledWeights {
  const values = toDoubles(weights, Rational.from(denominator));
  const { ends } = graph;
  return scaleWeights(
    values.length,
    (edge) => values[edge] * rows[ends[2 * edge]] * columns[ends[2 * edge + 1] - rows.length],
  );
}
