import type { Graph } from "@bvn/graph";
import type { Amount, AmountArray } from "@bvn/internal/double";

/** A step whose coefficient is a whole number of units. */
export interface Term {
  readonly matching: Int32Array;
  readonly amount: Amount;
}

/** A decomposition under way: the terms taken, and what they leave. */
export interface Position {
  readonly terms: readonly Term[];
  readonly weights: AmountArray;
  readonly degree: Amount;
}

/** Adds `amount` to each edge of the matching. */
export function addMatching({ ends }: Graph, weights: AmountArray, matching: Int32Array, amount: Amount): void {
  for (let vertex = 0; vertex < matching.length; vertex++) {
    const edge = matching[vertex];
    if (ends[2 * edge] === vertex) weights[edge] += amount;
  }
}

/** The position after one more term. */
export function afterTerm(graph: Graph, { terms, weights, degree }: Position, term: Term): Position {
  const left = weights.slice();
  addMatching(graph, left, term.matching, -term.amount);
  return { terms: [...terms, term], weights: left, degree: degree - term.amount };
}
