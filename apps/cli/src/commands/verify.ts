import { type AnyResult, readAnyResult, readResult } from "@bvn/formats";
import { InputError } from "@bvn/graph";
import { escapeControls } from "@bvn/internal/text";
import { inputOrResult } from "@bvn/jobs/draw";
import { jsonLine } from "@bvn/jobs/lines";
import { judge, judgeAgainstResult, readSubject, type Verdict } from "@bvn/jobs/verify";
import { Failure, STATUS } from "../failure";
import type { Job, LoadedFile } from "../job";
import { announce, blame, type Outcome, type Reporter, settingsOf, sourceOf } from "./command";

const MOST_PROBLEMS_SHOWN = 20;

/** `bvn verify`. */
export async function runVerify(job: Job, report: Reporter): Promise<Outcome> {
  const [inputFile, resultFile] = job.files;
  const result = await openResult(inputFile, resultFile);
  const verdict = await verdictOn(result, job, report);
  const status = verdict.valid ? STATUS.success : STATUS.refused;
  return { status, output: [job.flags.format === "json" ? jsonLine(verdict) : describe(verdict, result)] };
}

async function verdictOn(result: AnyResult, job: Job, report: Reporter): Promise<Verdict> {
  const [inputFile, resultFile] = job.files;
  const [source, settings] = [sourceOf(inputFile), settingsOf(job)];
  const blamingResult = (check: () => Verdict): Verdict => {
    try {
      return check();
    } catch (error) {
      const isResultAtFault =
        error instanceof InputError && (error.code === "bad-result" || error.code === "bad-option");
      throw isResultAtFault ? new Failure(`${resultFile.name}: ${error.reason}`) : error;
    }
  };
  const termDraw = result.kind === "draw" && result.from !== "table" ? result : undefined;
  const readInput = (): ReturnType<typeof readSubject> => readSubject(source, result, settings);
  const read = await blame(inputFile, () => (termDraw ? inputOrResult(source, readInput) : readInput()));
  if ("terms" in read) return blamingResult(() => judgeAgainstResult(read, termDraw as NonNullable<typeof termDraw>));
  const input = await announce(job, report, read);
  return blame(inputFile, () => blamingResult(() => judge(input, result, settings)), input);
}

async function openResult(inputFile: LoadedFile, resultFile: LoadedFile): Promise<AnyResult> {
  try {
    // `readResult` says why a file is no result.
    return await blame(resultFile, async () => (await readAnyResult(resultFile.bytes)) ?? readResult(resultFile.bytes));
  } catch (error) {
    const swapped = await readAnyResult(inputFile.bytes).catch(() => undefined);
    throw swapped ? new Failure(`${inputFile.name}: this is a result, and the input must come first`) : error;
  }
}

function describe({ valid, exact, error, problems }: Verdict, result: AnyResult): string {
  if (!valid) {
    const shown = problems.slice(0, MOST_PROBLEMS_SHOWN).map(escapeControls);
    if (problems.length > shown.length) shown.push(`and ${problems.length - shown.length} more`);
    return `Not valid:\n${shown.map((problem) => `  ${problem}\n`).join("")}`;
  }
  if (result.kind === "schedule") {
    const subject = result.slots.length === 1 ? "1 slot serves" : `${result.slots.length} slots serve`;
    return `Valid: ${subject} every demand, in a length of ${result.length}.\n`;
  }
  if (result.kind === "draw") {
    const accuracy = exact ? "" : `, with chances that are off by at most ${error.toExponential(1)}`;
    return `Valid: the seed ${escapeControls(JSON.stringify(result.seed))} gives this outcome${accuracy}.\n`;
  }
  const subject = result.terms.length === 1 ? "1 term adds" : `${result.terms.length} terms add`;
  const accuracy = exact ? "exactly" : `with an error of ${error.toExponential(1)} of the total, as the result says`;
  return `Valid: ${subject} up to the input ${accuracy}.\n`;
}
