// A remainder that has a short decomposition has a short description: few edges, few distinct weights, and the other
// weights sums of those. So the search treats a remainder as a message, and prefers the terms that compress it.
// Logarithms only guide choices; no weight is ever computed from one.
import { type Amount, type AmountArray, ZERO } from "@bvn/internal/double";

/** An empty edge counts as a weight that has been seen this many times for each edge left. */
const EMPTY_PRIOR = 10;
/** How much of the expectation is spread over weights that have not been seen. */
const UNSEEN_PRIOR = 0.02;
/** Unseen weights are likelier the smaller they are, down to this share of the mean. */
const SMALL_WEIGHT = 0.05;
/** What it costs to say that an edge is there at all. */
const EDGE_LENGTH = 10;

/** How often each positive weight occurs in a remainder. */
export class WeightHistogram {
  readonly counts: Map<Amount, number> = new Map();
  readonly edgeCount: number;
  private readonly mean: number;
  private expected: Map<Amount, number> | undefined = undefined;

  constructor(weights: AmountArray) {
    let edgeCount = 0;
    let sum = 0;
    for (let edge = 0; edge < weights.length; edge++) {
      const weight = weights[edge];
      if (weight === ZERO) continue;
      this.counts.set(weight, this.countOf(weight) + 1);
      edgeCount++;
      sum += roughly(weight);
    }
    this.edgeCount = edgeCount;
    this.mean = sum / edgeCount;
  }

  countOf(weight: Amount): number {
    return this.counts.get(weight) ?? 0;
  }

  /** The length of a message that spells out each distinct weight, and then says which of them each edge has. */
  descriptionLength(): number {
    let length = this.edgeCount * (EDGE_LENGTH + Math.log(this.edgeCount + 1));
    for (const [weight, count] of this.counts) length += Math.log(roughly(weight) + 1) - count * Math.log(count);
    return length;
  }

  /** How unlikely a weight is for an edge, given the others. An edge that `isCounted` is no evidence for itself. */
  surprise(weight: Amount, isCounted: boolean): number {
    if (weight === ZERO) return -Math.log(EMPTY_PRIOR * this.edgeCount);
    this.expected ??= this.countsWithSums();
    const seen = Math.max(0, (this.expected.get(weight) ?? 0) - (isCounted ? 1 : 0));
    return -Math.log(seen + (UNSEEN_PRIOR * this.edgeCount) / (roughly(weight) + SMALL_WEIGHT * this.mean));
  }

  /** Common weights are likely to be coefficients, so their sums are likely where two terms share an edge. */
  private countsWithSums(): Map<Amount, number> {
    const expected = new Map(this.counts);
    const repeated = [...this.counts].filter(([, count]) => count > 1).sort((a, b) => b[1] - a[1]);
    // No more pairs than edges.
    const common = repeated.slice(0, Math.sqrt(2 * this.edgeCount));
    for (let first = 0; first < common.length; first++) {
      for (let second = 0; second <= first; second++) {
        const sum = common[first][0] + common[second][0];
        expected.set(sum, (expected.get(sum) ?? 0) + (common[first][1] * common[second][1]) / this.edgeCount);
      }
    }
    return expected;
  }
}

/** An amount as a double, capped so that sums of them stay finite. */
export function roughly(amount: Amount): number {
  return Math.min(Number(amount), 1e290);
}
