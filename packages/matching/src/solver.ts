import { type Amounts, InputError } from "@bvn/graph";
import { CardinalitySearch } from "./cardinality";
import { WeightedSearch as DoubleSearch } from "./kernel/search";
import { WeightedSearch as BigSearch } from "./kernel-bigint/search";
import type { MatchingSolver, MatchingStrategy } from "./strategy";
import { NONE, Subgraph } from "./subgraph";

// While costs and the search's clock stay within these, no value in the search reaches 2^53.
const LARGEST_DOUBLE_COST = 2 ** 46;
const DOUBLE_HORIZON = 2 ** 49;

/** Edmonds's blossom algorithms. Each question starts from the answer to the last. */
export const blossom: MatchingStrategy = {
  name: "blossom",
  createSolver: (graph) => new BlossomSolver(graph.vertexCount, graph.ends),
};

export class BlossomSolver implements MatchingSolver {
  private readonly mates: Int32Array;
  private readonly subgraph: Subgraph;
  private readonly cardinality: CardinalitySearch;
  private doubleSearch: DoubleSearch | undefined = undefined;
  private bigSearch: BigSearch | undefined = undefined;

  constructor(vertexCount: number, ends: Int32Array) {
    this.mates = new Int32Array(vertexCount).fill(NONE);
    this.subgraph = new Subgraph(vertexCount, ends);
    this.cardinality = new CardinalitySearch(this.subgraph, this.mates);
  }

  perfectMatching(edges: Int32Array, costs?: Amounts): Int32Array | null {
    const { mates } = this;
    this.subgraph.select(edges, mates);
    if (!this.cardinality.makePerfect()) return null;
    if (costs !== undefined) this.makeCheapest(edges, costs);
    const matching = new Int32Array(mates.length);
    for (let vertex = 0; vertex < mates.length; vertex++) matching[vertex] = mates[vertex] >> 1;
    return matching;
  }

  private makeCheapest(edges: Int32Array, costs: Amounts): void {
    if (!Array.isArray(costs) && largestCost(edges, costs) <= LARGEST_DOUBLE_COST) {
      this.doubleSearch ??= new DoubleSearch(this.subgraph);
      if (this.doubleSearch.solve(edges, costs, this.mates, DOUBLE_HORIZON)) return;
    }
    const bigCosts: bigint[] = Array.isArray(costs) ? costs : new Array(costs.length);
    if (!Array.isArray(costs)) for (const edge of edges) bigCosts[edge] = BigInt(costs[edge]);
    this.bigSearch ??= new BigSearch(this.subgraph);
    this.bigSearch.solve(edges, bigCosts, this.mates, null);
  }
}

function largestCost(edges: Int32Array, costs: Float64Array): number {
  let largest = 0;
  for (let position = 0; position < edges.length; position++) {
    const cost = costs[edges[position]];
    if (!Number.isInteger(cost)) {
      throw new InputError("bad-weight", `a cost must be an integer, not ${cost}`, [edges[position]]);
    }
    if (Math.abs(cost) > largest) largest = Math.abs(cost);
  }
  return largest;
}
