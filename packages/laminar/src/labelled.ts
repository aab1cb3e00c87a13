import { type GraphInput, InputError, type Label, type LabelledGraph, readGraph } from "@bvn/graph";
import { LaminarFamily } from "./family";

/** For each edge in order, the number of `sets` that hold exactly one of its ends. The sets must be laminar. */
export function crossingWeights<L extends Label>(edges: GraphInput<L>, sets: Iterable<Iterable<L>>): number[] {
  const given = readGraph(edges, { defaultWeight: 1 });
  const lists = Array.from(sets, (set) => [...set]);
  const graph = readGraph({ vertices: lists.flat(), edges: given.edges }, { defaultWeight: 1 });
  return Array.from(familyOf(graph, lists).crossingWeights(graph.ends));
}

/**
 * From an odd `set` that `matching` leaves more than once, derives one that can join the laminar `sets` and that the
 * matching still leaves more than once. If all the given sets are tight odd cuts, so is the result.
 */
export function uncross<L extends Label>(
  set: Iterable<L>,
  sets: Iterable<Iterable<L>>,
  matching: Iterable<readonly [L, L] | readonly L[]>,
): L[] {
  const labels = [...set];
  const lists = Array.from(sets, (members) => [...members]);
  const graph = readGraph({ vertices: [labels, ...lists].flat(), edges: matching }, { defaultWeight: 1 });
  const mates = new Int32Array(graph.labels.length).fill(-1);
  graph.ends.forEach((vertex, arc) => {
    if (mates[vertex] >= 0) throw new InputError("bad-matching", "the matching uses a vertex twice", [arc >> 1]);
    mates[vertex] = graph.ends[arc ^ 1];
  });
  const uncrossed = familyOf(graph, lists).uncross(Int32Array.from(labels, graph.vertexOf), mates);
  return Array.from(uncrossed, (vertex) => graph.labels[vertex]);
}

function familyOf<L extends Label>(graph: LabelledGraph<L>, sets: readonly L[][]): LaminarFamily {
  const family = new LaminarFamily(graph.labels.length);
  sets.forEach((set, position) => {
    try {
      family.insert(Int32Array.from(set, graph.vertexOf));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const reason = error.code === "not-laminar" ? "a set crosses an earlier one" : error.reason;
      throw new InputError(error.code, reason, [position]);
    }
  });
  return family;
}
