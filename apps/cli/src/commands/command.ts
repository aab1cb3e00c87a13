import { FormatError, locateError, type Reading, readGroups, writeRefusal } from "@bvn/formats";
import { InputError } from "@bvn/graph";
import type { Problem, ProblemSettings } from "@bvn/jobs/decomposition";
import type { Source } from "@bvn/jobs/reading";
import { Failure, STATUS } from "../failure";
import type { Job, LoadedFile, Report } from "../job";

/** How a command ends, short of a `Failure`. */
export interface Outcome {
  readonly status: number;
  readonly output: Iterable<string>;
  /** False when the output is a refusal in place of the result that was asked for. */
  readonly isResult?: boolean;
}

export type Reporter = (report: Report) => void;

export type Command = (job: Job, report: Reporter) => Promise<Outcome>;

const PROGRESS_MILLISECONDS = 50;

/** Runs `work`, and turns the faults of a file into failures that name it. `input` gives positions their lines. */
export async function blame<Value>(
  file: LoadedFile,
  work: () => Value | Promise<Value>,
  input?: Problem,
): Promise<Value> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof FormatError) throw new Failure(`${file.name}: ${error.message}`);
    if (!(error instanceof InputError)) throw error;
    if (error.code === "bad-option") throw new Failure(error.reason);
    throw new Failure(`${file.name}: ${input ? locateError(error, input).message : error.message}`);
  }
}

export function sourceOf({ bytes, name }: LoadedFile): Source {
  return { content: bytes, name };
}

/** The flags as the jobs take them. Groups that come from a file are no concern of the reader's, but make it a table. */
export function settingsOf({ flags, groupFiles }: Job): ProblemSettings {
  const { rowGroups, columnGroups } = groupFiles;
  if (!rowGroups && !columnGroups) return flags;
  return {
    ...flags,
    as: "allocation",
    ...(rowGroups && { rowGroups: undefined }),
    ...(columnGroups && { columnGroups: undefined }),
  };
}

/** Reads a job's first file, and says what was read. */
export async function open(job: Job, report: Reporter, read: (source: Source) => Promise<Reading>): Promise<Reading> {
  const [file] = job.files;
  return announce(job, report, await blame(file, () => read(sourceOf(file))));
}

/** Says what was read and assumed, and adds the groups that other files give. */
export async function announce(
  { files: [file], flags, groupFiles }: Job,
  report: Reporter,
  reading: Reading,
): Promise<Reading> {
  const say = ({ name }: LoadedFile, text: string): void => {
    if (!flags.quiet) report({ type: "note", text: `${name}: ${text}` });
  };
  for (const text of [reading.summary, ...reading.notes]) say(file, text);
  let input = reading;
  for (const axis of ["row", "column"] as const) {
    const groupFile = groupFiles[`${axis}Groups`];
    if (!groupFile || reading.kind !== "table") continue;
    const { groups, summary } = await blame(groupFile, () => readGroups(groupFile.bytes, reading, axis));
    say(groupFile, summary);
    input = { ...input, [`${axis}Groups`]: groups };
  }
  return input;
}

/** The signal that Ctrl-C sets, and a listener that feeds the progress bar. */
export function watchersOf(
  { stop }: Job,
  report: Reporter,
): {
  signal: { readonly aborted: boolean; readonly reason: Failure };
  onProgress(progress: { readonly fraction: number; readonly terms?: number; readonly slots?: number }): void;
} {
  let reportedAt = Number.NEGATIVE_INFINITY;
  return {
    signal: {
      get aborted(): boolean {
        return Atomics.load(stop, 0) === 1;
      },
      reason: new Failure("stopped before any result was found", STATUS.interrupted),
    },
    onProgress({ fraction, terms, slots }): void {
      if (performance.now() - reportedAt < PROGRESS_MILLISECONDS) return;
      reportedAt = performance.now();
      report({ type: "progress", fraction, terms: terms ?? slots ?? 0 });
    },
  };
}

/** Says on standard error why the answer is no, and in JSON gives the evidence on standard output. */
export function refuse(job: Job, report: Reporter, refusal: { code: string; message: string }): Outcome {
  report({ type: "note", text: `${job.files[0].name}: ${refusal.message}` });
  return {
    status: STATUS.refused,
    output: job.flags.format === "json" ? [writeRefusal(refusal)] : [],
    isResult: false,
  };
}
