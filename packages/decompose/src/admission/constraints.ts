// The constraints of Edmonds's perfect matching polytope, measured on an input.
import type { Amounts, Graph } from "@bvn/graph";
import type { Context } from "../model/context";
import { cutWeight, Separator } from "../peel/separator";

/** Whether the graph without its loops has no odd cycle. */
export function isBipartite({ vertexCount, ends, firstArc, arcs }: Graph): boolean {
  const colours = new Int8Array(vertexCount);
  const pending: number[] = [];
  for (let root = 0; root < vertexCount; root++) {
    if (colours[root] !== 0) continue;
    colours[root] = 1;
    for (let vertex: number | undefined = root; vertex !== undefined; vertex = pending.pop()) {
      for (let slot = firstArc[vertex]; slot < firstArc[vertex + 1]; slot++) {
        const neighbour = ends[arcs[slot] ^ 1];
        if (neighbour !== vertex && colours[neighbour] === colours[vertex]) return false;
        if (colours[neighbour] !== 0) continue;
        colours[neighbour] = -colours[vertex];
        pending.push(neighbour);
      }
    }
  }
  return true;
}

/** The lightest odd cut, if it is lighter than `bound`, which must be at most every vertex's degree. */
export function lightestCutBelow(
  graph: Graph,
  weights: Amounts,
  bound: bigint,
  context: Context,
): { side: Int32Array; weight: bigint } | undefined {
  if (bound <= 0n || isBipartite(graph)) return undefined;
  const separator = new Separator(graph, context);
  let lightest: { side: Int32Array; weight: bigint } | undefined;
  for (let cuts = separator.violated(weights, bound); cuts.length > 0; ) {
    lightest = cuts
      .map((cut) => ({ side: cut.side, weight: cutWeight(cut, weights) }))
      .reduce((best, cut) => (cut.weight < best.weight ? cut : best));
    cuts = separator.violated(weights, lightest.weight);
  }
  return lightest;
}
