import type { GraphInput, Label, TableInput } from "@bvn/graph";
import { Rational } from "@bvn/rational";
import { type NamedDemands, readLinks, readTraffic } from "./input/demands";
import type { Frame } from "./model/frame";
import { checkOptions, type ScheduleOptions } from "./model/options";
import type { Schedule, Slot } from "./model/result";
import { Run } from "./model/run";
import { solve } from "./solve";

/**
 * Schedules links whose ends do one thing at a time. Each `[u, v, demand]` is on for at least its demand. Throws an
 * `InputError` that names a bad edge or option.
 */
export function schedule<L extends Label>(edges: GraphInput<L>, options: ScheduleOptions = {}): Schedule<L> {
  checkOptions(options);
  return scheduleDemands(readLinks(edges, options.duplicates), options);
}

/**
 * Schedules what each row sends to each column. At any time a row sends to one column, and a column hears one row.
 * Throws an `InputError` that names a bad entry or option.
 */
export function scheduleMatrix(table: TableInput, options: ScheduleOptions = {}): Schedule<number> {
  checkOptions(options);
  return scheduleDemands(readTraffic(table, options.duplicates), options);
}

function scheduleDemands<L extends Label>(demands: NamedDemands<L>, options: ScheduleOptions): Schedule<L> {
  const run = new Run(demands, options);
  const bound = solve(run);
  run.report(1);
  return {
    kind: "schedule",
    directed: demands.directed,
    whole: run.whole,
    delay: run.delay,
    length: run.length,
    lengthBound: bound.length,
    shortest: run.length.equals(bound.length),
    oddSets: bound.oddSets.map((oddSet) => oddSet.map((vertex) => demands.labels[vertex])),
    slots: run.best ? slotsOf(demands, run.best) : [],
  };
}

function slotsOf<L extends Label>({ graph: { ends }, labels }: NamedDemands<L>, frame: Frame): Slot<L>[] {
  return [...frame.phases]
    .sort((left, right) => Number(right.duration - left.duration))
    .map(({ duration, edges }) => ({
      duration: Rational.of(duration, frame.denominator),
      pairs: edges.map((edge) => [labels[ends[2 * edge]], labels[ends[2 * edge + 1]]]),
    }));
}
