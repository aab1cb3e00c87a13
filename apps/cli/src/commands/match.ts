import { readWeights, solveMatch } from "@bvn/jobs/match";
import { writeMatch } from "@bvn/jobs/match-output";
import { NoPerfectMatchingError } from "@bvn/matching";
import { STATUS } from "../failure";
import type { Job } from "../job";
import { blame, type Outcome, open, type Reporter, refuse } from "./command";

/** `bvn match`. */
export async function runMatch(job: Job, report: Reporter): Promise<Outcome> {
  const { flags } = job;
  const input = await open(job, report, (source) => readWeights(source, flags));
  try {
    const match = await blame(job.files[0], () => solveMatch(input, flags), input);
    return { status: STATUS.success, output: writeMatch(match, input, flags.format) };
  } catch (error) {
    if (!(error instanceof NoPerfectMatchingError)) throw error;
    const { reason, barrier, oddComponents } = error;
    const remedy = flags.objective === "lightest" ? "--max-cardinality" : "--objective largest";
    const refusal = {
      code: "no-perfect-matching",
      message: `${reason}; ${remedy} pairs as many as can be`,
      barrier,
      oddComponents,
    };
    return refuse(job, report, refusal);
  }
}
