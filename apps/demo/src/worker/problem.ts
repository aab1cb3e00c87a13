/** Gives the page's job to the piece that the command uses too. */
import type { Progress } from "@bvn/decompose";
import { FormatError, type InputFile, LIMITS, type Result } from "@bvn/formats";
import * as decomposition from "@bvn/jobs/decomposition";
import type { Job, ProgressListener, Settings } from "../protocol";

const PROGRESS_MILLISECONDS = 80;

export async function readProblem({ source: { content }, settings }: Job): Promise<InputFile> {
  return typeof content === "string"
    ? decomposition.readProblem(content, undefined, settings)
    : decomposition.readProblem(await bytesOf(content), content.name, settings);
}

export function solveProblem(input: InputFile, settings: Settings, listener: ProgressListener): Result {
  let nextReport = 0;
  const onProgress = ({ fraction, terms }: Progress): void => {
    if (performance.now() < nextReport) return;
    nextReport = performance.now() + PROGRESS_MILLISECONDS;
    listener(fraction, terms);
  };
  return decomposition.solveProblem(input, settings, { strategy: settings.strategy, onProgress });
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
