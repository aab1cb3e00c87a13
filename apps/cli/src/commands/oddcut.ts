import { formatAmount, formatLabel, type GraphFile } from "@bvn/formats";
import type { Label } from "@bvn/graph";
import { csvRow, jsonLine } from "@bvn/jobs/lines";
import { read } from "@bvn/jobs/reading";
import { minOddCut, minTCut } from "@bvn/oddcut";
import { STATUS } from "../failure";
import type { Job } from "../job";
import { blame, type Outcome, open, type Reporter, refuse } from "./command";

/** `bvn oddcut`. */
export async function runOddCut(job: Job, report: Reporter): Promise<Outcome> {
  const graph = await open(job, report, (source) => read("cut", source, job.flags));
  if (graph.kind !== "graph") throw new Error("a graph was asked for, and a table was read");
  const { terminals, format } = job.flags;
  const vertexCount = graph.vertices.length;
  if (!terminals && vertexCount % 2 === 1) {
    const message = `no cut of ${vertexCount} vertices has an odd number on each side; name an even number with --terminals`;
    const refusal = { code: "odd-order", message, vertexCount };
    return refuse(job, report, refusal);
  }
  const find = (): ReturnType<typeof minOddCut> =>
    terminals ? minTCut(graph, labelsNamed(terminals, graph)) : minOddCut(graph);
  const { value, side } = await blame(job.files[0], find, graph);
  if (format === "json") return { status: STATUS.success, output: [jsonLine({ value, side })] };
  if (format === "csv")
    return { status: STATUS.success, output: ["vertex\n", ...side.map((label) => csvRow([label]))] };
  const title = terminals ? "Minimum T-cut" : "Minimum odd cut";
  const summary = `${title}: weight ${formatAmount(value, graph)}. Its smaller side, above, has ${side.length} of the ${vertexCount} vertices.`;
  return {
    status: STATUS.success,
    output: [...side.map((label) => `${formatLabel(label, "text")}\n`), `\n${summary}\n`],
  };
}

/** Labels from JSON may be numbers, and the command line has only text. */
function labelsNamed(names: readonly string[], { vertices }: GraphFile): Label[] {
  const byText = new Map(vertices.map((label) => [String(label), label]));
  return names.map((name) => byText.get(name) ?? name);
}
