import type { Demands } from "../model/demands";
import type { Frame, Phase } from "../model/frame";
import type { Run } from "../model/run";
import * as onBigints from "./widest-slots.bigint";
import * as onDoubles from "./widest-slots.kernel";

/** A schedule for a bipartite graph within the least airtime plus `extra`, in whole units of the demands. */
export function widestFrame({ graph, weights, denominator }: Demands, run: Run, extra: bigint = 0n): Frame {
  const slots = Array.isArray(weights)
    ? onBigints.widestSlots(graph, weights, extra)
    : onDoubles.widestSlots(graph, weights, Number(extra));
  const phases: Phase<bigint>[] = [];
  for (const { duration, edges } of slots) {
    if (!run.best) run.isAborted();
    phases.push({ duration: BigInt(duration), edges });
  }
  return { phases, denominator };
}
