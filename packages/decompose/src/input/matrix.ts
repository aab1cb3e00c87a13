import { buildGraph } from "@bvn/graph";
import { NOISE_MARGIN } from "@bvn/internal/noise";
import { Rational } from "@bvn/rational";
import type { Context } from "../model/context";
import { range, toDoubles } from "../model/integers";
import type { MatrixOptions } from "../model/options";
import { type Refusal, RefusalError } from "../model/refusal";
import type { MatrixDecomposition } from "../model/result";
import { listOf, show, showBoth } from "../model/wording";
import { type Allowances, allowancesOf } from "./allowance";
import { absolute, describeEntry, type Entries, type Listing, readEntries, tabulateEntries } from "./entries";
import { type FloatSource, floatSource } from "./floats";
import { applyScaling, findScaling, type Scaling, scaledEntries } from "./scaling/scale";
import { type Flaw, missOf, type Source } from "./source";
import { foldAlongDiagonal, isSymmetric, transposedEdges } from "./symmetry";
import { firstNegative, type Table } from "./table";

/** A matrix as a graph: on its rows if it is symmetric, and otherwise between rows and columns. */
export interface MatrixView<Weights> extends Pick<MatrixDecomposition, "kind" | "scaling"> {
  readonly source: Weights;
}

/** Scaling comes nearer to its goal than one part in this many, so its entries are trusted that far. */
const SCALED_PRECISION = 10n ** 10n;
/** A declared order costs nothing to write. Past this one, a matrix with mostly empty rows is refused before any work. */
const LARGEST_HOLLOW_ORDER = 100_000;

/** Reads a matrix as far as each way in needs it, and no part of it twice. */
export class MatrixReader {
  private exact?: { readonly entries: Entries; readonly table: Table };
  private scaled?: { readonly table: Table; readonly values: Float64Array; readonly scaling: Scaling };

  constructor(
    private readonly listing: Listing,
    private readonly options: MatrixOptions,
    private readonly context: Context,
  ) {}

  /** The matrix in doubles, if it is rounded or is to be scaled. */
  inFloats(): MatrixView<FloatSource> | undefined {
    const { listing, options } = this;
    const { rows, columns, ends, written } = listing;
    if (!options.partial && rows > LARGEST_HOLLOW_ORDER && written.length < rows / 2) this.refuseHollow();
    const source = options.scale
      ? this.scaledFloats()
      : floatSource(
          rows + columns,
          ends,
          (position) => written[position],
          options,
          (position) => describeEntry(listing, position),
        );
    if (!source) return undefined;
    const scaling = this.scaled?.scaling;
    if (options.partial || options.symmetric === false) return { kind: "permutation", scaling, source };
    const transposed = transposedEdges(source.graph);
    const isGivenSymmetric = isSymmetric(this.scaled?.table.weights ?? source.values, transposed);
    if (!isGivenSymmetric) return options.symmetric ? undefined : { kind: "permutation", scaling, source };
    return { kind: "symmetric", scaling, source: folded(source, transposed) };
  }

  inFractions(): MatrixView<Source> {
    const { listing, options } = this;
    const { entries, table } = this.read();
    refuseNegative(entries);
    const scaling = options.scale ? this.scale().scaling : undefined;
    const bipartite: Source = {
      ...table,
      allowances: allowancesOf(table, entries.ends, (position) => entries.written[position]),
      explain: (flaw) => explain(flaw, listing.rows, options),
      ...(scaling && {
        ...applyScaling(table, scaling),
        total: Rational.ONE,
        allowances: (): Allowances => ({
          weights: new Float64Array(table.graph.edgeCount).fill(1),
          denominator: SCALED_PRECISION,
          zeroEnds: new Int32Array(),
          zeroAllowance: 0n,
        }),
      }),
    };
    if (options.partial || options.symmetric === false) return { kind: "permutation", scaling, source: bipartite };
    const transposed = transposedEdges(table.graph);
    return (options.symmetric ?? isSymmetric(table.weights, transposed))
      ? { kind: "symmetric", scaling, source: foldAlongDiagonal(bipartite, transposed, options.tolerance) }
      : { kind: "permutation", scaling, source: bipartite };
  }

