import { RefusalError } from "@bvn/decompose";
import { writeResult } from "@bvn/formats";
import { readProblem } from "@bvn/jobs/decomposition";
import { type Draw, inputOrResult, lotteryOf, secureSeed, storedLottery } from "@bvn/jobs/draw";
import { Failure, STATUS } from "../failure";
import type { Job } from "../job";
import { announce, blame, type Outcome, type Reporter, refuse, settingsOf, sourceOf, watchersOf } from "./command";
import { explained } from "./decompose";

/** `bvn draw`. */
export async function runDraw(job: Job, report: Reporter): Promise<Outcome> {
  const {
    files: [file],
    flags,
  } = job;
  const { seedText: seed = secureSeed(), format } = flags;
  const note = (text: string): void => report({ type: "note", text });
  const settings = settingsOf(job);
  const read = await blame(file, () => inputOrResult(sourceOf(file), () => readProblem(sourceOf(file), settings)));
  const finish = (draw: Draw, input?: Parameters<typeof explained>[1]): Outcome => {
    if (flags.seedText === undefined) note(`repeat this draw with --seed ${seed}`);
    const { warning, total } = draw.from === "table" ? draw : draw.result;
    if (warning) note(`warning: ${file.name}: ${warning}`);
    // Text says so itself.
    if (format !== "text" && total && !total.equals(1))
      note(`the weights are not chances as given: each is divided by the total, ${total}`);
    return { status: STATUS.success, output: writeResult(draw, { format, input }) };
  };
  if ("terms" in read) {
    const { partial, scale, abs, tolerance, as, rowGroups, columnGroups } = flags;
    if ((partial ?? scale ?? abs ?? tolerance ?? as ?? rowGroups ?? columnGroups) !== undefined) {
      throw new Failure(
        `${file.name}: a stored result is drawn from as it is, so it takes no flag that changes the problem`,
      );
    }
    if (!flags.quiet)
      note(
        `${file.name}: read as a stored result of ${read.terms.length} ${read.terms.length === 1 ? "term" : "terms"}`,
      );
    return finish(await blame(file, () => storedLottery(read)(seed)));
  }
  const input = await announce(job, report, read);
  try {
    return finish(await blame(file, () => lotteryOf(input, settings, watchersOf(job, report))(seed), input), input);
  } catch (error) {
    if (error instanceof RefusalError) return refuse(job, report, explained(error.refusal, input, job));
    throw error;
  }
}
