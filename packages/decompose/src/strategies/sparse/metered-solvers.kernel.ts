import type { Graph } from "@bvn/graph";
import { type Amount, type AmountArray, quotient, TWO, toAmount, ZERO } from "@bvn/internal/double";
import type { Random } from "@bvn/internal/random";
import type { Context } from "../../model/context";
import type { Problem } from "../../model/problem";
import type { KnownCut } from "../../model/strategy";
import { Matcher } from "../../peel/matcher";
import { Separator } from "../../peel/separator";
import { TightCuts } from "../../peel/tight-cuts";
import type { Budget } from "./budget";
import type { Position } from "./position.kernel";

type Cuts = readonly KnownCut<Amount>[];

/** Prices become whole costs in this many parts, so that a difference that matters survives the rounding. */
const PARTS_OF_PRICE = 64;
/** The most that chance adds to a price. It breaks ties, in a way that the seed varies. */
const PRICE_NOISE = 0.3;

/** The solvers as the search uses them: each call is charged to the budget, and each violated cut is remembered. */
export class MeteredSolvers {
  readonly graph: Graph;
  /** The edges of each odd cut that some position has violated. */
  readonly pool: Int32Array[] = [];
  /** A tolerance lets a term overshoot an edge, but not use one that had no weight to begin with. */
  private readonly isUsable: Uint8Array;
  private readonly matcher: Matcher;
  private readonly separator: Separator | undefined;
  private readonly buffer: Int32Array;
  private readonly costs: Int32Array;

  constructor(
    { graph, weights, bipartite }: Problem,
    context: Context,
    readonly budget: Budget,
    readonly random: Random,
  ) {
    this.graph = graph;
    this.isUsable = new Uint8Array(graph.edgeCount).map((_, edge) => Number(weights[edge] > 0));
    this.matcher = new Matcher(graph, new TightCuts(graph), context);
    this.separator = bipartite ? undefined : new Separator(graph, context);
    this.buffer = new Int32Array(graph.edgeCount);
    this.costs = new Int32Array(graph.edgeCount);
  }

  /** Whether a position violates no odd cut. */
  isDecomposable({ weights, degree }: Position): boolean {
    if (!this.separator || degree === ZERO) return true;
    if (this.cutsOf(weights, degree).some((cut) => cut.slack < ZERO)) return false;
    this.budget.charge(2 * weights.length);
    const violated = this.separator.violated(weights, BigInt(degree));
    for (const { edges } of violated) this.pool.push(edges);
    return violated.length === 0;
  }

  /** The pooled cuts, with the slack that they have in a remainder. */
  cutsOf(weights: AmountArray, degree: Amount): Cuts {
    return this.pool.map((edges) => {
      let slack = -degree;
      for (let at = 0; at < edges.length; at++) slack += weights[edges[at]];
      return { edges, slack };
    });
  }

  /**
   * A matching on the edges that weigh at least `least`, that crosses once each of the cuts that could not bear three
   * crossings of that amount. With `priceOf`, it is a cheapest such.
   */
  matching(weights: AmountArray, least: Amount, cuts: Cuts, priceOf?: (edge: number) => number): Int32Array | null {
    const { buffer, costs, isUsable, random } = this;
    let count = 0;
    for (let edge = 0; edge < weights.length; edge++) {
      if (weights[edge] < least || isUsable[edge] === 0) continue;
      buffer[count++] = edge;
      if (priceOf) costs[edge] = Math.round(PARTS_OF_PRICE * (priceOf(edge) + PRICE_NOISE * random()));
    }
    const narrow = cuts.filter((cut) => cut.slack < TWO * least);
    const isWeighted = priceOf !== undefined || narrow.length > 0;
    this.budget.charge((isWeighted ? 3 : 1) * count + weights.length / 16 + 4 * cuts.length);
    return this.matcher.perfectMatching(buffer.subarray(0, count), priceOf && costs, narrow);
  }

  /** The most whole units of a matching that its edges and the given cuts allow. */
  reach({ weights, degree }: Position, matching: Int32Array, cuts: Cuts): Amount {
    const { ends } = this.graph;
    let most = degree;
    for (let vertex = 0; vertex < matching.length; vertex++) {
      if (weights[matching[vertex]] < most) most = weights[matching[vertex]];
    }
    for (const { edges, slack } of cuts) {
      let extra = -1;
      for (let at = 0; at < edges.length; at++) if (matching[ends[2 * edges[at]]] === edges[at]) extra++;
      if (extra > 0 && slack < most * toAmount(extra)) most = quotient(slack, toAmount(extra));
    }
    return most;
  }
}
