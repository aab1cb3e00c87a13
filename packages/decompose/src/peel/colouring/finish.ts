// The end of a decomposition as an edge colouring.
//
// The grain is the greatest common divisor of what is left. Once no step is wider than that, the shortest way on is a
// colouring of the multigraph that has an edge for each grain, with a colour for each grain of the degree. Steps taken
// one at a time miss it: a matching passes its check only by the luck of leaving no odd cycle, and without that luck
// the step is a fraction of a grain. Such a step empties no edge and only makes one more cut tight, which holds the
// next to a finer fraction still, and so on down all the dimensions of the face.
//
// A colouring is its own proof, for the unchecked steps before it too, so it needs no search for odd cuts.
import { Rational } from "@bvn/rational";
import type { Context } from "../../model/context";
import type { Problem, Step } from "../../model/problem";
import type { Reach } from "../remaining-weights.kernel";
import type { TentativeSteps } from "../tentative-steps";
import { MultigraphColouring } from "./multigraph";

/** Passes over the multigraph without progress that a search may take; and one that may well have no colouring to find. */
const PATIENCE = 150;
const PATIENCE_UNCHECKED = 8;
/** Half grains always do if Seymour's generalisation of the Berge–Fulkerson conjecture holds. Quarters are easier. */
const LARGEST_MULTIPLE = 4;
/** A small graph has few dimensions to go down, and keeps its single steps: whole ones, and split ones. */
const MOST_VERTICES_FOR_WHOLE_STEPS = 64;
const MOST_VERTICES_FOR_SPLIT_STEPS = 16;
/** A colouring is held whole, so it may have only this many vertices and colours to an edge of the graph. */
const CELLS_PER_EDGE = 256;
/** After a failure, the next search waits until this share of the degree is left. */
const RETRY_SHARE: Rational = Rational.of(3, 4);

/** Decides when to look for a colouring of what is left, and turns one into the last steps. */
export class ColouringFinish {
  /** What the step that `interrupts` last stopped would have been. */
  private pending: { readonly grain: bigint; readonly splitsGrain: boolean } | undefined;
  /** The degree, in the problem's units, above which no search is made: for whole grains, and for split ones. */
  private wholeBelow: Rational;
  private splitBelow: Rational;
  private termCount: number = 0;
  private hasGambled: boolean = false;

  constructor(
    private readonly problem: Problem,
    private readonly tentative: TentativeSteps,
    private readonly context: Context,
  ) {
    this.wholeBelow = Rational.from(problem.degree);
    this.splitBelow = this.wholeBelow;
  }

  /** Whether a step is so narrow that `attempt` should come first. `termCount` terms are final so far. */
  interrupts({ amount, divisor }: Reach, termCount: number): boolean {
    this.termCount = termCount;
    const { remaining, scale } = this.tentative;
    const grain = amount > 0n ? remaining.grain((amount + divisor - 1n) / divisor) : 0n;
    if (grain === 0n) return false;
    const colourCount = BigInt(remaining.degree) / grain;
    const splitsGrain = amount < grain * divisor;
    if (remaining.graph.vertexCount <= (splitsGrain ? MOST_VERTICES_FOR_SPLIT_STEPS : MOST_VERTICES_FOR_WHOLE_STEPS))
      return false;
    const isDue = (splitsGrain ? this.splitBelow : this.wholeBelow).multiply(scale).compare(remaining.degree) >= 0;
    if (!isDue || colourCount < 3n || !this.hasRoomFor(Number(colourCount))) return false;
    this.pending = { grain, splitsGrain };
    return true;
  }

  get hasInterrupted(): boolean {
    return this.pending !== undefined;
  }

  /** After an interruption: all the steps that are left, if a colouring is found. */
  attempt(): Step[] | undefined {
    const { pending, tentative } = this;
    this.pending = undefined;
    if (!pending) return undefined;
    if (tentative.unchecked.length === 0) return this.search(pending.grain, pending.splitsGrain, PATIENCE);
    // Where no check has ever failed, the one that is due would most likely pass, and a colouring saves it.
    if (tentative.cutsKnown > 0 || this.hasGambled) return undefined;
    this.hasGambled = true;
    return this.search(pending.grain, false, PATIENCE_UNCHECKED);
  }

  private search(grain: bigint, splitsGrain: boolean, patience: number): Step[] | undefined {
    const { remaining, scale, unchecked } = this.tentative;
    const degree = Number(BigInt(remaining.degree) / grain);
    const multigraph = { graph: remaining.graph, degree, multiplicities: remaining.inGrains(grain) };
    const colouring = new MultigraphColouring(multigraph, this.context);
    while (!colouring.complete(patience)) {
      const multiple = 2 * colouring.multiple;
      if (splitsGrain && multiple <= LARGEST_MULTIPLE && this.hasRoomFor(multiple * degree)) {
        colouring.double();
        continue;
      }
      if (unchecked.length === 0) this.wholeBelow = RETRY_SHARE.multiply(remaining.degree).divide(scale);
      if (splitsGrain) this.splitBelow = this.wholeBelow;
      return undefined;
    }
    return this.stepsOf(colouring, Rational.of(grain, scale.multiply(colouring.multiple)));
  }

  /** The classes as steps, as far as the problem asks for. */
  private stepsOf(colouring: MultigraphColouring, unit: Rational): Step[] {
    const { remaining, scale } = this.tentative;
    const steps: Step[] = [];
    let left = Rational.of(remaining.degree, scale);
    for (const { matching, count } of colouring.classes()) {
      if (left.compare(this.problem.stopAt) <= 0) break;
      const coefficient = unit.multiply(count);
      steps.push({ matching, coefficient });
      left = left.subtract(coefficient);
    }
    return steps;
  }

  /** Whether so many more terms fit in memory, and within the m − n/2 + 1 that the loop would never pass. */
  private hasRoomFor(colourCount: number): boolean {
    const { vertexCount, edgeCount } = this.problem.graph;
    const termCount = this.termCount + this.tentative.unchecked.length + colourCount;
    return termCount <= edgeCount - vertexCount / 2 + 1 && colourCount * vertexCount <= CELLS_PER_EDGE * edgeCount;
  }
}
