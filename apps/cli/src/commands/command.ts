import {
  FormatError,
  type GraphFile,
  type InputFile,
  locateError,
  type ReadOptions,
  readInput,
  writeRefusal,
} from "@bvn/formats";
import { InputError } from "@bvn/graph";
import { escapeControls } from "@bvn/internal/text";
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

/** Runs `work`, and turns the faults of a file into failures that name it. `input` gives positions their lines. */
export async function blame<Value>(
  file: LoadedFile,
  work: () => Value | Promise<Value>,
  input?: InputFile,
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

/** Reads a job's first file, and passes on what the reader had to assume. */
export async function openWith(
  { files: [file], flags }: Job,
  report: Reporter,
  read: (file: LoadedFile) => Promise<InputFile>,
): Promise<InputFile> {
  const input = await blame(file, () => read(file));
  if (!flags.quiet) for (const note of input.notes) report({ type: "note", text: `${file.name}: ${note}` });
  return input;
}

export function openInput(job: Job, report: Reporter, options: ReadOptions): Promise<InputFile> {
  const { columns, decimal } = job.flags;
  return openWith(job, report, ({ bytes, name }) => readInput(bytes, { name, columns, decimal, ...options }));
}

/** Reads a job's first file as a graph. A matrix is taken for an adjacency matrix. */
export async function openGraph(job: Job, report: Reporter): Promise<GraphFile> {
  const input = await openInput(job, report, { as: "graph" });
  if (input.kind !== "graph") throw new Error("a graph was asked for, and a matrix was read");
  return input;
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

/** One line of JSON that is safe for a terminal. */
export function jsonLine(fields: object): string {
  return `${escapeControls(JSON.stringify({ version: 1, ...fields }))}\n`;
}
