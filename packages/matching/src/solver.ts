import { type Amounts, InputError } from "@bvn/graph";
import { quote } from "@bvn/internal/text";
import { CardinalitySearch } from "./cardinality";
import type { MatchingSolver, MatchingStrategy } from "./strategy";
import { NONE, Subgraph } from "./subgraph";
import { WeightedSearch as BigSearch } from "./weighted/search.bigint";
import { WeightedSearch as DoubleSearch } from "./weighted/search.kernel";
import type { Dual as BigDual } from "./weighted/solution.bigint";
import type { Dual as DoubleDual } from "./weighted/solution.kernel";

// While costs and the search's clock stay within these, no value in the search reaches 2^53.
const LARGEST_DOUBLE_COST = 2 ** 46;
const DOUBLE_HORIZON = 2 ** 49;

/** The dual that proves a matching cheapest, in whichever integers the search needed. */
export type Dual = DoubleDual | BigDual;

/** Edmonds's blossom algorithms. Each question starts from the answer to the last. */
export const blossom: MatchingStrategy = {
  name: "blossom",
  createSolver: (graph) => new BlossomSolver(graph.vertexCount, graph.ends),
};

/** Holds one matching, and improves it with the search and the integers that each question needs. */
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
    if (!this.makePerfect(edges)) return null;
    if (costs !== undefined) this.makeCheapest(edges, costs);
    return this.matching();
  }

  /** Each vertex's edge in the matching held, or `NONE`. */
  matching(): Int32Array {
    const matching = this.mates.slice();
    for (let vertex = 0; vertex < matching.length; vertex++) matching[vertex] >>= 1;
    return matching;
  }

  /** Makes the matching a largest one on `edges`, and returns the barrier that proves it. */
  makeMaximum(edges: Int32Array): number[] {
    this.subgraph.select(edges, this.mates);
    return this.cardinality.makeMaximum();
  }

  /** Makes the matching a perfect one on `edges`, if there is one. */
  makePerfect(edges: Int32Array): boolean {
    this.subgraph.select(edges, this.mates);
    return this.cardinality.makePerfect();
  }

  /** Makes the matching a cheapest perfect one, on the `edges` on which `makePerfect` has just succeeded. */
  makeCheapest(edges: Int32Array, costs: Amounts): { readDual(): Dual } {
    if (!Array.isArray(costs) && largestCost(edges, costs) <= LARGEST_DOUBLE_COST) {
      this.doubleSearch ??= new DoubleSearch(this.subgraph);
      if (this.doubleSearch.solve(edges, costs, this.mates, DOUBLE_HORIZON)) return this.doubleSearch.solution;
    }
    this.bigSearch ??= new BigSearch(this.subgraph);
    this.bigSearch.solve(edges, toBigCosts(edges, costs), this.mates, null);
    return this.bigSearch.solution;
  }
}

function largestCost(edges: Int32Array, costs: Float64Array): number {
  let largest = 0;
  for (let position = 0; position < edges.length; position++) {
    const cost = costs[edges[position]];
    if (!Number.isInteger(cost)) throw badCost(edges[position], cost);
    if (Math.abs(cost) > largest) largest = Math.abs(cost);
  }
  return largest;
}

function toBigCosts(edges: Int32Array, costs: Amounts): bigint[] {
  const bigCosts = new Array<bigint>(costs.length);
  for (const edge of edges) {
    const cost = costs[edge];
    if (typeof cost !== "bigint" && !Number.isInteger(cost)) throw badCost(edge, cost);
    bigCosts[edge] = BigInt(cost);
  }
  return bigCosts;
}

function badCost(edge: number, cost: unknown): InputError {
  return new InputError("bad-weight", `a cost must be an integer, not ${quote(cost)}`, [edge]);
}
