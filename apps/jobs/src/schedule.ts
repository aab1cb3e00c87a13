/** The job of scheduling a file's demands. */
import type { Reading } from "@bvn/formats";
import { type Schedule, type ScheduleOptions, schedule, scheduleMatrix } from "@bvn/schedule";
import { checkDenominators } from "./denominators";
import { type ReadSettings, read, type Source, tableOf } from "./reading";

export interface ScheduleSettings extends ReadSettings, Omit<ScheduleOptions, "signal" | "onProgress"> {}

export function readDemands(source: Source, settings: ScheduleSettings): Promise<Reading> {
  return read("schedule", source, settings);
}

/** A graph's links have no direction, and a table's have. */
export function solveDemands(
  input: Reading,
  { delay, whole, effort, seed, timeLimit, duplicates }: ScheduleSettings,
  watchers: Pick<ScheduleOptions, "signal" | "onProgress">,
): Schedule {
  checkDenominators(input, "write the demands as decimals");
  const options = { delay, whole, effort, seed, timeLimit, duplicates, ...watchers };
  return input.kind === "graph" ? schedule(input, options) : scheduleMatrix(tableOf(input), options);
}
