// Which edges does each class of terms use? An edge's weight splits into coefficients in several ways, and each vertex
// must get each coefficient exactly as often as its class has terms. Give each vertex a factor for each class, let a
// split be as likely as the product of its parts' factors, and adjust the factors until the expected counts are right.
// This is Sinkhorn's scaling for a distribution of maximum entropy. Where only one way to split every edge is left,
// the expectations tend to it. A round takes O(classes) for each unit of weight.
import type { Graph } from "@bvn/graph";
import type { TermClass } from "./classes";

/** The factors grow without bound as the answer sharpens, and momentum gets them there many times sooner. */
const MOMENTUM = 0.95;
const STEP = 0.8;
const LARGEST_CORRECTION = 4;
const LARGEST_FACTOR = 1e9;

/** Estimates how many terms of a class each edge is in. */
export class ClassShares {
  /** For each edge, the expected number of terms of the last class that `refine` was given. */
  readonly ofLastClass: Float64Array;
  // These three have an entry for each vertex and class.
  private readonly factors: Float64Array;
  private readonly velocities: Float64Array;
  private readonly totals: Float64Array;
  private readonly coefficients: Int32Array;
  /** For the edge in hand: the product of its ends' factors for each class, and the odds of each weight. */
  private readonly rates: Float64Array;
  private readonly odds: Float64Array;

  constructor(
    private readonly graph: Graph,
    private readonly classes: readonly TermClass[],
    heaviest: number,
  ) {
    const size = graph.vertexCount * classes.length;
    const termCount = classes.reduce((sum, { count }) => sum + count, 0);
    this.ofLastClass = new Float64Array(graph.edgeCount);
    this.factors = new Float64Array(size).map((_, at) => Math.sqrt(classes[at % classes.length].count / termCount) / 2);
    this.velocities = new Float64Array(size);
    this.totals = new Float64Array(size);
    this.coefficients = Int32Array.from(classes, ({ coefficient }) => coefficient);
    this.rates = new Float64Array(classes.length);
    this.odds = new Float64Array(heaviest + 1).fill(1);
  }

  /** One round, for weights that are a sum of the first `classCount` classes. */
  refine(weights: Int32Array, classCount: number): void {
    const { classes, factors, velocities, totals } = this;
    totals.fill(0);
    this.ofLastClass.fill(0);
    for (let edge = 0; edge < weights.length; edge++)
      if (weights[edge] > 0) this.split(edge, weights[edge], classCount);
    for (let row = 0; row < totals.length; row += classes.length) {
      for (let at = row; at < row + classCount; at++) {
        const correction = clamp(classes[at - row].count / totals[at], LARGEST_CORRECTION);
        velocities[at] = MOMENTUM * velocities[at] + STEP * Math.log(correction);
        factors[at] = clamp(factors[at] * Math.exp(velocities[at]), LARGEST_FACTOR);
      }
    }
  }

  /** Adds an edge's expected parts to the totals of its ends. */
  private split(edge: number, weight: number, classCount: number): void {
    const { coefficients, factors, totals, rates, odds } = this;
    const first = this.graph.ends[2 * edge] * coefficients.length;
    const second = this.graph.ends[2 * edge + 1] * coefficients.length;
    for (let index = 0; index < classCount; index++) {
      rates[index] = factors[first + index] * (first === second ? 1 : factors[second + index]);
    }
    for (let sum = 1; sum <= weight; sum++) {
      let weighted = 0;
      for (let index = 0; index < classCount && coefficients[index] <= sum; index++) {
        weighted += coefficients[index] * rates[index] * odds[sum - coefficients[index]];
      }
      odds[sum] = weighted / sum;
    }
    if (!(odds[weight] > 0 && Number.isFinite(odds[weight]))) return;
    for (let index = 0; index < classCount && coefficients[index] <= weight; index++) {
      const expected = (rates[index] * odds[weight - coefficients[index]]) / odds[weight];
      totals[first + index] += expected;
      if (first !== second) totals[second + index] += expected;
      if (index === classCount - 1) this.ofLastClass[edge] = expected;
    }
  }
}

/** The nearest ratio from 1 / `largest` to `largest`. */
function clamp(ratio: number, largest: number): number {
  return Math.min(largest, Math.max(1 / largest, ratio));
}
