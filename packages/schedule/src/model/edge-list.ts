import type { Amounts, Graph } from "@bvn/graph";

/** The demands in their units, as `@bvn/decompose` takes them. Vertices are called by their numbers. */
export function toEdgeList({ ends }: Graph, weights: Amounts): [number, number, number | bigint][] {
  return Array.from<number | bigint, [number, number, number | bigint]>(weights, (weight, edge) => [
    ends[2 * edge],
    ends[2 * edge + 1],
    weight,
  ]);
}
