import { type Progress, type Refusal, RefusalError } from "@bvn/decompose";
import { explainRefusal, formatAmount, type InputFile, summarise, writeRefusal, writeResult } from "@bvn/formats";
import { escapeControls } from "@bvn/internal/text";
import { type Method, membershipOf, readProblem, solveProblem } from "@bvn/jobs/decomposition";
import { Failure, STATUS } from "../failure";
import type { Job } from "../job";
import { blame, jsonLine, type Outcome, openWith, type Reporter, refuse } from "./command";

const PROGRESS_MILLISECONDS = 50;

/** `bvn decompose`. */
export async function runDecompose(job: Job, report: Reporter): Promise<Outcome> {
  const { flags, width } = job;
  const note = (text: string): void => report({ type: "note", text });
  if (flags.strategy !== "sparse" && (flags.seed ?? flags.effort ?? flags.timeLimit) !== undefined) {
    note("--seed, --effort and --time-limit matter only with --strategy sparse");
  }
  const input = await openProblem(job, report);
  const method = methodOptions(job, report);
  try {
    const result = await blame(job.files[0], () => solveProblem(input, flags, method), input);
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

function openProblem(job: Job, report: Reporter): Promise<InputFile> {
  return openWith(job, report, ({ bytes, name }) => readProblem(bytes, name, job.flags));
}

function explained(refusal: Refusal, input: InputFile): Refusal {
  return { ...refusal, message: explainRefusal(refusal, input) };
}

function methodOptions({ flags, stop }: Job, report: Reporter): Method {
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
