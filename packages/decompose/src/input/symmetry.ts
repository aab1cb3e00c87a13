// A matrix here is a bipartite graph, from row `i` to column `order + j`.
import { type Amounts, buildGraph, type Graph } from "@bvn/graph";
import { Rational } from "@bvn/rational";
import { magnitude, pick, range, sum } from "../model/integers";
import { RefusalError } from "../model/refusal";
import type { Allowances } from "./allowance";
import { describeEntry } from "./entries";
import { isExplained } from "./rounding";
import type { Source } from "./source";

/** For each entry, the one across the diagonal, or −1. */
export function transposedEdges({ vertexCount, edgeCount, ends, firstArc, arcs }: Graph): Int32Array {
  const order = vertexCount / 2;
  const transposed = new Int32Array(edgeCount).fill(-1);
  const edgeInColumn = new Int32Array(order).fill(-1);
  for (let index = 0; index < order; index++) {
    for (let slot = firstArc[index]; slot < firstArc[index + 1]; slot++) {
      edgeInColumn[ends[arcs[slot] ^ 1] - order] = arcs[slot] >> 1;
    }
    for (let slot = firstArc[order + index]; slot < firstArc[order + index + 1]; slot++) {
      const other = edgeInColumn[ends[arcs[slot] ^ 1]];
      if (other >= 0 && ends[2 * other] === index) transposed[arcs[slot] >> 1] = other;
    }
  }
  return transposed;
}

export function isSymmetric(weights: Amounts, transposed: Int32Array): boolean {
  return transposed.every((other, edge) => other >= 0 && weights[other] === weights[edge]);
}

/** Folds a matrix along its diagonal. Its two halves may differ by what rounding or the tolerance explains. */
export function foldAlongDiagonal(matrix: Source, transposed: Int32Array, tolerance: number | undefined): Source {
  const { graph, weights } = matrix;
  const order = graph.vertexCount / 2;
  const place = (edge: number): [number, number] => [graph.ends[2 * edge], graph.ends[2 * edge + 1] - order];
  const isLevel = isSymmetric(weights, transposed);
  const uneven = isLevel ? -1 : findUnexplainedGap(matrix, transposed, tolerance);
  if (uneven >= 0) {
    const entry = describeEntry({ rows: order, ends: graph.ends }, uneven);
    const message = `the matrix is not symmetric: ${entry} differs from its mirror image`;
    throw new RefusalError({ code: "not-symmetric", message, entry: place(uneven), remedies: [] });
  }
  // An entry that faces a zero is on no symmetric permutation, so its edge weighs nothing and the entry is an error.
  const kept = range(graph.edgeCount).filter((edge) => place(edge)[0] <= place(edge)[1] || transposed[edge] < 0);
  const upper = kept.map((edge) => (transposed[edge] < 0 ? -1 : edge));
  const lower = kept.map((edge) => (transposed[edge] < 0 ? edge : transposed[edge]));
  return {
    ...matrix,
    graph: buildGraph(order, new Int32Array(Array.from(kept, place).flat())),
    weights: pick(weights, upper),
    mirrorWeights: isLevel ? undefined : pick(weights, lower),
    allowances(): Allowances {
      const all = matrix.allowances();
      const zeros = all.zeroEnds.map((end) => end % order);
      const zeroEnds = zeros.filter((_, arc) => zeros[arc & ~1] <= zeros[arc | 1]);
      return { ...all, weights: pick(all.weights, kept), zeroEnds };
    },
  };
}

/** An entry that differs from its mirror image by more than is allowed; or −1. */
function findUnexplainedGap(matrix: Source, transposed: Int32Array, tolerance: number | undefined): number {
  const { graph, weights, denominator } = matrix;
  const allowances = matrix.allowances();
  const mirrors = pick(weights, transposed);
  const meanRowSum = Rational.of(2n * sum(weights), denominator * BigInt(graph.vertexCount));
  return transposed.findIndex((other, edge) => {
    if ((0 <= other && other <= edge) || mirrors[edge] === weights[edge]) return false;
    const gap = Rational.of(magnitude(BigInt(mirrors[edge]) - BigInt(weights[edge])), denominator);
    const allowance = BigInt(allowances.weights[edge]) + BigInt(allowances.weights[other < 0 ? edge : other]);
    return !isExplained(gap, Rational.of(allowance, allowances.denominator), meanRowSum, tolerance);
  });
}
