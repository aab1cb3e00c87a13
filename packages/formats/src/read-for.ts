import { readInput } from "./read-input";
import type { Job, ReadForOptions, Reading } from "./reading";
import { countOf } from "./words";

/** Reads a file for a job, and says in `summary` what was read. */
export async function readFor(job: Job, source: Uint8Array | string, options: ReadForOptions = {}): Promise<Reading> {
  const { as } = options;
  const isTable = as === "allocation" || as === "assignment";
  const usual = job === "decompose" && !options.partial ? undefined : "graph";
  const input = await readInput(source, { ...options, as: isTable ? "permutation" : (as ?? usual) });
  if (input.kind === "graph") return { ...input, summary: `read a graph of ${countOf(input.edges.length, "edge")}` };
  const { order, ...rest } = input;
  if (!isTable) return { ...input, summary: `read a ${order}×${order} matrix` };
  return { ...rest, kind: "table", rows: order, columns: order, summary: `read a ${order}×${order} ${as}` };
}
