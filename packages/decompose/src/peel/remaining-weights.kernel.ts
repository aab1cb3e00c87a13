import type { Amounts, Graph } from "@bvn/graph";
import { type Amount, type AmountArray, newAmounts, ONE, toAmount, ZERO } from "@bvn/internal/double";
import { range } from "../model/integers";
import type { Problem } from "../model/problem";
import type { KnownCut, Remainder } from "../model/strategy";
import type { Matcher } from "./matcher";
import type { OddSet } from "./separator";

interface PooledCut {
  readonly side: Int32Array;
  readonly edges: Int32Array;
  slack: Amount;
}

/** The most that one matching can take: `amount / divisor`. */
export interface Reach {
  readonly amount: bigint;
  readonly divisor: bigint;
  /** Whether a known cut, and not the matching's lightest edge, sets it. */
  readonly limitedByCut: boolean;
}

/** The paper's y and α in one unit, with a pool of known odd cuts whose slack it keeps up to date. */
export class RemainingWeights implements Remainder<AmountArray> {
  readonly graph: Graph;
  readonly rounded: boolean;
  readonly weights: AmountArray;
  degree: Amount;
  cuts: PooledCut[] = [];
  private supportSuperset: Int32Array;
  private supportIsStale: boolean = true;
  /** Scratch: a 1 for each edge of the matching in hand. */
  private readonly marked: Uint8Array;

  constructor(
    { graph, rounded }: Problem,
    weights: Amounts,
    degree: bigint,
    private readonly matcher: Matcher,
  ) {
    this.graph = graph;
    this.rounded = rounded;
    this.weights = newAmounts(weights.length);
    for (let edge = 0; edge < weights.length; edge++) this.weights[edge] = toAmount(weights[edge]);
    this.degree = toAmount(degree);
    this.supportSuperset = range(weights.length);
    this.marked = new Uint8Array(graph.edgeCount);
  }

  get support(): Int32Array {
    if (this.supportIsStale) {
      const { weights, supportSuperset: candidates } = this;
      let count = 0;
      for (let at = 0; at < candidates.length; at++)
        if (weights[candidates[at]] > ZERO) candidates[count++] = candidates[at];
      this.supportSuperset = candidates.subarray(0, count);
      this.supportIsStale = false;
    }
    return this.supportSuperset;
  }

  perfectMatching(edges: Int32Array, costs?: Int32Array, cuts?: readonly KnownCut[]): Int32Array | null {
    return this.matcher.perfectMatching(edges, costs, cuts);
  }

  /** Pools cuts, without the edges that are empty for good: those that none of the `undoable` matchings could refill. */
  learn(sets: readonly OddSet[], undoable: readonly Int32Array[]): void {
    const { marked, weights } = this;
    marked.fill(0);
    for (const matching of undoable)
      for (let vertex = 0; vertex < matching.length; vertex++) marked[matching[vertex]] = 1;
    for (const { side, edges: boundary } of sets) {
      const edges = boundary.filter((edge) => weights[edge] > ZERO || marked[edge] === 1);
      let slack = -this.degree;
      for (let at = 0; at < edges.length; at++) slack += weights[edges[at]];
      this.cuts.push({ side, edges, slack });
    }
  }

  breaksKnownCut(): boolean {
    return this.cuts.some((cut) => cut.slack < ZERO);
  }

  /** The paper's β, or its γ (equation 6) over the known cuts if that is less. `null` if an edge has no weight. */
  reach(matching: Int32Array): Reach | null {
    let amount = this.degree;
    for (let vertex = 0; vertex < matching.length; vertex++) {
      if (this.weights[matching[vertex]] < amount) amount = this.weights[matching[vertex]];
    }
    if (amount <= ZERO) return null;
    const reach = { amount: BigInt(amount), divisor: 1n, limitedByCut: false };
    this.mark(matching);
    for (const cut of this.cuts) {
      const extra = this.extraCrossings(cut);
      if (extra === 0 || BigInt(cut.slack) * reach.divisor >= reach.amount * BigInt(extra)) continue;
      Object.assign(reach, { amount: BigInt(cut.slack), divisor: BigInt(extra), limitedByCut: true });
    }
    return reach;
  }

  /** The greatest common divisor of the weights, or zero if that is below `least`. */
  grain(least: bigint): bigint {
    const { weights } = this;
    const smallest = toAmount(least);
    let common = this.degree;
    for (let edge = 0; edge < weights.length && common >= smallest && common > ONE; edge++) {
      for (let rest = weights[edge] % common; rest > ZERO; ) [common, rest] = [rest, common % rest];
    }
    return common >= smallest ? BigInt(common) : 0n;
  }

  /** The weights divided by their grain. */
  inGrains(grain: bigint): Int32Array {
    const { weights } = this;
    const divisor = toAmount(grain);
    const counts = new Int32Array(weights.length);
    for (let edge = 0; edge < weights.length; edge++) counts[edge] = Number(weights[edge] / divisor);
    return counts;
  }

  /** Takes `units` of the matching away. A negative amount puts it back. */
  subtract(matching: Int32Array, units: bigint): void {
    const { weights } = this;
    const { ends } = this.graph;
    const amount = toAmount(units);
    for (let vertex = 0; vertex < matching.length; vertex++) {
      const edge = matching[vertex];
      if (ends[2 * edge] === vertex) weights[edge] -= amount;
    }
    this.degree -= amount;
    if (amount < ZERO && this.supportSuperset.length < weights.length) this.supportSuperset = range(weights.length);
    this.supportIsStale = true;
    this.mark(matching);
    for (const cut of this.cuts) cut.slack -= amount * toAmount(this.extraCrossings(cut));
  }

  /** The sides of the known cuts that have no slack and that the matching crosses more than once. */
  blockers(matching: Int32Array): Int32Array[] {
    this.mark(matching);
    return this.cuts.filter((cut) => cut.slack === ZERO && this.extraCrossings(cut) > 0).map((cut) => cut.side);
  }

  private mark(matching: Int32Array): void {
    if (this.cuts.length === 0) return;
    this.marked.fill(0);
    for (let vertex = 0; vertex < matching.length; vertex++) this.marked[matching[vertex]] = 1;
  }

  private extraCrossings({ edges }: PooledCut): number {
    let crossings = 0;
    for (let at = 0; at < edges.length; at++) crossings += this.marked[edges[at]];
    return crossings - 1;
  }
}
