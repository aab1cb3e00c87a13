import { Rational } from "@bvn/rational";
import type { Context } from "../model/context";
import type { MatrixOptions } from "../model/options";
import { type Refusal, RefusalError } from "../model/refusal";
import type { MatrixDecomposition } from "../model/result";
import { listOf, show } from "../model/wording";
import { type Allowances, allowancesOf } from "./allowance";
import { absolute, describeEntry, type Entries, type MatrixInput, readEntries, tabulateEntries } from "./entries";
import { applyScaling, findScaling } from "./scaling/scale";
import type { Flaw, Source } from "./source";
import { missOf } from "./source";
import { foldAlongDiagonal, isSymmetric, transposedEdges } from "./symmetry";
import { firstNegative } from "./table";

/** A matrix as a graph: on its rows if it is symmetric, and otherwise between rows and columns. */
export interface MatrixSource extends Source, Pick<MatrixDecomposition, "kind" | "scaling"> {
  readonly order: number;
}

/** Scaling comes nearer to its goal than one part in this many, so its entries are trusted that far. */
const SCALED_PRECISION = 10n ** 10n;

export function matrixSource(matrix: MatrixInput, options: MatrixOptions, context: Context): MatrixSource {
  const given = readEntries(matrix);
  const entries = options.abs ? absolute(given) : given;
  const table = tabulateEntries(entries, options.duplicates);
  refuseNegative(entries);

  const { order } = entries;
  const { graph } = table;
  const transposed = transposedEdges(graph);
  const symmetric = isSymmetric(table.weights, transposed);
  const scaling = options.scale ? findScaling(table, symmetric, context) : undefined;
  const bipartite: Source = {
    graph,
    weights: table.weights,
    denominator: table.denominator,
    allowances: allowancesOf(table, entries.ends, (position) => entries.written[position]),
    explain: (flaw) => explain(flaw, order, scaling !== undefined),
    ...(scaling && {
      ...applyScaling(table, scaling),
      total: Rational.ONE,
      allowances: (): Allowances => ({
        weights: new Float64Array(graph.edgeCount).fill(1),
        denominator: SCALED_PRECISION,
        zeroEnds: new Int32Array(),
        zeroAllowance: 0n,
      }),
    }),
  };
  return (options.symmetric ?? symmetric)
    ? { ...foldAlongDiagonal(bipartite, transposed, options.tolerance), kind: "symmetric", order, scaling }
    : { ...bipartite, kind: "permutation", order, scaling };
}

function refuseNegative(entries: Entries): void {
  const position = firstNegative(entries.weights);
  if (position < 0) return;
  const value = Rational.of(entries.weights[position], entries.denominator);
  throw new RefusalError({
    code: "negative-weight",
    message: `${describeEntry(entries, position)} is negative: ${show(value)}`,
    edge: [entries.ends[2 * position], entries.ends[2 * position + 1] - entries.order],
    position,
    value,
    remedies: [{ abs: true, scale: true }],
  });
}

function explain(flaw: Flaw, order: number, scaled: boolean): Refusal {
  const { value, required } = flaw;
  if (flaw.code === "odd-cut") {
    const side = Array.from(flaw.side.slice().sort());
    const cause = `the odd set of rows ${listOf(side.map((row) => row + 1))} has ${show(value)} on its diagonal and outside its own columns`;
    const message = `the matrix is no sum of symmetric permutations: ${cause}, and needs ${show(required)}${missOf(flaw)}`;
    return { code: "odd-cut", message, side, value, required, remedies: [{ symmetric: false }] };
  }
  const axis = flaw.vertex < order ? "row" : "column";
  const vertex = flaw.vertex % order;
  const message = `${axis} ${vertex + 1} sums to ${show(value)}, where the common sum is ${show(required)}${missOf(flaw)}`;
  return { code: "degree", message, vertex, axis, value, required, remedies: scaled ? [] : [{ scale: true }] };
}
