import { type Amount, type AmountArray, ONE, quotient, TWO, toAmount, ZERO } from "@bvn/internal/double";
import type { Remainder } from "../model/strategy";

/** A matching, and the highest threshold that it passes. */
export interface Candidate {
  readonly matching: Int32Array;
  readonly width: Amount;
}

/** A question that gets harder as a positive threshold rises. */
export interface ThresholdQuestion {
  /** The highest threshold up to `bound` that is worth asking about; zero if there is none. */
  levelAtMost(bound: Amount): Amount;
  /** A final answer, if there is one, is the one that will be used, so it is worth breaking ties for. */
  ask(threshold: Amount, isFinal: boolean): Candidate | null;
}

/** After the ceiling itself, the search looks this fraction of it lower, and then ever further. */
const FIRST_DROP: Amount = toAmount(32);

/** Finds, step after step, the matching that passes the highest threshold. */
export class ThresholdSearch {
  /** Earlier answers, by falling degree. The best width never rises as steps are taken or cuts are learnt. */
  private readonly history: { readonly degree: Amount; readonly width: Amount }[] = [];

  constructor(
    /** If positive, an answer within this fraction of the best will do. */
    private readonly precision: Amount,
    private readonly question: ThresholdQuestion,
  ) {}

  /** The best candidate for a remainder of this degree, or `null`. Thresholds above `limit` are not tried. */
  best(degree: Amount, limit: Amount): Candidate | null {
    const { history } = this;
    // An answer for a smaller degree belongs to steps that have been taken back.
    while (history.length > 0 && history[history.length - 1].degree < degree) history.pop();
    const previous = history.length > 0 ? history[history.length - 1].width : limit;
    const best = this.descendFrom(previous < limit ? previous : limit);
    if (best) history.push({ degree, width: best.width });
    return best;
  }

  /** The answer is usually at the ceiling or just under, so this gallops down from there before it bisects. */
  private descendFrom(ceiling: Amount): Candidate | null {
    const { question, precision } = this;
    let best: Candidate | null = null;
    let passed = ZERO;
    let highest = ceiling;
    let drop = ZERO;
    while (highest > passed + (precision > ZERO ? quotient(passed, precision) : ZERO)) {
      const half = quotient(highest - passed - ONE, TWO);
      const threshold = highest - (best || drop > half ? half : drop);
      const found = question.ask(threshold, threshold === highest);
      if (found && threshold === highest) return found;
      if (found) {
        best = found;
        passed = found.width;
      } else {
        highest = question.levelAtMost(threshold - ONE);
        drop = drop > ZERO ? TWO * drop : quotient(highest, FIRST_DROP);
      }
    }
    return best && (question.ask(passed, true) ?? best);
  }
}

/** The listed edges that weigh at least `least`, in a prefix of `buffer`. */
export function edgesAtLeast(edges: Int32Array, weights: AmountArray, least: Amount, buffer: Int32Array): Int32Array {
  let count = 0;
  // The test goes either way at random, so it is counted and not branched on.
  for (let at = 0; at < edges.length; at++) {
    const edge = edges[at];
    buffer[count] = edge;
    count += +(weights[edge] >= least);
  }
  return buffer.subarray(0, count);
}

/** The largest weight up to `bound` among the listed edges, or zero. */
export function heaviestAtMost(edges: Int32Array, weights: AmountArray, bound: Amount): Amount {
  let heaviest = ZERO;
  for (let at = 0; at < edges.length; at++) {
    const weight = weights[edges[at]];
    if (weight > heaviest && weight <= bound) heaviest = weight;
  }
  return heaviest;
}

/** The most that a matching's edges allow: the least of their weights, or the degree if it has no edge. */
export function lightest(edges: Int32Array, { weights, degree }: Remainder<AmountArray>): Amount {
  let least = edges.length > 0 ? weights[edges[0]] : degree;
  for (let at = 1; at < edges.length; at++) if (weights[edges[at]] < least) least = weights[edges[at]];
  return least;
}
