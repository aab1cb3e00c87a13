import type { Amounts, Graph } from "@bvn/graph";
import { type AmountArray, newAmounts, toAmount, ZERO } from "@bvn/internal/double";

/** The weight at each vertex. A loop counts once. */
export function degrees({ vertexCount, ends }: Graph, weights: AmountArray): AmountArray {
  const sums = newAmounts(vertexCount);
  for (let edge = 0; edge < weights.length; edge++) {
    sums[ends[2 * edge]] += weights[edge];
    if (ends[2 * edge + 1] !== ends[2 * edge]) sums[ends[2 * edge + 1]] += weights[edge];
  }
  return sums;
}

/** The largest entry of |weights × refinement − Σ amounts[i] × matchings[i]|. Edges past the graph's are ignored. */
export function widestGap(
  { ends }: Graph,
  weights: Amounts,
  refinement: bigint,
  matchings: readonly Int32Array[],
  amounts: readonly bigint[],
): bigint {
  const left = newAmounts(weights.length);
  const factor = toAmount(refinement);
  for (let edge = 0; edge < left.length; edge++) left[edge] = toAmount(weights[edge]) * factor;
  for (const [index, matching] of matchings.entries()) {
    const amount = toAmount(amounts[index]);
    for (let vertex = 0; vertex < matching.length; vertex++) {
      const edge = matching[vertex];
      if (edge < left.length && ends[2 * edge] === vertex) left[edge] -= amount;
    }
  }
  let widest = ZERO;
  for (let edge = 0; edge < left.length; edge++) {
    const gap = left[edge] < ZERO ? -left[edge] : left[edge];
    if (gap > widest) widest = gap;
  }
  return BigInt(widest);
}
