import { type Refusal, RefusalError } from "@bvn/decompose";
import { formatAmount, summarise, writeRefusal, writeResult } from "@bvn/formats";
import { escapeControls } from "@bvn/internal/text";
import { explain, isAllocation, membershipOf, type Problem, readProblem, solveProblem } from "@bvn/jobs/decomposition";
import { jsonLine } from "@bvn/jobs/lines";
import { Failure, STATUS } from "../failure";
import type { Job } from "../job";
import { blame, type Outcome, open, type Reporter, refuse, settingsOf, watchersOf } from "./command";
import { loadStrategy } from "./strategy";

/** `bvn decompose`. */
export async function runDecompose(job: Job, report: Reporter): Promise<Outcome> {
  const { flags, width } = job;
  const { algorithm, maxTerms, effort, seed, timeLimit } = flags;
  const note = (text: string): void => report({ type: "note", text });
  if (flags.strategy !== "sparse" && (seed ?? effort ?? timeLimit) !== undefined) {
    note("--seed, --effort and --time-limit matter only with --strategy sparse");
  }
  const strategy = await loadStrategy(flags.strategy);
  const settings = settingsOf(job);
  const input = await open(job, report, (source) => readProblem(source, settings));
  if (isAllocation(input, settings) && (strategy !== "widest" || algorithm !== "lazy")) {
    note("an allocation has one method, so --strategy and --algorithm do not apply");
  }
  const method = { strategy, algorithm, maxTerms, effort, seed, timeLimit, ...watchersOf(job, report) };
  try {
    const result = await blame(job.files[0], () => solveProblem(input, settings, method), input);
    if (result.warning) note(`warning: ${job.files[0].name}: ${result.warning}`);
    if (flags.output !== undefined && !flags.quiet && job.isWatched) note(summarise(result, input)[0]);
    return { status: STATUS.success, output: writeResult(result, { format: flags.format, input, width }) };
  } catch (error) {
    if (error instanceof RefusalError) return refuse(job, report, explained(error.refusal, input, job));
    throw typeof strategy === "object" && !(error instanceof Failure)
      ? new Failure(`${flags.strategy}: ${String(error)}`)
      : error;
  }
}

/** `bvn check`. */
export async function runCheck(job: Job, report: Reporter): Promise<Outcome> {
  const settings = settingsOf(job);
  const input = await open(job, report, (source) => readProblem(source, settings));
  const [file] = job.files;
  const isJson = job.flags.format === "json";
  const membership = await blame(file, () => membershipOf(input, settings), input);
  if (!membership.decomposable) {
    const refusal = explained(membership.refusal, input, job);
    const output = isJson ? writeRefusal(refusal) : `Not decomposable: ${escapeControls(refusal.message)}\n`;
    return { status: STATUS.refused, output: [output] };
  }
  const { total, exact, warning } = membership;
  if (warning) report({ type: "note", text: `warning: ${file.name}: ${warning}` });
  const sentence = `Decomposable${exact ? "" : ", though not exactly"}: ${sizeOf(input)}, with total ${formatAmount(total, input)}.\n`;
  return { status: STATUS.success, output: [isJson ? jsonLine(membership) : sentence] };
}

export function explained(refusal: Refusal, input: Problem, job: Job): Refusal {
  return { ...refusal, message: explain(refusal, input, settingsOf(job)) };
}

function sizeOf(input: Problem): string {
  if (input.kind === "table") return `a ${input.rows}×${input.columns} table`;
  if (input.kind === "matrix") return `a ${input.order}×${input.order} matrix`;
  return `a graph of ${input.vertices.length} vertices and ${input.edges.length} ${input.edges.length === 1 ? "edge" : "edges"}`;
}
