/** Gives the page's job to the piece that the command uses too. */
import { FormatError, type InputFile, LIMITS, type Result } from "@bvn/formats";
import * as decomposition from "@bvn/jobs/decomposition";
import type { Source } from "@bvn/jobs/reading";
import type { Job, ProgressListener, Settings } from "../protocol";

const PROGRESS_MILLISECONDS = 80;

export async function readProblem({
  source: { content },
  settings,
}: Job): Promise<InputFile & { readonly summary: string }> {
  const input = await decomposition.readProblem(await sourceOf(content), settings);
  if (input.kind !== "table") return input;
  const remedy = "take it to Places with capacities, or to Schedule";
  throw new FormatError(
    "unsupported",
    `this was ${input.summary}; the steps are shown for graphs and square matrices`,
    [],
    remedy,
  );
}

export function solveProblem(input: InputFile, settings: Settings, listener: ProgressListener): Result {
  let nextReport = 0;
  const onProgress: decomposition.Method["onProgress"] = ({ fraction, terms }) => {
    if (performance.now() < nextReport) return;
    nextReport = performance.now() + PROGRESS_MILLISECONDS;
    listener(fraction, terms);
  };
  // Only a table gives an allocation.
  return decomposition.solveProblem(input, settings, { strategy: settings.strategy, onProgress }) as Result;
}

export async function sourceOf(content: File | string): Promise<Source> {
  if (typeof content === "string") return { content };
  if (content.size > LIMITS.inputBytes)
    throw new FormatError("limit", `the file is more than the limit of ${LIMITS.inputBytes / 2 ** 20} MiB`);
  const buffer = await content.arrayBuffer().catch(() => {
    throw new FormatError(
      "unsupported",
      "the browser cannot open it: it is a folder, or it changed after it was chosen",
    );
  });
  return { content: new Uint8Array(buffer), name: content.name };
}
