import { type Reading, summarise, writeResult } from "@bvn/formats";
import { readProblem } from "@bvn/jobs/decomposition";
import { lotteryOf, secureSeed } from "@bvn/jobs/draw";
import { readWeights, solveMatch } from "@bvn/jobs/match";
import { summariseMatch, writeMatch } from "@bvn/jobs/match-output";
import { readDemands, solveDemands } from "@bvn/jobs/schedule";
import { sourceOf } from "../../worker/problem";
import type { Answered, Request, TallyRow, Unanswered } from "../protocol";
import { faultOf } from "./faults";
import { gridOf, MOST_LISTED, timelineOf } from "./pictures";
import { type Settings, settingsOf } from "./settings";
import { drawnPairs, tally } from "./tally";

type Shown = Omit<Answered, "kind" | "reading">;
type Format = "text" | "csv" | "json";

const MEDIA_TYPES = { json: "application/json", csv: "text/csv" } as const;
/** A thousand draws of more pairs than this take too long, and make too long a table. */
const MOST_TALLIED = 2_000;

/** What a worker offers the page of jobs: the command's own pieces. It keeps its last answer. */
export class Desk {
  private write: (format: Format) => Iterable<string> = () => [];
  private count: () => TallyRow[] = () => [];

  async answer(request: Request): Promise<Answered | Unanswered> {
    const { job, content, values } = request;
    const settings = settingsOf(request);
    let input: Reading | undefined;
    const readingOf = (read?: Reading): string[] => (read ? [read.summary, ...read.notes] : []);
    try {
      const read = { pairs: readProblem, places: readProblem, schedule: readDemands, assign: readWeights }[job];
      input = await read(await sourceOf(content), settings);
      const shown =
        job === "schedule"
          ? this.schedule(input, settings)
          : job === "assign"
            ? this.match(input, settings)
            : this.draw(input, settings, values.seed);
      return { kind: "answered", reading: readingOf(input), ...shown };
    } catch (error) {
      return { kind: "unanswered", reading: readingOf(input), ...faultOf(error, input, settings) };
    }
  }

  tally(): TallyRow[] {
    return this.count();
  }

  /** The result, as the command writes it. */
  download(format: keyof typeof MEDIA_TYPES): Blob {
    return new Blob([...this.write(format)], { type: MEDIA_TYPES[format] });
  }

  private draw(input: Reading, settings: Settings, seed: string = secureSeed()): Shown {
    const lottery = lotteryOf(input, settings);
    const draw = lottery(seed);
    const summary = summarise(draw, input);
    const size = (input.kind === "graph" ? input.edges : input.entries).length;
    this.write = (format) => writeResult(draw, { format, input });
    this.count = () => tally(input, lottery, draw, settings.duplicates === "sum");
    const grid = gridOf(
      input,
      drawnPairs(draw).map((pair) => pair.map(Number)),
    );
    return {
      ...this.linesAbove(summary),
      summary,
      grid,
      seed,
      canTally: size <= MOST_TALLIED && drawnPairs(draw).length > 0,
    };
  }

  private match(input: Reading, settings: Settings): Shown {
    const match = solveMatch(input, settings);
    const summary = summariseMatch(match, input);
    this.write = (format) => writeMatch(match, input, format);
    const chosen = "kind" in match ? [...match.columns.entries()].filter(([, column]) => column >= 0) : [];
    return { ...this.linesAbove(summary), summary, grid: gridOf(input, chosen) };
  }

  private schedule(input: Reading, settings: Settings): Shown {
    const schedule = solveDemands(input, settings, {});
    this.write = (format) => writeResult(schedule, { format, input });
    return {
      summary: summarise(schedule, input),
      timeline: timelineOf(schedule, input),
      hidden: Math.max(0, schedule.slots.length - MOST_LISTED),
    };
  }

  /** Who gets what, in the command's words. */
  private linesAbove(summary: readonly string[]): Pick<Shown, "lines" | "hidden"> {
    const lines = [...this.write("text")].join("").split("\n").filter(Boolean).slice(0, -summary.length);
    return { lines: lines.slice(0, MOST_LISTED), hidden: Math.max(0, lines.length - MOST_LISTED) };
  }
}
