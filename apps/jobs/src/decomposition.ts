/** The job of decomposing a file. */
import {
  checkMatrixMembership,
  checkMembership,
  decompose,
  decomposeMatrix,
  type GraphOptions,
  type MatrixOptions,
  type Membership,
} from "@bvn/decompose";
import { FormatError, type InputFile, type ReadOptions, type Result, readInput } from "@bvn/formats";

/** What is to be decomposed, as the command's flags and the page's controls say it. */
export interface ProblemSettings
  extends Pick<ReadOptions, "as" | "columns" | "decimal">,
    Pick<GraphOptions, "tolerance" | "duplicates" | "partial" | "total">,
    Pick<MatrixOptions, "scale" | "abs"> {}

/** How it is to be done. */
export type Method = Omit<GraphOptions & MatrixOptions, keyof ProblemSettings | "symmetric">;

const NEEDS_MATRIX = "--scale and --abs need a matrix";

export async function readProblem(
  content: Uint8Array | string,
  name: string | undefined,
  settings: ProblemSettings,
): Promise<InputFile> {
  const { partial, as, columns, decimal } = settings;
  const objection = (reading: InputFile): string | undefined => objectionTo(reading, settings);
  const input = await readInput(content, { name, as: partial ? "graph" : as, columns, decimal, objection });
  if (!lacksMatrix(input, settings)) return input;
  const remedy = "take its edges for entries with --as symmetric or --as permutation";
  throw new FormatError("unsupported", `${NEEDS_MATRIX}, and this is a graph`, [], remedy);
}

export function solveProblem(input: InputFile, settings: ProblemSettings, method: Method): Result {
  return input.kind === "graph"
    ? decompose(input, { ...graphOptions(settings), ...method })
    : decomposeMatrix(input, { ...matrixOptions(settings), ...method });
}

export function membershipOf(input: InputFile, settings: ProblemSettings): Membership {
  return input.kind === "graph"
    ? checkMembership(input, graphOptions(settings))
    : checkMatrixMembership(input, matrixOptions(settings));
}

function objectionTo(reading: InputFile, settings: ProblemSettings): string | undefined {
  if (lacksMatrix(reading, settings)) return NEEDS_MATRIX;
  const membership = membershipOf(reading, settings);
  if (membership.decomposable) return undefined;
  // A symmetric matrix that fails only on an odd cut is still a doubly stochastic matrix.
  return reading.kind === "matrix" && membership.refusal.code === "odd-cut" ? undefined : membership.refusal.message;
}

function lacksMatrix(input: InputFile, { scale, abs }: ProblemSettings): boolean {
  return input.kind === "graph" && Boolean(scale || abs);
}

function graphOptions({ tolerance, duplicates, partial, total }: ProblemSettings): GraphOptions {
  return { tolerance, duplicates, partial, total };
}

function matrixOptions({ tolerance, duplicates, scale, abs, as }: ProblemSettings): MatrixOptions {
  return { tolerance, duplicates, scale, abs, symmetric: as && as === "symmetric" };
}
