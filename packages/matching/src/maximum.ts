// Apart from the other plain functions, so that a bundle of it holds no weighted search.
import { type GraphInput, type Label, readGraph } from "@bvn/graph";
import { warnOfUnknownOption } from "@bvn/internal/options";
import { CardinalitySearch } from "./cardinality";
import { reportBarrier, reportMatching } from "./report";
import type { BarrierCertificate, Leftovers, Matching } from "./result";
import { NONE, properEdges, Subgraph } from "./subgraph";

/** A matching with as many edges as can be. Weights play no part in the choice, and a missing one counts as 1. */
export function maximumMatching<L extends Label>(
  input: GraphInput<L>,
): Matching<L, BarrierCertificate<L>> & Leftovers<L>;
export function maximumMatching<L extends Label>(
  input: GraphInput<L>,
  options?: unknown,
): Matching<L, BarrierCertificate<L>> & Leftovers<L> {
  warnOfUnknownOption("maximumMatching", options, []);
  const graph = readGraph(input, { defaultWeight: 1 });
  const mates = new Int32Array(graph.labels.length).fill(NONE);
  const subgraph = new Subgraph(mates.length, graph.ends);
  subgraph.select(properEdges(graph.ends), mates);
  const barrier = new CardinalitySearch(subgraph, mates).makeMaximum();
  return reportMatching(
    graph,
    mates.map((arc) => arc >> 1),
    reportBarrier(graph, barrier),
  );
}
