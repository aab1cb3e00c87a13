import { formatAmount, type GraphFile } from "@bvn/formats";
import {
  bottleneckPerfectMatching,
  maximumMatching,
  maxWeightMatching,
  minWeightPerfectMatching,
  NoPerfectMatchingError,
} from "@bvn/matching";
import { STATUS } from "../failure";
import type { Job } from "../job";
import { blame, jsonLine, type Outcome, openGraph, type Reporter, refuse } from "./command";
import { csvRow, pairLine } from "./pairs";

const OBJECTIVES = {
  heaviest: { solve: maxWeightMatching, title: "Heaviest matching" },
  largest: { solve: maximumMatching, title: "Largest matching" },
  lightest: { solve: minWeightPerfectMatching, title: "Lightest perfect matching" },
  bottleneck: { solve: bottleneckPerfectMatching, title: "Bottleneck perfect matching" },
} as const;

type Found = ReturnType<(typeof OBJECTIVES)[keyof typeof OBJECTIVES]["solve"]>;

/** `bvn match`. */
export async function runMatch(job: Job, report: Reporter): Promise<Outcome> {
  const graph = await openGraph(job, report);
  const { objective = "heaviest", format } = job.flags;
  const { solve, title } = OBJECTIVES[objective];
  try {
    const found = await blame<Found>(job.files[0], () => solve(graph), graph);
    const { pairs, weight } = found;
    const bottleneck = "bottleneck" in found ? found.bottleneck : undefined;
    if (format === "json")
      return { status: STATUS.success, output: [jsonLine({ objective, weight, bottleneck, pairs })] };
    if (format === "csv") return { status: STATUS.success, output: ["source,target\n", ...pairs.map(csvRow)] };
    const lightest = bottleneck ? `, lightest edge ${formatAmount(bottleneck, graph)}` : "";
    const summary = `${title}: ${coverage(pairs.length, graph)}, weight ${formatAmount(weight, graph)}${lightest}.\n`;
    const lines = pairs.map((pair) => pairLine(pair));
    return { status: STATUS.success, output: lines.concat(lines.length > 0 ? ["\n", summary] : summary) };
  } catch (error) {
    if (!(error instanceof NoPerfectMatchingError)) throw error;
    const { barrier, oddComponents } = error;
    const message = `${error.message}; --objective largest pairs as many as can be`;
    const refusal = { code: "no-perfect-matching", message, barrier, oddComponents };
    return refuse(job, report, refusal);
  }
}

function coverage(pairCount: number, { vertices }: GraphFile): string {
  return `${pairCount} ${pairCount === 1 ? "pair" : "pairs"} on ${2 * pairCount} of ${vertices.length} vertices`;
}
