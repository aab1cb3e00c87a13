// Schedules with few slots to start from. Demands that are rounded up to multiples of a quantum tie often, so their
// decomposition is short, and each slot is then cut back to what the true demands need.
import { largest, least } from "@bvn/internal/extremes";
import { type Demands, divideUp, reweigh, toBigints } from "../model/demands";
import { type Frame, tighten } from "../model/frame";
import type { Run } from "../model/run";
import { plainFrame } from "./plain";
import { widestFrame } from "./widest";

/** The quanta to try, as multiples of the delay, the likeliest first. */
const QUANTA = [2, 1, 4, 0.5, 8, 1.4, 2.8, 0.25, 16, 0.7, 5.6, 64];
/** What one slot costs to find, in steps for each edge. */
const [BIPARTITE_COST, GENERAL_COST] = [0.5, 8];

/** Offers such schedules to the run, for as long as it has spent less than `budget`. */
export function offerCoarseFrames(
  demands: Demands,
  run: Run,
  budget: number,
  toWhole: (demands: Demands, frame: Frame) => Frame,
): void {
  const { graph, weights, denominator, bipartite } = demands;
  const heaviest = largest(toBigints(weights));
  const atMostHeaviest = (quantum: bigint): bigint => least([quantum, heaviest]);
  const quanta = new Set(
    QUANTA.map((multiple) => atMostHeaviest(run.delay.multiply(multiple).multiply(denominator).floor() || 1n)),
  );
  for (const quantum of quanta) {
    if (run.spent >= budget || run.isOver()) return;
    const coarse = reweigh(demands, (weight) => divideUp(weight, quantum), 1n);
    const mostSlots = 2 * (run.best?.phases.length ?? 0);
    const frame = bipartite ? widestFrame(coarse, run) : plainFrame(coarse, run, mostSlots);
    run.spent += (bipartite ? BIPARTITE_COST : GENERAL_COST) * graph.edgeCount * (frame?.phases.length ?? mostSlots);
    if (!frame) continue;
    const { phases } = toWhole(coarse, frame);
    run.offer(
      tighten(demands, {
        phases: phases.map(({ duration, edges }) => ({ duration: duration * quantum, edges })),
        denominator,
      }),
    );
  }
}
