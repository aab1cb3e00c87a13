import type { Graph } from "@bvn/graph";

/** Keeps the system definite: on a bipartite graph, raising one side and lowering the other changes nothing. */
const RIDGE = 1e-13;

/**
 * Solves H·x = `target` until the residual has shrunk by the factor `accuracy`, where H is the signless Laplacian:
 * (H·x)(u) = Σ weight(uv)·(x(u) + x(v)). Its diagonal is near 1 here, so it needs no preconditioner.
 */
export function solveSignless(
  graph: Graph,
  weights: Float64Array,
  target: Float64Array,
  accuracy: number,
): Float64Array {
  const size = target.length;
  const solution = new Float64Array(size);
  const residual = target.slice();
  const direction = target.slice();
  const image = new Float64Array(size);
  let squaredResidual = dot(residual, residual);
  const goal = squaredResidual * accuracy ** 2;
  for (let round = 0; round < 10 * size + 100 && squaredResidual > goal; round++) {
    multiply(graph.ends, weights, direction, image);
    const length = squaredResidual / dot(direction, image);
    for (let vertex = 0; vertex < size; vertex++) {
      solution[vertex] += length * direction[vertex];
      residual[vertex] -= length * image[vertex];
    }
    const previous = squaredResidual;
    squaredResidual = dot(residual, residual);
    const kept = squaredResidual / previous;
    for (let vertex = 0; vertex < size; vertex++) direction[vertex] = residual[vertex] + kept * direction[vertex];
  }
  return solution;
}

function multiply(ends: Int32Array, weights: Float64Array, vector: Float64Array, image: Float64Array): void {
  for (let vertex = 0; vertex < vector.length; vertex++) image[vertex] = RIDGE * vector[vertex];
  for (let edge = 0; edge < weights.length; edge++) {
    const first = ends[2 * edge];
    const second = ends[2 * edge + 1];
    const pull = weights[edge] * (vector[first] + vector[second]);
    image[first] += pull;
    if (second !== first) image[second] += pull;
  }
}

function dot(left: Float64Array, right: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < left.length; at++) sum += left[at] * right[at];
  return sum;
}
