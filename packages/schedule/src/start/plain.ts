// The plain decomposition into partial matchings, as a schedule. Its airtime is the least possible.
import { decompose, decomposeMatrix } from "@bvn/decompose";
import { Rational } from "@bvn/rational";
import type { Demands } from "../model/demands";
import { toEdgeList } from "../model/edge-list";
import type { Frame } from "../model/frame";
import type { Run } from "../model/run";

/** Returns nothing if it has more than `mostSlots` terms, or if the signal comes first. */
export function plainFrame(demands: Demands, run: Run, mostSlots?: number): Frame | undefined {
  const { graph, weights, denominator, table } = demands;
  const edges = toEdgeList(graph, weights);
  const stop = new Error("stopped");
  const onProgress = (): void => {
    if (run.isAborted()) throw stop;
  };
  const options = { partial: true, maxTerms: mostSlots, onProgress };
  const ends = table ? edges.map(([u, v, weight]) => [table.ports[u], table.ports[v], weight] as const) : edges;
  const width = table?.columns ?? graph.vertexCount;
  const edgeOf = new Map(ends.map(([u, v], edge) => [u * width + v, edge]));
  const edgesOf = (pairs: (readonly number[])[]): number[] =>
    pairs.flatMap(([u, v]) => (v < 0 ? [] : (edgeOf.get(u * width + v) ?? [])));
  try {
    const { exact, terms } = table
      ? decomposeMatrix({ rows: table.rows, columns: table.columns, entries: ends }, options)
      : decompose({ vertices: graph.firstArc.subarray(1).keys(), edges }, options);
    if (!exact) return undefined;
    const refinement = Rational.commonDenominator(terms.map(({ coefficient }) => coefficient));
    const phases = terms.map((term) => ({
      duration: term.coefficient.multiply(refinement).numerator,
      edges: edgesOf("matching" in term ? term.matching : [...term.permutation.entries()]),
    }));
    return { phases, denominator: denominator * refinement };
  } catch (error) {
    if (error === stop) return undefined;
    throw error;
  }
}
