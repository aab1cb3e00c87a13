import { type Verdict, verify } from "@bvn/decompose";
import { type GraphFile, type InputFile, type Result, readResult } from "@bvn/formats";
import { InputError, type Label } from "@bvn/graph";
import { escapeControls } from "@bvn/internal/text";
import { Failure, STATUS } from "../failure";
import type { Job, LoadedFile } from "../job";
import { blame, jsonLine, type Outcome, openInput, type Reporter } from "./command";

const MOST_PROBLEMS_SHOWN = 20;

/** `bvn verify`. The result's kind says how the input is to be read. */
export async function runVerify(job: Job, report: Reporter): Promise<Outcome> {
  const [inputFile, resultFile] = job.files;
  const { tolerance, duplicates, format } = job.flags;
  const result = await openResult(inputFile, resultFile);
  const judge = (input: InputFile): Verdict => {
    if (input.kind === "graph") matchLabels(result, input);
    try {
      return verify(input, result, { tolerance, duplicates });
    } catch (error) {
      const isResultAtFault = error instanceof InputError && error.code === "bad-result";
      throw isResultAtFault ? new Failure(`${resultFile.name}: ${error.reason}`) : error;
    }
  };
  const objection = (reading: InputFile): string | undefined => {
    try {
      return judge(reading).problems[0];
    } catch (error) {
      if (error instanceof Failure) return error.message;
      throw error;
    }
  };
  const input = await openInput(job, report, { as: result.kind, objection });
  const verdict = await blame(inputFile, () => judge(input), input);
  const status = verdict.valid ? STATUS.success : STATUS.refused;
  return { status, output: [format === "json" ? jsonLine(verdict) : describe(verdict, result)] };
}

async function openResult(inputFile: LoadedFile, resultFile: LoadedFile): Promise<Result> {
  try {
    return await blame(resultFile, () => readResult(resultFile.bytes));
  } catch (error) {
    const areSwapped = await readResult(inputFile.bytes).then(
      () => true,
      () => false,
    );
    throw areSwapped ? new Failure(`${inputFile.name}: this is a result, and the input must come first`) : error;
  }
}

/** A result made from JSON may say 1 where a text file of the same graph says "1", and the other way round. */
function matchLabels(result: Result, { vertices }: GraphFile): void {
  if (result.kind !== "graph") return;
  const known = new Set(vertices);
  const byText = new Map(vertices.map((label) => [String(label), label]));
  const matched = (label: Label): Label =>
    known.has(label) ? label : (byText.get(String(label).normalize("NFC")) ?? label);
  for (const { matching } of result.terms) {
    for (const pair of matching) {
      pair[0] = matched(pair[0]);
      pair[1] = matched(pair[1]);
    }
  }
}

function describe({ valid, exact, error, problems }: Verdict, { terms }: Result): string {
  if (valid) {
    const subject = terms.length === 1 ? "1 term adds" : `${terms.length} terms add`;
    const accuracy = exact ? "exactly" : `with an error of ${error.toExponential(1)} of the total, as the result says`;
    return `Valid: ${subject} up to the input ${accuracy}.\n`;
  }
  const shown = problems.slice(0, MOST_PROBLEMS_SHOWN).map(escapeControls);
  if (problems.length > shown.length) shown.push(`and ${problems.length - shown.length} more`);
  return `Not valid:\n${shown.map((problem) => `  ${problem}\n`).join("")}`;
}
