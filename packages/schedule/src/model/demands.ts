import type { Amounts, Graph, ScaledWeights } from "@bvn/graph";

/** A graph with no loops or parallel edges, and the positive time that each edge needs. */
export interface Demands extends ScaledWeights {
  readonly graph: Graph;
  /** Whether it is a matrix's: each edge then runs from a row to a column. */
  readonly directed: boolean;
  readonly bipartite: boolean;
  /** For a matrix: its shape, and each vertex's row or column. */
  readonly table?: { readonly rows: number; readonly columns: number; readonly ports: readonly number[] };
}

/** Within this, sums of integers stay exact in doubles, with room to spare. */
const LARGEST_DOUBLE_SUM = 2 ** 50;

/** The integers as doubles, if that is exact. */
export function toAmounts(integers: bigint[]): Amounts {
  const doubles = Float64Array.from(integers, Number);
  return doubles.reduce((sum, value) => sum + value, 0) <= LARGEST_DOUBLE_SUM ? doubles : integers;
}

/** The least whole number that is at least `dividend / divisor`, for a dividend of 0 or more. */
export function divideUp(dividend: bigint, divisor: bigint): bigint {
  return (dividend + divisor - 1n) / divisor;
}

/** The same demands, each rounded up to a multiple of `1 / denominator`. */
export function roundUp(demands: Demands, denominator: bigint): Demands {
  if (denominator === demands.denominator) return demands;
  return reweigh(demands, (weight) => divideUp(weight * denominator, demands.denominator), denominator);
}

/** The same links, with other demands. */
export function reweigh(demands: Demands, weightOf: (weight: bigint) => bigint, denominator: bigint): Demands {
  return { ...demands, weights: toAmounts(toBigints(demands.weights).map(weightOf)), denominator };
}

/** The integers as big ones, in a new array. */
export function toBigints(integers: Amounts): bigint[] {
  return Array.from<number | bigint, bigint>(integers, BigInt);
}

/** Whether the vertices fall into two sides with every edge between them. */
export function isBipartite({ vertexCount, ends, firstArc, arcs }: Graph): boolean {
  const sides = new Int8Array(vertexCount);
  for (let root = 0; root < vertexCount; root++) {
    if (sides[root] !== 0) continue;
    sides[root] = 1;
    const reached = [root];
    for (const vertex of reached) {
      for (let index = firstArc[vertex]; index < firstArc[vertex + 1]; index++) {
        const head = ends[arcs[index] ^ 1];
        if (sides[head] === sides[vertex]) return false;
        if (sides[head] === 0) reached.push(head);
        sides[head] = -sides[vertex];
      }
    }
  }
  return true;
}
