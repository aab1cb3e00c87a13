/** The job of decomposing a file. */
import {
  checkMatrixMembership,
  checkMembership,
  decompose,
  decomposeMatrix,
  type GraphOptions,
  type MatrixOptions,
  type Membership,
  type Refusal,
} from "@bvn/decompose";
import {
  type AnyResult,
  explainRefusal,
  FormatError,
  type GraphFile,
  type InputFile,
  type Reading,
  type TableFile,
} from "@bvn/formats";
import { type AllocationOptions, decomposeAllocation, drawAllocation } from "@bvn/lottery";
import { Rational } from "@bvn/rational";
import { checkDenominators } from "./denominators";
import { type ReadSettings, read, type Source } from "./reading";

/** What is to be decomposed, as the command's flags and the page's controls say it. */
export interface ProblemSettings
  extends ReadSettings,
    Pick<GraphOptions, "tolerance" | "total">,
    Pick<MatrixOptions, "scale" | "abs"> {}

/** How it is to be done. */
export interface Method extends Omit<GraphOptions & MatrixOptions, keyof ProblemSettings | "symmetric"> {
  readonly onProgress?: (progress: { readonly fraction: number; readonly terms: number }) => void;
}

export type Problem = InputFile | TableFile;

export type Decomposition = Extract<AnyResult, { readonly terms: unknown }>;

const NEEDS_MATRIX = "--scale and --abs need a matrix";

export async function readProblem(source: Source, settings: ProblemSettings): Promise<Reading> {
  const input = await read("decompose", source, settings, (reading) => objectionTo(reading, settings));
  if (!lacksMatrix(input, settings)) return input;
  if (input.kind === "table") {
    throw new FormatError(
      "unsupported",
      `${NEEDS_MATRIX}, and this is a ${input.rows}×${input.columns} table, not a square one`,
    );
  }
  const remedy = "take its edges for entries with --as symmetric or --as permutation";
  throw new FormatError("unsupported", `${NEEDS_MATRIX}, and this is a graph`, [], remedy);
}

/** Whether a problem is a table of expected values, whose rows and columns may get several of each other. */
export function isAllocation(input: Problem, { partial }: ProblemSettings): input is TableFile {
  return input.kind === "table" && !partial;
}

export function solveProblem(input: Problem, settings: ProblemSettings, method: Method = {}): Decomposition {
  if (method.maxTerms === undefined)
    checkDenominators(input, "write the weights as decimals, or run it all the same by setting --max-terms");
  if (input.kind === "graph") return decompose(input, { ...graphOptions(settings), ...method });
  if (!isAllocation(input, settings)) return decomposeMatrix(input, { ...matrixOptions(settings), ...method });
  const { maxTerms, signal, onProgress } = method;
  return decomposeAllocation(input, { ...allocationOptions(input, settings), maxTerms, signal, onProgress });
}

export function membershipOf(input: Problem, settings: ProblemSettings): Membership {
  if (input.kind === "graph") return checkMembership(input, graphOptions(settings));
  if (!isAllocation(input, settings)) return checkMatrixMembership(input, matrixOptions(settings));
  // Every table that can be read has a decomposition, and a draw reads it without finding one.
  const { exact, warning } = drawAllocation(input, { ...allocationOptions(input, settings), seed: "check" });
  return { decomposable: true, total: Rational.ONE, exact, warning };
}

export function allocationOptions(
  { rowGroups, columnGroups }: TableFile,
  { tolerance }: ProblemSettings,
): Pick<AllocationOptions, "rowGroups" | "columnGroups" | "tolerance"> {
  return { rowGroups, columnGroups, tolerance };
}

/** A refusal in the file's terms, with its remedies as flags. */
export function explain(refusal: Refusal, input: Problem, settings: ProblemSettings): string {
  const advice = mayBeAllocation(input, refusal, settings)
    ? "; for places that take several, --as allocation works"
    : "";
  return explainRefusal(refusal, input) + advice;
}

/** Whether refused input looks like chances of places with capacities, which `--as allocation` always takes. */
export function mayBeAllocation(
  input: Problem,
  { code }: Refusal,
  { as, scale, abs, partial }: ProblemSettings,
): boolean {
  if ((code !== "degree" && code !== "odd-order") || as || scale || abs || partial) return false;
  const chances = (input.kind === "graph" ? input.edges : input.entries).map(([, , weight]) => Rational.from(weight));
  if (chances.some((chance) => chance.sign() < 0 || chance.compare(1) > 0)) return false;
  return chances.some((chance) => !chance.isInteger()) && (input.kind !== "graph" || hasTwoSides(input));
}

function hasTwoSides({ edges }: GraphFile): boolean {
  const sources = new Set(edges.map(([source]) => source));
  return edges.every(([, target]) => !sources.has(target));
}

function objectionTo(reading: Problem, settings: ProblemSettings): string | undefined {
  if (lacksMatrix(reading, settings)) return NEEDS_MATRIX;
  // Any demands can be met with a large enough total, so that says nothing of which are meant.
  if (reading.kind === "table" || settings.partial) return undefined;
  const membership = membershipOf(reading, settings);
  if (membership.decomposable) return undefined;
  // A symmetric matrix that fails only on an odd cut is still a doubly stochastic matrix.
  return reading.kind === "matrix" && membership.refusal.code === "odd-cut" ? undefined : membership.refusal.message;
}

function lacksMatrix(input: Problem, { scale, abs }: ProblemSettings): boolean {
  return input.kind !== "matrix" && Boolean(scale || abs);
}

function graphOptions({ tolerance, duplicates, partial, total }: ProblemSettings): GraphOptions {
  return { tolerance, duplicates, partial, total };
}

export function matrixOptions({
  tolerance,
  duplicates,
  partial,
  total,
  scale,
  abs,
  as,
}: ProblemSettings): MatrixOptions {
  if (partial) return { tolerance, duplicates, partial, total };
  return { tolerance, duplicates, scale, abs, symmetric: as && as === "symmetric" };
}
