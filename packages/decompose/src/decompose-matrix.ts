import { admit } from "./admission/admit";
import type { Plan } from "./admission/plan";
import type { MatrixInput } from "./input/entries";
import { type MatrixSource, matrixSource } from "./input/matrix";
import { Context } from "./model/context";
import type { MatrixOptions } from "./model/options";
import type { MatrixDecomposition } from "./model/result";
import { validateOptions } from "./model/validate-options";
import { type Membership, membershipOf } from "./result/membership";
import { collect, run } from "./result/run";

/**
 * Writes a matrix with equal row and column sums as a sum of permutations: symmetric ones, if it is symmetric. Throws a
 * `RefusalError` if it has no such decomposition, and an `InputError` if it is malformed.
 */
export function decomposeMatrix(matrix: MatrixInput, options: MatrixOptions = {}): MatrixDecomposition {
  const { source, plan, context } = prepare(matrix, options);
  const { kind, scaling, order } = source;
  const { ends } = source.graph;
  const { terms, summary } = collect(
    run(source, plan, context, (edges, coefficient) => ({
      coefficient,
      permutation: Array.from(
        edges.subarray(0, order),
        (edge, row) => (ends[2 * edge] + ends[2 * edge + 1] - row) % order,
      ),
    })),
  );
  return { kind, ...(options.abs && { abs: true }), ...summary, ...(scaling && { scaling }), terms };
}

/** Says whether `decomposeMatrix` would accept a matrix, and if not, which constraint it breaks. */
export function checkMatrixMembership(matrix: MatrixInput, options: MatrixOptions = {}): Membership<number> {
  return membershipOf(() => prepare(matrix, options));
}

function prepare(matrix: MatrixInput, options: MatrixOptions): { source: MatrixSource; plan: Plan; context: Context } {
  validateOptions(options, "matrix");
  const context = new Context(options);
  const source = matrixSource(matrix, options, context);
  return { source, plan: admit(source, context), context };
}
