import { Rational } from "@bvn/rational";
import { admit } from "./admission/admit";
import { admitNoise, admitPartialNoise } from "./admission/noise";
import { admitPartial } from "./admission/partial";
import { type Listing, listEntries, type MatrixInput, readEntries } from "./input/entries";
import { MatrixReader, type MatrixView } from "./input/matrix";
import { Context } from "./model/context";
import { sum } from "./model/integers";
import type { MatrixOptions } from "./model/options";
import type { MatrixDecomposition } from "./model/result";
import { validateOptions } from "./model/validate-options";
import { type Membership, membershipOf } from "./result/membership";
import { withRemedies } from "./result/remedies";
import { type Admitted, collect, run } from "./result/run";

/**
 * Writes a matrix with equal row and column sums as a sum of permutations: symmetric ones, if it is symmetric. With
 * `partial`, it takes any shape and any sums. Throws a `RefusalError` if it has no such decomposition, and an
 * `InputError` if it is malformed.
 */
export function decomposeMatrix(matrix: MatrixInput, options: MatrixOptions = {}): MatrixDecomposition {
  validateOptions(options, "matrix");
  const listing = listEntries(matrix, options.partial === true);
  const { rows, columns } = listing;
  try {
    const admitted = letIn(listing, options);
    const { kind, scaling } = admitted;
    const { ends, edgeCount } = admitted.source.graph;
    const firstColumn = kind === "symmetric" ? 0 : rows;
    const { terms, summary } = collect(
      run(admitted, (edges, coefficient) => {
        const permutation = new Array<number>(rows);
        for (let row = 0; row < rows; row++) {
          const edge = edges[row];
          permutation[row] = edge < edgeCount ? ends[2 * edge] + ends[2 * edge + 1] - row - firstColumn : -1;
        }
        return { coefficient, permutation };
      }),
    );
    const shape = options.partial && ({ partial: true, rows, columns } as const);
    return { kind, ...shape, ...(options.abs && { abs: true }), ...summary, ...(scaling && { scaling }), terms };
  } catch (error) {
    throw explained(error, listing, options);
  }
}

/** Says whether `decomposeMatrix` would accept a matrix, and if not, which constraint it breaks. */
export function checkMatrixMembership(matrix: MatrixInput, options: MatrixOptions = {}): Membership<number> {
  validateOptions(options, "matrix");
  const listing = listEntries(matrix, options.partial === true);
  return membershipOf(
    () => letIn(listing, options),
    (error) => explained(error, listing, options),
  );
}

function letIn(listing: Listing, options: MatrixOptions): Admitted & MatrixView<unknown> {
  const { partial, total } = options;
  const context = new Context(options);
  const reader = new MatrixReader(listing, options, context);
  const floats = reader.inFloats();
  const plan =
    floats && (partial ? admitPartialNoise(floats.source, total, true, context) : admitNoise(floats.source, context));
  if (floats && plan) return { ...floats, plan, context };
  const exact = reader.inFractions();
  return {
    ...exact,
    plan: partial ? admitPartial(exact.source, total, context) : admit(exact.source, context),
    context,
  };
}

function explained(error: unknown, listing: Listing, options: MatrixOptions): unknown {
  return withRemedies(error, options, {
    kind: "matrix",
    size: listing.written.length + listing.rows,
    scaleOfWeights(): number {
      const { weights, denominator } = readEntries(listing);
      return Rational.of(sum(weights), denominator).toNumber() / listing.rows;
    },
    admit: (others) => letIn(listing, others),
    solve: (others) => collect(run(letIn(listing, others), () => undefined)),
  });
}