  private read(): { entries: Entries; table: Table } {
    if (this.exact) return this.exact;
    const given = readEntries(this.listing);
    const entries = this.options.abs ? absolute(given) : given;
    this.exact = { entries, table: tabulateEntries(entries, this.options.duplicates) };
    return this.exact;
  }

  private scale(): NonNullable<MatrixReader["scaled"]> {
    if (this.scaled) return this.scaled;
    const { entries, table } = this.read();
    const values = toDoubles(table.weights, Rational.from(table.denominator));
    const symmetric = isSymmetric(table.weights, transposedEdges(table.graph));
    const scaling = findScaling({ graph: table.graph, values, symmetric, written: entries.written }, this.context, () =>
      refuseNegative(entries),
    );
    this.scaled = { table, values, scaling };
    return this.scaled;
  }

  private scaledFloats(): FloatSource | undefined {
    const { tolerance } = this.options;
    const { table, values: given, scaling } = this.scale();
    const values = scaledEntries(table.graph, given, scaling);
    const exactAt = (edge: number): Rational => Rational.from(values[edge]);
    return tolerance === 0
      ? undefined
      : { graph: table.graph, values, exactAt, margin: tolerance ?? NOISE_MARGIN, isScaled: true };
  }

  private refuseHollow(): void {
    const { rows, ends, weights, denominator } = readEntries(this.listing);
    const first = range(weights.length).find((position) => weights[position] > 0);
    if (first === undefined) return;
    const filled = new Set(ends);
    let vertex = 0;
    while (filled.has(vertex)) vertex++;
    const inRow = range(weights.length).filter((position) => ends[2 * position] === ends[2 * first]);
    const required = inRow.reduce((sum, position) => sum.add(weights[position]), Rational.ZERO).divide(denominator);
    const message = `row ${vertex + 1} is empty, as are most of the ${rows}, and row ${ends[2 * first] + 1} sums to ${show(required)}`;
    throw new RefusalError({
      code: "degree",
      message,
      vertex,
      axis: "row",
      value: Rational.ZERO,
      required,
      remedies: [],
    });
  }
}

/** One half of a matrix whose halves agree to the last digit or so. */
function folded(source: FloatSource, transposed: Int32Array): FloatSource {
  const { vertexCount, edgeCount, ends } = source.graph;
  const order = vertexCount / 2;
  const kept = range(edgeCount).filter((edge) => ends[2 * edge] <= ends[2 * edge + 1] - order);
  return {
    ...source,
    graph: buildGraph(
      order,
      new Int32Array(2 * kept.length).map((_, arc) => ends[2 * kept[arc >> 1] + (arc & 1)] % order),
    ),
    values: new Float64Array(kept.length).map((_, edge) => source.values[kept[edge]]),
    exactAt: (edge) => source.exactAt(kept[edge]),
    mirrorAt: (edge) => source.exactAt(transposed[kept[edge]]),
  };
}

function refuseNegative(entries: Entries): void {
  const position = firstNegative(entries.weights);
  if (position < 0) return;
  const value = Rational.of(entries.weights[position], entries.denominator);
  throw new RefusalError({
    code: "negative-weight",
    message: `${describeEntry(entries, position)} is negative: ${show(value)}`,
    edge: [entries.ends[2 * position], entries.ends[2 * position + 1] - entries.rows],
    position,
    value,
    remedies: [],
  });
}

function explain(flaw: Flaw, rows: number, { partial }: MatrixOptions): Refusal {
  const { value, required } = flaw;
  const [found, needed] = showBoth(value, required);
  if (flaw.code === "odd-cut") {
    const side = Array.from(flaw.side.slice().sort());
    const cause = `the odd set of rows ${listOf(side.map((row) => row + 1))} has ${found} on its diagonal and outside its own columns`;
    const message = `the matrix is no sum of symmetric permutations: ${cause}, and needs ${needed}${missOf(flaw)}`;
    return { code: "odd-cut", message, side, value, required, remedies: [] };
  }
  const [axis, vertex] =
    flaw.vertex < rows ? (["row", flaw.vertex] as const) : (["column", flaw.vertex - rows] as const);
  const norm = partial ? "more than the total" : "where the common sum is";
  const message = `${axis} ${vertex + 1} sums to ${found}, ${norm} ${needed}${missOf(flaw)}`;
  return { code: "degree", message, vertex, axis, value, required, remedies: [] };
}
