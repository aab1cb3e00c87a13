import {
  checkMatrixMembership,
  checkMembership,
  decompose,
  decomposeMatrix,
  type GraphOptions,
  type MatrixOptions,
  type Membership,
  type Progress,
  type Refusal,
  RefusalError,
} from "@bvn/decompose";
import {
  explainRefusal,
  formatAmount,
  type InputFile,
  type Result,
  summarise,
  writeRefusal,
  writeResult,
} from "@bvn/formats";
import { escapeControls } from "@bvn/internal/text";
import { Failure, STATUS } from "../failure";
import type { Flags, Job } from "../job";
import { blame, jsonLine, type Outcome, openInput, type Reporter, refuse } from "./command";

const PROGRESS_MILLISECONDS = 50;
const NEEDS_MATRIX = "--scale and --abs need a matrix";

/** `bvn decompose`. */
export async function runDecompose(job: Job, report: Reporter): Promise<Outcome> {
  const { flags, width } = job;
  const note = (text: string): void => report({ type: "note", text });
  if (flags.strategy !== "sparse" && (flags.seed ?? flags.effort ?? flags.timeLimit) !== undefined) {
    note("--seed, --effort and --time-limit matter only with --strategy sparse");
  }
  const input = await openProblem(job, report);
  const method = methodOptions(job, report);
  const solve = (): Result =>
    input.kind === "graph"
      ? decompose(input, { ...graphOptions(flags), ...method })
      : decomposeMatrix(input, { ...matrixOptions(flags), ...method });
  try {
    const result = await blame(job.files[0], solve, input);
    if (result.warning) note(`warning: ${job.files[0].name}: ${result.warning}`);
    if (flags.output !== undefined && !flags.quiet && job.isWatched) note(summarise(result, input)[0]);

    return { status: STATUS.success, output: writeResult(result, { format: flags.format, input, width }) };
  } catch (error) {
    if (error instanceof RefusalError) return refuse(job, report, explained(error.refusal, input));
    throw error;
  }
}

/** `bvn check`. */
export async function runCheck(job: Job, report: Reporter): Promise<Outcome> {
  const input = await openProblem(job, report);
  const [file] = job.files;
  const isJson = job.flags.format === "json";
  const membership = await blame(file, () => membershipOf(input, job.flags), input);
  if (!membership.decomposable) {
    const refusal = explained(membership.refusal, input);
    const output = isJson ? writeRefusal(refusal) : `Not decomposable: ${escapeControls(refusal.message)}\n`;
    return { status: STATUS.refused, output: [output] };
  }
  const { total, exact, warning } = membership;
  if (warning) report({ type: "note", text: `warning: ${file.name}: ${warning}` });
  const size =
    input.kind === "graph"
      ? `a graph of ${input.vertices.length} vertices and ${input.edges.length} ${input.edges.length === 1 ? "edge" : "edges"}`
      : `a ${input.order}×${input.order} matrix`;
  const sentence = `Decomposable${exact ? "" : ", though not exactly"}: ${size}, with total ${formatAmount(total, input)}.\n`;
  return { status: STATUS.success, output: [isJson ? jsonLine(membership) : sentence] };
}

async function openProblem(job: Job, report: Reporter): Promise<InputFile> {
  const { flags } = job;
  const objection = (reading: InputFile): string | undefined => objectionTo(reading, flags);
  const input = await openInput(job, report, { as: flags.partial ? "graph" : flags.as, objection });
  if (input.kind === "graph" && (flags.scale || flags.abs)) {
    const remedy = "take its edges for entries with --as symmetric or --as permutation";
    throw new Failure(`${job.files[0].name}: ${NEEDS_MATRIX}, and this is a graph; ${remedy}`);
  }
  return input;
}

function objectionTo(reading: InputFile, flags: Flags): string | undefined {
  if (reading.kind === "graph" && (flags.scale || flags.abs)) return NEEDS_MATRIX;
  const membership = membershipOf(reading, flags);
  if (membership.decomposable) return undefined;
  // A symmetric matrix that fails only on an odd cut is still a doubly stochastic matrix.
  return reading.kind === "matrix" && membership.refusal.code === "odd-cut" ? undefined : membership.refusal.message;
}

function membershipOf(input: InputFile, flags: Flags): Membership {
  return input.kind === "graph"
    ? checkMembership(input, graphOptions(flags))
    : checkMatrixMembership(input, matrixOptions(flags));
}

function explained(refusal: Refusal, input: InputFile): Refusal {
  return { ...refusal, message: explainRefusal(refusal, input) };
}

function graphOptions({ tolerance, duplicates, partial, total }: Flags): GraphOptions {
  return { tolerance, duplicates, partial, total };
}

function matrixOptions({ tolerance, duplicates, scale, abs, as }: Flags): MatrixOptions {
  return { tolerance, duplicates, scale, abs, symmetric: as && as === "symmetric" };
}

function methodOptions({ flags, stop }: Job, report: Reporter): GraphOptions & MatrixOptions {
  const { strategy, algorithm, maxTerms, effort, seed, timeLimit } = flags;
  const signal = {
    get aborted(): boolean {
      return Atomics.load(stop, 0) === 1;
    },
    reason: new Failure("stopped before any decomposition was found", STATUS.interrupted),
  };
  let reportedAt = Number.NEGATIVE_INFINITY;
  const onProgress = ({ fraction, terms }: Progress): void => {
    if (performance.now() - reportedAt < PROGRESS_MILLISECONDS) return;
    reportedAt = performance.now();
    report({ type: "progress", fraction, terms });
  };
  return { strategy, algorithm, maxTerms, effort, seed, timeLimit, signal, onProgress };
}
