import { summarise, writeResult } from "@bvn/formats";
import { readDemands, solveDemands } from "@bvn/jobs/schedule";
import { STATUS } from "../failure";
import type { Job } from "../job";
import { blame, type Outcome, open, type Reporter, watchersOf } from "./command";

/** `bvn schedule`. */
export async function runSchedule(job: Job, report: Reporter): Promise<Outcome> {
  const { flags, width } = job;
  const input = await open(job, report, (source) => readDemands(source, flags));
  const result = await blame(job.files[0], () => solveDemands(input, flags, watchersOf(job, report)), input);
  if (flags.output !== undefined && !flags.quiet && job.isWatched)
    report({ type: "note", text: summarise(result, input)[0] });
  return { status: STATUS.success, output: writeResult(result, { format: flags.format, input, width }) };
}
