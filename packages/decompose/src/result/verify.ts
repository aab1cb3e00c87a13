// Checks a result against its input by adding the terms up. It shares the readers with the decomposer, and nothing else.
import { type GraphInput, InputError, type Label, readGraph, scaleWeights } from "@bvn/graph";
import { showShare } from "@bvn/internal/noise";
import { quote } from "@bvn/internal/text";
import { Rational, type RationalLike } from "@bvn/rational";
import { absolute, listEntries, type MatrixInput, readEntries, tabulateEntries } from "../input/entries";
import { tabulateEdges } from "../input/graph";
import { applyScaling, type Scaling } from "../input/scaling/scale";
import type { Table } from "../input/table";
import { largest, least, magnitude, sum, toBigints } from "../model/integers";
import type { CommonOptions } from "../model/options";
import { validateOptions } from "../model/validate-options";
import { show } from "../model/wording";
import { degreesOf } from "../peel/sums";

/** A result, as returned or as parsed from JSON. */
export interface Claim {
  readonly kind: "graph" | "symmetric" | "permutation";
  readonly total: RationalLike;
  readonly covered?: RationalLike;
  readonly exact: boolean;
  readonly error: number;
  readonly partial?: boolean;
  /** The number of rows, which every partial result of a matrix has. */
  readonly rows?: number;
  readonly abs?: boolean;
  readonly scaling?: Scaling;
  readonly terms: readonly {
    readonly coefficient: RationalLike;
    readonly matching?: readonly (readonly [Label, Label])[];
    readonly permutation?: readonly number[];
  }[];
}

/** What `verify` found. */
export interface Verdict {
  /** Whether the result is what it says it is, and within the tolerance if one was given. */
  readonly valid: boolean;
  /** Whether the terms really add up to the input. */
  readonly exact: boolean;
  /** The true error, as a share of the total. */
  readonly error: number;
  /** What is wrong, in words. */
  readonly problems: string[];
}

/** An input's edges, and the vertex pairs that a term claims, or what is wrong with the term. */
interface Subject extends Table {
  pairsOf(term: Claim["terms"][number]): number[] | string;
  describe(first: number, second: number): string;
}

/** A stored error may have been printed to fewer digits than it was computed to. */
const ERROR_LEEWAY = 0.05;

/**
 * Checks that a result's terms are distinct matchings or permutations of the input with positive coefficients, and
 * that its `total`, `covered`, `exact` and `error` are true.
 */
export function verify(
  input: GraphInput | MatrixInput,
  result: Claim,
  options: Pick<CommonOptions, "tolerance" | "duplicates"> = {},
): Verdict {
  if (!["graph", "symmetric", "permutation"].includes(result?.kind) || !Array.isArray(result.terms)) {
    throw new InputError("bad-result", "expected a decomposition, with a kind and terms");
  }
  validateOptions(options, result.kind === "graph" ? "graph" : "matrix");
  // The result's kind says which of the two the input is; each reader rejects the other.
  const subject =
    result.kind === "graph"
      ? graphSubject(input as GraphInput, result, options.duplicates)
      : matrixSubject(input as MatrixInput, result, options.duplicates);
  const problems: string[] = [];
  const { gap, covered } = addUp(subject, result.terms, problems);
  const total = readAmount(result.total, "total");
  const error = gap.sign() === 0 ? 0 : total.sign() > 0 ? gap.divide(total).toNumber() : Number.POSITIVE_INFINITY;
  const exact = gap.sign() === 0 && covered.equals(total);

  if (
    covered.compare(total) > 0 ||
    (result.covered !== undefined && !covered.equals(readAmount(result.covered, "covered")))
  ) {
    problems.push(
      `the coefficients add up to ${show(covered)}, which does not fit the result's total and covered share`,
    );
  }
  if (
    !(result.partial && (result.kind === "graph" || result.rows !== undefined)) &&
    !isPlausibleTotal(subject, total, gap)
  )
    problems.push(`the total, ${show(total)}, is not the input's`);
  if (result.exact !== exact) {
    problems.push(
      exact
        ? "the result is exact, but says it is not"
        : `the result says it is exact, but ${shortfall(error, covered, total)}`,
    );
  } else if (!(Number.isFinite(error) && Math.abs(result.error - error) <= ERROR_LEEWAY * error)) {
    problems.push(`the result says its error is ${quote(result.error)}, but it is ${error}`);
  }
  const { tolerance } = options;
  if (
    tolerance !== undefined &&
    (error > tolerance || total.subtract(covered).compare(total.multiply(tolerance)) > 0)
  ) {
    problems.push(`the tolerance is not met: ${shortfall(error, covered, total)}`);
  }
  return { valid: problems.length === 0, exact, error, problems };
}

function shortfall(error: number, covered: Rational, total: Rational): string {
  return `its error is ${error === 0 ? 0 : showShare(error)} and its coefficients add up to ${show(covered)} of ${show(total)}`;
}

function readAmount(value: RationalLike, field: string): Rational {
  try {
    return Rational.from(value);
  } catch {
    throw new InputError("bad-result", `the result's ${field} is ${quote(value)}, which is not a number`);
  }
}

/** Whether the error and the degrees' own spread explain how far the total is from them. A larger one would shrink the error. */
function isPlausibleTotal({ graph, weights, denominator }: Subject, total: Rational, gap: Rational): boolean {
  const edgeCounts = graph.firstArc.subarray(1).map((end, vertex) => end - graph.firstArc[vertex]);
  const degrees = degreesOf(graph, weights);
  const heaviest = Rational.of(largest(degrees), denominator);
  const spread = heaviest.subtract(Rational.of(least(degrees), denominator));
  const leeway = gap.multiply(edgeCounts.reduce((most, count) => Math.max(most, count), 0)).add(spread);
  return total.subtract(heaviest).abs().compare(leeway) <= 0;
}

