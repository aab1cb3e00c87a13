/** The job of drawing one outcome that anyone can repeat. */
import { decomposeMatrix, RefusalError } from "@bvn/decompose";
import { type AnyResult, FormatError, type Reading, readAnyResult, type TableFile } from "@bvn/formats";
import { type DrawOptions, drawAllocation, drawTerm } from "@bvn/lottery";
import {
  allocationOptions,
  type Decomposition,
  isAllocation,
  type Method,
  matrixOptions,
  membershipOf,
  type Problem,
  type ProblemSettings,
  solveProblem,
} from "./decomposition";
import { inputDigest, resultDigest, withNames } from "./digest";
import { type Source, tableOf } from "./reading";

export type Draw = Extract<AnyResult, { readonly kind: "draw" }>;
export type TableDraw = Extract<Draw, { readonly from: "table" }>;
export type TermDraw = Exclude<Draw, TableDraw>;

/** All that comes before the seed is done once, so that many draws are cheap. */
export type Lottery = (seed: string) => Draw;

/** A matrix that is let in as rounded misses by no more than this, so every sum is then taken for the total. */
const LARGEST_ROUNDING = 0.01;
const SEED_BYTES = 16;

/** 128 bits from the system's secure source, in hexadecimal. */
export function secureSeed(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(SEED_BYTES)), (byte) =>
    byte.toString(16).padStart(2, "0"),
  ).join("");
}

/** What `read` makes of a file, or else the stored decomposition that the file is. */
export async function inputOrResult(source: Source, read: () => Promise<Reading>): Promise<Reading | Decomposition> {
  try {
    return await read();
  } catch (error) {
    const mayBeResult = error instanceof FormatError && (error.code === "unsupported" || error.code === "limit");
    const stored = mayBeResult ? await readAnyResult(source.content) : undefined;
    if (!stored) throw error;
    if ("terms" in stored) return stored;
    throw new FormatError("unsupported", `this is a ${stored.kind}, and there is nothing to draw from it`);
  }
}

/** Throws a `RefusalError` for input that `solveProblem` refuses. */
export function lotteryOf(input: Problem, settings: ProblemSettings, method: Method = {}): Lottery {
  const direct = directDraw(input, settings);
  if (direct) return (seed) => drawTable(direct.table, { ...direct.options, seed });
  const solved = solveProblem(input, settings, method);
  if (input.kind === "graph") return termLottery(solved, "input", inputDigest(input), input.vertices);
  const { rowNames, columnNames } = input;
  return termLottery({ ...solved, ...{ rowNames, columnNames } }, "input", inputDigest(input));
}

export function storedLottery(result: Decomposition): Lottery {
  return termLottery(result, "result", resultDigest(inWrittenOrder(result)));
}

export function drawTable(table: TableFile, options: DrawOptions): TableDraw {
  const { rowNames, columnNames } = table;
  const drawn = drawAllocation(table, options);
  return { ...drawn, from: "table", digest: withNames(drawn.digest, table), rowNames, columnNames };
}

/** The largest coefficient first, as every result is written. */
export function inWrittenOrder<Result extends Decomposition>(result: Result): Result {
  return { ...result, terms: [...result.terms].sort((left, right) => right.coefficient.compare(left.coefficient)) };
}

/** A table needs no terms. Nor does a matrix of permutations: divided by its total, it is a table whose sums are at most 1. */
function directDraw(
  input: Problem,
  settings: ProblemSettings,
): { table: TableFile; options: Omit<DrawOptions, "seed"> } | undefined {
  if (isAllocation(input, settings)) return { table: input, options: allocationOptions(input, settings) };
  if (input.kind === "graph" || settings.scale || settings.abs || settings.duplicates === "sum") return undefined;
  const membership = membershipOf(input, settings);
  if (!membership.decomposable) throw new RefusalError(membership.refusal);
  if (decomposeMatrix(input, { ...matrixOptions(settings), maxTerms: 0 }).kind === "symmetric") return undefined;
  const { exact, total } = membership;
  const table = tableOf(input);
  if (exact) return { table, options: { total: total.sign() > 0 ? total : 1, tolerance: 0 } };
  if (!settings.partial) return { table, options: { total, tolerance: settings.tolerance ?? LARGEST_ROUNDING } };
  const options = { total, tolerance: settings.tolerance };
  // A sum above the total that the lottery takes as it stands could give a row two columns.
  return drawAllocation(table, { ...options, seed: "trial" }).exact ? undefined : { table, options };
}

function termLottery(
  given: Decomposition,
  from: TermDraw["from"],
  digest: string,
  vertices?: TermDraw["leftOut"],
): Lottery {
  const result = inWrittenOrder(given);
  const everyone =
    result.kind === "graph"
      ? (vertices ?? [...new Set(result.terms.flatMap(({ matching }) => matching.flat()))])
      : undefined;
  return (seed) => {
    const { index, method } = drawTerm(result, { seed });
    const { coefficient: _, ...outcome } = result.terms[index];
    const paired = new Set("matching" in outcome ? outcome.matching.flat() : []);
    const leftOut = everyone?.filter((vertex) => !paired.has(vertex));
    return { kind: "draw", seed, method, digest, from, term: index + 1, outcome, leftOut, result };
  };
}
