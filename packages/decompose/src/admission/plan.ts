import type { Amounts, Graph } from "@bvn/graph";
import { Rational } from "@bvn/rational";
import { gcd, toAmounts, toBigints } from "../model/integers";
import type { Problem } from "../model/problem";
import { isBipartite } from "./constraints";

/** An input that has been let in: the problem to solve, and how its answer reads in the input's units. */
export interface Plan {
  /** Its first edges are the input's, in order. Any others are loops that stand for leaving a vertex out. */
  readonly problem: Problem;
  /** One unit of the problem, in the input's units. */
  readonly unit: Rational;
  readonly total: Rational;
  /** How far the input is from being decomposable, as a share of the total. If not zero, the problem is a stand-in. */
  readonly miss: number;
  /** Whether the miss is that of a scaling, and so none of the user's. */
  readonly isScaled?: boolean;
}

/** The plan for weights in `unit`s that decompose exactly. The run may leave `spare` of the total uncovered. */
export function exactPlan(graph: Graph, weights: Amounts, degree: bigint, unit: Rational, spare: Rational): Plan {
  // A common factor would only make the numbers longer.
  let factor = degree;
  for (let edge = 0; edge < weights.length && factor > 1n; edge++) factor = gcd(factor, BigInt(weights[edge]));
  if (factor > 1n) {
    const reduced = toAmounts(toBigints(weights).map((weight) => weight / factor));
    return exactPlan(graph, reduced, degree / factor, unit.multiply(factor), spare);
  }
  const stopAt = spare.sign() > 0 ? spare.divide(unit) : Rational.ZERO;
  const problem = { graph, weights, degree, stopAt, rounded: false, bipartite: isBipartite(graph) };
  return { problem, unit, total: unit.multiply(degree), miss: 0 };
}