function addUp(subject: Subject, terms: Claim["terms"], problems: string[]): { gap: Rational; covered: Rational } {
  const { vertexCount, edgeCount, ends } = subject.graph;
  const keyOf = (first: number, second: number): number =>
    Math.min(first, second) * vertexCount + Math.max(first, second);
  const edgeOfKey = new Map<number, number>();
  for (let edge = 0; edge < edgeCount; edge++) edgeOfKey.set(keyOf(ends[2 * edge], ends[2 * edge + 1]), edge);

  const coefficients = scaleWeights(terms.length, (index) =>
    readAmount(terms[index]?.coefficient, `coefficient ${index + 1}`),
  );
  const left = toBigints(subject.weights).map((weight) => weight * coefficients.denominator);
  const seen = new Map<string, number>();
  /** Subtracts a term from what is left, or says why it cannot be. */
  const subtract = (term: Claim["terms"][number], coefficient: bigint, termNumber: number): string | undefined => {
    const pairs = subject.pairsOf(term);
    if (typeof pairs === "string") return pairs;
    const edges = new Int32Array(pairs.length / 2).map(
      (_, at) => edgeOfKey.get(keyOf(pairs[2 * at], pairs[2 * at + 1])) ?? -1,
    );
    const stray = edges.indexOf(-1);
    if (stray >= 0) return `uses ${subject.describe(pairs[2 * stray], pairs[2 * stray + 1])}, which has no weight`;
    const amount = coefficient * subject.denominator;
    for (const edge of edges) left[edge] -= amount;
    const signature = edges.sort().join();
    if (seen.has(signature)) return `repeats term ${seen.get(signature)}`;
    seen.set(signature, termNumber);
    return coefficient > 0n ? undefined : "has a coefficient that is not positive";
  };
  for (const [index, term] of terms.entries()) {
    const problem = subtract(term, BigInt(coefficients.weights[index]), index + 1);
    if (problem) problems.push(`term ${index + 1} ${problem}`);
  }
  return {
    gap: Rational.of(largest(left.map(magnitude)), subject.denominator * coefficients.denominator),
    covered: Rational.of(sum(coefficients.weights), coefficients.denominator),
  };
}

function graphSubject(input: GraphInput, { partial }: Claim, duplicates: CommonOptions["duplicates"]): Subject {
  const given = readGraph(input);
  const table = tabulateEdges(given, duplicates);
  const { labels } = given;
  return {
    ...table,
    describe: (first, second) => `the pair ${quote(labels[first])} and ${quote(labels[second])}`,
    pairsOf({ matching }): number[] | string {
      if (!Array.isArray(matching) || !matching.every((pair) => Array.isArray(pair) && pair.length === 2))
        return "has no list of pairs";
      const named: Label[] = matching.flat();
      const vertices = named.map(given.vertexOf);
      if (vertices.includes(-1)) return `names ${quote(named[vertices.indexOf(-1)])}, which is not a vertex`;
      if (new Set(vertices).size < vertices.length) return "uses a vertex twice";
      return partial || vertices.length === labels.length ? vertices : "leaves a vertex out";
    },
  };
}

/** Whether the negative entries are all far smaller than the largest entry. */
function isNoise({ weights }: Pick<Table, "weights">): boolean {
  const all = toBigints(weights);
  return -10n * least(all) <= largest(all);
}

function matrixSubject(
  input: MatrixInput,
  { kind, abs, scaling, partial = false }: Claim,
  duplicates: CommonOptions["duplicates"],
): Subject {
  const given = readEntries(listEntries(input, partial));
  const { rows: order, columns } = given;
  // Factors make no entry positive, so a scaled result that has not kept signs as noise is about absolute values.
  const table = tabulateEntries(abs || (scaling && !isNoise(given)) ? absolute(given) : given, duplicates);
  const areFactors = (factors: unknown): boolean =>
    Array.isArray(factors) &&
    factors.length === order &&
    factors.every((factor) => Number.isFinite(factor) && factor > 0);
  if (scaling && !(areFactors(scaling.rows) && areFactors(scaling.columns))) {
    throw new InputError(
      "bad-result",
      `the result's scaling must have ${order} positive factors for rows and for columns`,
    );
  }
  return {
    ...table,
    ...(scaling && applyScaling(table, scaling)),
    describe: (row, column) => `the entry in row ${row + 1}, column ${column - order + 1}`,
    pairsOf({ permutation }): number[] | string {
      const isIndex = (column: number): boolean =>
        Number.isInteger(column) && column >= (partial ? -1 : 0) && column < columns;
      const taken = Array.isArray(permutation) ? permutation.filter((column) => column !== -1) : [];
      if (
        !Array.isArray(permutation) ||
        permutation.length !== order ||
        !permutation.every(isIndex) ||
        new Set(taken).size < taken.length
      ) {
        return partial
          ? `is not a partial permutation of ${order} rows and ${columns} columns`
          : `is not a permutation of order ${order}`;
      }
      if (kind === "symmetric" && permutation.some((column, row) => permutation[column] !== row))
        return "is not symmetric";
      return permutation.flatMap((column, row) => (column < 0 ? [] : [row, order + column]));
    },
  };
}
