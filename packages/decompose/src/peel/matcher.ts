import { type Amounts, type Graph, StrategyError } from "@bvn/graph";
import type { MatchingSolver } from "@bvn/matching";
import type { Context } from "../model/context";
import { LARGEST_DOUBLE_SUM } from "../model/integers";
import type { KnownCut } from "../model/strategy";
import type { TightCuts } from "./tight-cuts";

/**
 * Finds perfect matchings that cross given odd cuts exactly once (Lemma 3.1 of the paper). Every perfect matching
 * crosses each at least once, so when an edge costs the number of cuts it crosses, the cheapest does it if any can.
 */
export class Matcher {
  private readonly solver: MatchingSolver;
  private readonly crossings: Int32Array;
  private readonly prices: Float64Array;
  private readonly offered: Uint8Array;
  /** It never falls, so that prices change little from call to call and the solver can start warm. */
  private crossingPrice: number = 1;

  constructor(
    private readonly graph: Graph,
    private readonly tight: TightCuts,
    private readonly context: Context,
  ) {
    this.solver = context.matching.createSolver(graph);
    this.crossings = new Int32Array(graph.edgeCount);
    this.offered = new Uint8Array(graph.edgeCount);
    this.prices = new Float64Array(graph.edgeCount);
  }

  /** See `Remainder.perfectMatching`. */
  perfectMatching(edges: Int32Array, costs?: Int32Array, cuts: readonly KnownCut[] = []): Int32Array | null {
    this.context.throwIfAborted();
    this.context.counters.matchingCalls++;
    const cutCount = this.tight.size + cuts.length;
    if (cutCount === 0 && !costs) return this.solve(edges);

    const { crossings, prices } = this;
    crossings.set(this.tight.crossingWeights);
    for (const cut of cuts) for (let at = 0; at < cut.edges.length; at++) crossings[cut.edges[at]]++;
    // No saving in `costs` pays for the two more crossings that a wrong matching has at the least.
    if (costs && cutCount > 0) {
      this.crossingPrice = Math.max(this.crossingPrice, this.graph.vertexCount * largestCost(edges, costs) + 1);
    }
    const { crossingPrice } = this;
    let priceSum = 0;
    for (let at = 0; at < edges.length; at++) {
      const edge = edges[at];
      prices[edge] = crossingPrice * crossings[edge] + (costs ? costs[edge] : 0);
      priceSum += Math.abs(prices[edge]);
    }
    const matching =
      priceSum <= LARGEST_DOUBLE_SUM
        ? this.solve(edges, prices)
        : this.solve(
            edges,
            Array.from(crossings, (count, edge) => BigInt(crossingPrice) * BigInt(count) + BigInt(costs?.[edge] ?? 0)),
          );
    return matching && this.timesCrossed(matching) === cutCount ? matching : null;
  }

  private solve(edges: Int32Array, prices?: Amounts): Int32Array | null {
    const matching = this.solver.perfectMatching(edges, prices);
    if (matching === null || (isPerfectMatching(this.graph, matching) && this.liesWithin(matching, edges)))
      return matching;
    throw new StrategyError(
      `the matching strategy "${this.context.matching.name}" returned no perfect matching of the edges given`,
    );
  }

  private liesWithin(matching: Int32Array, edges: Int32Array): boolean {
    const { offered } = this;
    offered.fill(0);
    for (let at = 0; at < edges.length; at++) offered[edges[at]] = 1;
    for (let vertex = 0; vertex < matching.length; vertex++) if (offered[matching[vertex]] === 0) return false;
    return true;
  }

  private timesCrossed(matching: Int32Array): number {
    let times = 0;
    for (let vertex = 0; vertex < matching.length; vertex++) {
      const edge = matching[vertex];
      if (this.graph.ends[2 * edge] === vertex) times += this.crossings[edge];
    }
    return times;
  }
}

function largestCost(edges: Int32Array, costs: Int32Array): number {
  let most = 0;
  for (let at = 0; at < edges.length; at++) most = Math.max(most, Math.abs(costs[edges[at]]));
  return most;
}

/** Whether `matching` gives each vertex an edge of its own that the edge's other end has too. */
export function isPerfectMatching({ vertexCount, ends }: Graph, matching: Int32Array): boolean {
  if (!(matching instanceof Int32Array) || matching.length !== vertexCount) return false;
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const edge = matching[vertex];
    const first = ends[2 * edge];
    const second = ends[2 * edge + 1];
    if ((first !== vertex && second !== vertex) || matching[first] !== edge || matching[second] !== edge) return false;
  }
  return true;
}
