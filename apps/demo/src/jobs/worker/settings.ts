import type { ProblemSettings } from "@bvn/jobs/decomposition";
import type { MatchSettings } from "@bvn/jobs/match";
import type { ScheduleSettings } from "@bvn/jobs/schedule";
import type { Request } from "../protocol";

export type Settings = ProblemSettings & MatchSettings & ScheduleSettings;

/** The controls as options. Each list offers only what its option takes, and the packages check the rest. */
export function settingsOf({ job, values }: Request): Settings {
  const { seed: _, tolerance, columns, duplicates, ...others } = values;
  const switches = ["partial", "whole", "maxCardinality", "keepZeros", "directed", "header", "rowNames"];
  const entries = Object.entries(others).map(([name, value]) => [
    name,
    switches.includes(name) ? value === "true" : value.trim(),
  ]);
  return {
    ...Object.fromEntries(entries),
    ...(job === "places" && { as: "allocation" }),
    ...(values.total !== undefined && { partial: true }),
    ...(tolerance !== undefined && { tolerance: Number(tolerance) }),
    ...(columns !== undefined && { columns: columns.split(",").map((column) => column.trim()) }),
    ...(duplicates !== undefined && { duplicates: "sum" }),
  };
}
