import { seededRandom } from "@bvn/internal/random";
import { type Bound, boundOf } from "./bound/bound";
import { type Demands, roundUp } from "./model/demands";
import { type Frame, tighten } from "./model/frame";
import type { Run } from "./model/run";
import { shorten } from "./search/shorten";
import { offerCoarseFrames } from "./start/coarse";
import { plainFrame } from "./start/plain";
import { wholeFrame } from "./start/whole";
import { widestFrame } from "./start/widest";

/** The steps of the default effort, and the most that it spends on one edge of a small input. */
const DEFAULT_STEPS = 2.4e7;
const MOST_STEPS_PER_EDGE = 60_000;
/** The share of the steps that goes to finding a start. */
const START_SHARE = 0.15;

/** Leaves the best schedule that it finds in the run, and returns the bound. */
export function solve(run: Run): Bound {
  const { delay, whole, options } = run;
  const demands = whole ? roundUp(run.demands, 1n) : run.demands;
  const random = seededRandom(options.seed ?? 0);
  const toWhole = (wanted: Demands, frame: Frame): Frame =>
    frame.denominator === 1n ? frame : wholeFrame(wanted, frame, random);
  run.isAborted();
  const bound = boundOf(demands, delay, whole);
  if (demands.bipartite) run.offer(widestFrame(demands, run));
  const isOpen = (): boolean => delay.sign() > 0 && !run.length.equals(bound.length);
  if (!demands.bipartite || isOpen()) {
    const plain = plainFrame(demands, run);
    if (plain) run.offer(tighten(demands, whole ? toWhole(demands, plain) : plain));
  }
  if (!isOpen()) return bound;
  run.budget = (options.effort ?? 1) * Math.min(DEFAULT_STEPS, MOST_STEPS_PER_EDGE * demands.graph.edgeCount);
  offerCoarseFrames(demands, run, START_SHARE * run.budget, toWhole);
  shorten(demands, run, bound.length, random);
  return bound;
}
