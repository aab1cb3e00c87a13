/** Reads and decomposes a job as the command would. */
import {
  checkMatrixMembership,
  checkMembership,
  decompose,
  decomposeMatrix,
  type GraphOptions,
  type MatrixOptions,
  type Progress,
} from "@bvn/decompose";
import { FormatError, type InputFile, LIMITS, type Result, readInput } from "@bvn/formats";
import type { Job, ProgressListener, Settings } from "../protocol";

const PROGRESS_MILLISECONDS = 80;
const NEEDS_MATRIX = "scaling and absolute values need a matrix";

export async function readProblem({ source: { content }, settings }: Job): Promise<InputFile> {
  const isText = typeof content === "string";
  const input = await readInput(isText ? content : await bytesOf(content), {
    name: isText ? undefined : content.name,
    as: settings.partial ? "graph" : settings.as,
    columns: settings.columns,
    decimal: settings.decimal,
    objection: (reading) => objectionTo(reading, settings),
  });
  if (!lacksMatrix(input, settings)) return input;
  const remedy = "take its edges for entries with --as symmetric or --as permutation";
  throw new FormatError("unsupported", `${NEEDS_MATRIX}, and this is read as a graph`, [], remedy);
}

export function solveProblem(input: InputFile, settings: Settings, listener: ProgressListener): Result {
  let nextReport = 0;
  const onProgress = ({ fraction, terms }: Progress): void => {
    if (performance.now() < nextReport) return;
    nextReport = performance.now() + PROGRESS_MILLISECONDS;
    listener(fraction, terms);
  };
  const method = { strategy: settings.strategy, onProgress };
  return input.kind === "graph"
    ? decompose(input, { ...forGraph(settings), ...method })
    : decomposeMatrix(input, { ...forMatrix(settings), ...method });
}

async function bytesOf(file: File): Promise<Uint8Array> {
  if (file.size > LIMITS.inputBytes)
    throw new FormatError("limit", `the file is more than the limit of ${LIMITS.inputBytes / 2 ** 20} MiB`);
  const buffer = await file.arrayBuffer().catch(() => {
    throw new FormatError(
      "unsupported",
      "the browser cannot open it: it is a folder, or it changed after it was chosen",
    );
  });
  return new Uint8Array(buffer);
}

function objectionTo(reading: InputFile, settings: Settings): string | undefined {
  if (lacksMatrix(reading, settings)) return NEEDS_MATRIX;
  const isGraph = reading.kind === "graph";
  const membership = isGraph
    ? checkMembership(reading, forGraph(settings))
    : checkMatrixMembership(reading, forMatrix(settings));
  // A symmetric matrix that fails only on an odd cut is still a doubly stochastic matrix.
  if (membership.decomposable || (!isGraph && membership.refusal.code === "odd-cut")) return undefined;
  return membership.refusal.message;
}

function lacksMatrix(input: InputFile, { scale, abs }: Settings): boolean {
  return input.kind === "graph" && Boolean(scale || abs);
}

function forGraph({ tolerance, duplicates, partial }: Settings): GraphOptions {
  return { tolerance, duplicates, partial };
}

function forMatrix({ tolerance, duplicates, scale, abs, as }: Settings): MatrixOptions {
  return { tolerance, duplicates, scale, abs, symmetric: as && as === "symmetric" };
}
