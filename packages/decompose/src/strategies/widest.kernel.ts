// The `widest` rule. A matching's true step is the least of its edges' weights and of slack / (crossings − 1) over the
// odd cuts. For a target step b, the rule allows the edges that weigh at least b, and demands a single crossing of each
// known cut that could not bear more. It searches for the largest b that still has a perfect matching.
import { type Amount, type AmountArray, ONE, quotient, TWO, toAmount, ZERO } from "@bvn/internal/double";
import type { KnownCut, Remainder } from "../model/strategy";
import {
  type Candidate,
  edgesAtLeast,
  heaviestAtMost,
  lightest,
  type ThresholdQuestion,
  ThresholdSearch,
} from "./threshold.kernel";

/** A rounded run empties next to no edges, so a step within one part in this many of the widest is as good. */
const ROUNDED_PRECISION: Amount = toAmount(32);

/**
 * The widest step is NP-hard to find: on a cubic graph it is a 3-edge-colouring. So each time this many matchings at one
 * degree have broken unknown cuts, the target falls by a level, and by at least one part in `GIVE`.
 */
const PATIENCE = 16;
const GIVE: Amount = toAmount(8);

export function widestChooser(remainder: Remainder<AmountArray>): () => Int32Array | null {
  const question = new StepQuestion(remainder);
  const search = new ThresholdSearch(remainder.rounded ? ROUNDED_PRECISION : ZERO, question);
  // For each degree, how often a matching was asked for and how wide the last one was.
  const tries = new Map<Amount, { count: number; width: Amount }>();
  return (): Int32Array | null => {
    const { degree } = remainder;
    const { count, width } = tries.get(degree) ?? { count: 0, width: TWO * degree };
    const givesWay = count % PATIENCE === PATIENCE - 1 && width > ONE;
    const best = search.best(degree, givesWay ? width - ONE - quotient(width, GIVE) : TWO * degree);
    tries.set(degree, { count: count + 1, width: best?.width ?? ONE });
    if (best) return best.matching;
    return remainder.rounded ? null : question.askBelowHalf();
  };
}

/** Thresholds and widths count half units, so that the commonest limit, half a cut's slack, is whole. */
class StepQuestion implements ThresholdQuestion {
  private readonly buffer: Int32Array;
  private readonly costs: Int32Array;
  /** The cuts that a matching has crossed too often at this degree, with the most extra crossings seen. Others get 2. */
  private readonly extraCrossings: Map<KnownCut, Amount> = new Map();
  private degreeSeen: Amount = ZERO;

  constructor(private readonly remainder: Remainder<AmountArray>) {
    this.buffer = new Int32Array(remainder.weights.length);
    this.costs = new Int32Array(remainder.weights.length);
  }

  levelAtMost(bound: Amount): Amount {
    const { support, weights, cuts } = this.remainder;
    let level = TWO * heaviestAtMost(support, weights, quotient(bound, TWO));
    for (const { slack } of cuts) if (slack > level && slack <= bound) level = slack;
    return level;
  }

  ask(threshold: Amount, isFinal: boolean): Candidate | null {
    return this.solve(threshold, TWO, isFinal);
  }

  /** Tries steps of 1/2, 1/4, 1/8 … of a unit. A cut with any slack at all allows 1/n, so this finds one if any exists. */
  askBelowHalf(): Int32Array | null {
    const { graph, support, cuts } = this.remainder;
    const tight = cuts.filter((cut) => cut.slack === ZERO);
    if (!this.remainder.perfectMatching(support, undefined, tight)) return null;
    for (let parts = TWO; parts <= TWO * toAmount(graph.vertexCount); parts *= TWO) {
      const found = this.solve(ONE, parts, true);
      if (found) return found.matching;
    }
    return null;
  }

  /** A matching that allows a step of `threshold / parts` units. Its width is in the same parts. */
  private solve(threshold: Amount, parts: Amount, breaksTies: boolean): Candidate | null {
    const { remainder, extraCrossings } = this;
    if (this.degreeSeen !== remainder.degree) extraCrossings.clear();
    this.degreeSeen = remainder.degree;
    const least = quotient(threshold + parts - ONE, parts);
    const edges = edgesAtLeast(remainder.support, remainder.weights, least, this.buffer);
    const costs = breaksTies ? this.tieCosts(edges, least * parts === threshold ? least : ZERO) : undefined;
    for (;;) {
      const narrow = remainder.cuts.filter((cut) => parts * cut.slack < threshold * (extraCrossings.get(cut) ?? TWO));
      const matching = remainder.perfectMatching(edges, costs, narrow);
      if (!matching) return null;
      const width = this.widthOf(matching, threshold, parts);
      if (width >= threshold) return { matching, width };
    }
  }

  /** The true step of a matching. Notes the cuts that hold it below the threshold. */
  private widthOf(matching: Int32Array, threshold: Amount, parts: Amount): Amount {
    const { graph, cuts } = this.remainder;
    let width = parts * lightest(matching, this.remainder);
    for (const cut of cuts) {
      const { edges, slack } = cut;
      if (slack === ZERO || parts * slack >= width * toAmount(edges.length)) continue;
      let extra = -1;
      for (let at = 0; at < edges.length; at++) if (matching[graph.ends[2 * edges[at]]] === edges[at]) extra++;
      if (extra === 0) continue;
      const allowed = quotient(parts * slack, toAmount(extra));
      if (allowed < threshold) this.extraCrossings.set(cut, toAmount(extra));
      if (allowed < width) width = allowed;
    }
    return width;
  }

  /**
   * Each edge or loop that the step would not empty costs 1. So a pair is also cheaper than two loops, and that saves
   * the diagonal, which gives every odd cut its slack, for last.
   */
  private tieCosts(edges: Int32Array, step: Amount): Int32Array {
    const { weights } = this.remainder;
    for (let at = 0; at < edges.length; at++) this.costs[edges[at]] = +(weights[edges[at]] !== step);
    return this.costs;
  }
}
