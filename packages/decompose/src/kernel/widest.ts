import { type Amount, type AmountArray, ONE, quotient, TWO, toAmount, ZERO } from "@bvn/internal/double";
import type { KnownCut, Remainder } from "../strategy";
import {
  type Candidate,
  edgesAtLeast,
  heaviestAtMost,
  lightest,
  type ThresholdQuestion,
  ThresholdSearch,
} from "./threshold";

const ROUNDED_PRECISION: Amount = toAmount(32);

export function widestChooser(remainder: Remainder<AmountArray>): () => Int32Array | null {
  const question = new Widest(remainder);
  const search = new ThresholdSearch(remainder.rounded ? ROUNDED_PRECISION : ZERO, question);
  return () => {
    const best = search.best(remainder.degree, TWO * remainder.degree);
    if (best) return question.breakTies(best);
    return remainder.rounded
      ? null
      : remainder.perfectMatching(
          remainder.support,
          undefined,
          remainder.cuts.filter((cut) => cut.slack === ZERO),
        );
  };
}

/** Thresholds and widths are twice a step, so that the commonest limit, half a cut's slack, is whole. */
class Widest implements ThresholdQuestion {
  private readonly buffer: Int32Array;
  private readonly costs: Int32Array;

  constructor(private readonly remainder: Remainder<AmountArray>) {
    this.buffer = new Int32Array(remainder.weights.length);
    this.costs = new Int32Array(remainder.weights.length);
  }

  levelAtMost(bound: Amount): Amount {
    const { support, weights, cuts, degree } = this.remainder;
    if (bound === TWO * degree) return bound;
    let level = TWO * heaviestAtMost(support, weights, quotient(bound, TWO));
    for (const { slack } of cuts) if (slack > level && slack <= bound) level = slack;
    return level;
  }

  ask(threshold: Amount): Candidate | null {
    return this.solve(threshold);
  }

  breakTies(best: Candidate): Int32Array {
    const { support, weights } = this.remainder;
    for (let at = 0; at < support.length; at++)
      this.costs[support[at]] = TWO * weights[support[at]] === best.width ? 0 : 1;
    return (this.solve(best.width, this.costs) ?? best).matching;
  }

  private solve(threshold: Amount, costs?: Int32Array): Candidate | null {
    const { remainder } = this;
    const edges = edgesAtLeast(remainder.support, remainder.weights, quotient(threshold + ONE, TWO), this.buffer);
    const narrow = remainder.cuts.filter((cut) => cut.slack < threshold);
    for (;;) {
      const matching = remainder.perfectMatching(edges, costs, narrow);
      if (!matching) return null;
      let width = TWO * lightest(matching, remainder.weights);
      const before = narrow.length;
      for (const cut of remainder.cuts) {
        const extra = this.crossings(cut, matching) - 1;
        if (extra === 0) continue;
        const allowed = quotient(cut.slack, toAmount(extra / 2));
        if (allowed < threshold) narrow.push(cut);
        if (allowed < width) width = allowed;
      }
      if (narrow.length === before) return { matching, width };
    }
  }

  private crossings({ edges }: KnownCut, matching: Int32Array): number {
    const { ends } = this.remainder.graph;
    let count = 0;
    for (let at = 0; at < edges.length; at++) if (matching[ends[2 * edges[at]]] === edges[at]) count++;
    return count;
  }
}
