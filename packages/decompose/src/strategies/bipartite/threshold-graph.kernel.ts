import type { Amounts, Graph } from "@bvn/graph";
import { type Amount, type AmountArray, newAmounts, TWO, toAmount, ZERO } from "@bvn/internal/double";
import { Subgraph } from "./subgraph";
import { WaitingEdges } from "./waiting-edges.kernel";

/** A smaller step has neighbours within the noise by chance. */
const LEAST_STEP_IN_NOISE: Amount = toAmount(256);

/** What is left of the weights, and the subgraph of the edges that reach a threshold. Both only ever fall. */
export class ThresholdGraph {
  readonly weights: AmountArray;
  readonly admitted: Subgraph;
  threshold: Amount;
  /** Begins with the edges that the last fall of the threshold admitted. */
  readonly newcomers: Int32Array;
  private readonly waiting: WaitingEdges;
  /** Holds every admitted edge that is within the noise of the threshold, and some that no longer are. */
  private light: number[] = [];

  constructor(
    private readonly graph: Graph,
    weights: Amounts,
    threshold: Amount,
    /** An edge within this of a step is as good as emptied by it. */
    private readonly noise: Amount,
  ) {
    this.weights = newAmounts(weights.length);
    this.admitted = new Subgraph(graph);
    this.threshold = threshold;
    this.newcomers = new Int32Array(weights.length);
    this.waiting = new WaitingEdges(this.weights, threshold);
    for (let edge = 0; edge < weights.length; edge++) {
      const weight = toAmount(weights[edge]);
      this.weights[edge] = weight;
      if (weight >= threshold) this.admitted.add(edge);
      else if (weight > ZERO) this.waiting.push(edge);
    }
  }

  /** Lowers the threshold to a positive `bound`, and returns the number of newcomers. */
  lowerTo(bound: Amount): number {
    if (bound >= this.threshold) return 0;
    const { admitted, newcomers, weights } = this;
    this.threshold = bound;
    const count = this.waiting.takeAtLeast(bound, newcomers);
    const limit = bound + this.noise;
    for (let at = 0; at < count; at++) {
      admitted.add(newcomers[at]);
      if (weights[newcomers[at]] <= limit) this.light.push(newcomers[at]);
    }
    return count;
  }

  /** Lowers the threshold to the next weight, and returns the number of newcomers: zero if no edge is left. */
  lowerOneLevel(): number {
    const next = this.waiting.heaviest();
    return next > ZERO ? this.lowerTo(next) : 0;
  }

  /** Lowers the threshold until the vertex has an edge, if any is left. */
  lowerToReach(vertex: number): void {
    const { firstArc, arcs } = this.graph;
    let heaviest = ZERO;
    for (let at = firstArc[vertex]; at < firstArc[vertex + 1]; at++) {
      const weight = this.weights[arcs[at] >> 1];
      if (weight > heaviest) heaviest = weight;
    }
    if (heaviest > ZERO) this.lowerTo(heaviest);
  }

  /** Lowers the threshold past the edges that only noise has put below it. Says whether there were any. */
  admitNearTies(): boolean {
    const { noise, threshold } = this;
    if (noise === ZERO || threshold < LEAST_STEP_IN_NOISE * noise) return false;
    while (TWO * (threshold - this.waiting.heaviest()) <= noise) this.lowerOneLevel();
    return this.threshold < threshold;
  }

  /** The admitted edges that a step of the threshold would empty. */
  ties(): readonly number[] {
    const { weights, threshold } = this;
    const limit = threshold + this.noise;
    this.light = this.light.filter((edge) => weights[edge] >= threshold && weights[edge] <= limit);
    return this.light;
  }

  /** Takes a step off an admitted edge's weight, and returns what is left. */
  subtractFrom(edge: number, step: Amount): Amount {
    const weight = this.weights[edge] - step;
    this.weights[edge] = weight;
    if (weight < this.threshold) {
      this.admitted.remove(edge);
      if (weight > ZERO) this.waiting.push(edge);
    } else if (weight <= this.threshold + this.noise) this.light.push(edge);
    return weight;
  }
}
