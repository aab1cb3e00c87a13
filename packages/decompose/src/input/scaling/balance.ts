// Finds factors d with Σ value(uv)·d(u)·d(v) = 1 at every vertex u, by Newton's method with conjugate gradients, as in
// Knight and Ruiz, "A fast algorithm for matrix balancing" (2013). An unsymmetric matrix is the bipartite case. The
// logarithms of the factors minimise a convex function, whose Hessian is the signless Laplacian of the scaled graph.
// This is preparation, in doubles: the decomposition itself is exact in whatever comes out.
import type { Graph } from "@bvn/graph";
import type { Context } from "../../model/context";
import { solveSignless } from "./conjugate-gradients";

/** Iteration stops at this error in a vertex's sum, or when it no longer gains. */
const GOAL = 4 * Number.EPSILON;
const ACCEPTABLE = 1e-11;
const SINKHORN_SWEEPS = 20;
const MOST_NEWTON_STEPS = 300;
const MOST_HALVINGS = 40;
/** No Newton step changes the logarithm of an entry by more than this. */
const LONGEST_STEP = 4;

/** The factors, or `undefined` if the iteration does not reach them. A sum may miss 1 by `leeway`. */
export function balance(
  graph: Graph,
  values: Float64Array,
  context: Context,
  leeway: number = 0,
): Float64Array | undefined {
  const goal = Math.max(GOAL, leeway);
  let point = evaluate(graph, values, new Float64Array(graph.vertexCount).fill(1));
  for (let sweep = 0; sweep < SINKHORN_SWEEPS && point.error > goal; sweep++) {
    const { factors, sums } = point;
    point = evaluate(
      graph,
      values,
      factors.map((factor, vertex) => factor / Math.sqrt(sums[vertex])),
    );
  }
  for (let step = 0; step < MOST_NEWTON_STEPS && point.error > goal; step++) {
    context.throwIfAborted();
    const next = newtonStep(graph, values, point);
    if (!next || (point.error < ACCEPTABLE && next.error > point.error / 2)) break;
    point = next;
  }
  return point.error < Math.max(ACCEPTABLE, goal) ? point.factors : undefined;
}

export function scaledValues({ ends }: Graph, values: Float64Array, factors: Float64Array): Float64Array {
  return values.map((value, edge) => value * factors[ends[2 * edge]] * factors[ends[2 * edge + 1]]);
}

interface Point {
  readonly factors: Float64Array;
  readonly scaled: Float64Array;
  readonly sums: Float64Array;
  /** The largest distance of a sum from 1, and the sum of their squares. */
  readonly error: number;
  readonly squaredError: number;
}

function evaluate(graph: Graph, values: Float64Array, factors: Float64Array): Point {
  const { ends } = graph;
  const scaled = scaledValues(graph, values, factors);
  const sums = new Float64Array(factors.length);
  for (let edge = 0; edge < scaled.length; edge++) {
    sums[ends[2 * edge]] += scaled[edge];
    if (ends[2 * edge + 1] !== ends[2 * edge]) sums[ends[2 * edge + 1]] += scaled[edge];
  }
  const error = sums.reduce((most, sum) => Math.max(most, Math.abs(sum - 1)), 0);
  return { factors, scaled, sums, error, squaredError: sums.reduce((squares, sum) => squares + (sum - 1) ** 2, 0) };
}

/** Moves along the Newton direction, halving the step until the sums improve. */
function newtonStep(graph: Graph, values: Float64Array, point: Point): Point | undefined {
  const { ends } = graph;
  const shortfall = point.sums.map((sum) => 1 - sum);
  const direction = solveSignless(graph, point.scaled, shortfall, Math.min(0.1, Math.max(point.error, 1e-3)));
  const longest = values.reduce(
    (most, _, edge) => Math.max(most, Math.abs(direction[ends[2 * edge]] + direction[ends[2 * edge + 1]])),
    0,
  );
  let length = Math.min(1, LONGEST_STEP / longest);
  for (let halving = 0; halving < MOST_HALVINGS; halving++, length /= 2) {
    const next = evaluate(
      graph,
      values,
      point.factors.map((factor, vertex) => factor * Math.exp(length * direction[vertex])),
    );
    if (next.squaredError < point.squaredError) return next;
  }
  return undefined;
}
