// Verifiers that rest on the Tutte–Berge formula. Each runs in O(m log n), and shares no code with the solvers.
import { type GraphInput, type Label, type LabelledGraph, readGraph } from "@bvn/graph";
import { quote } from "@bvn/internal/text";
import { Rational } from "@bvn/rational";
import type { BarrierCertificate, BottleneckMatching, Matching } from "../result";
import { asVertex, type Claimed, checkPairs, checkPerfectPairs, fieldOf, fractionOf, listOf } from "./claims";
import { judge, reject, type Verdict } from "./verdict";

/** Whether `result` is a matching of `input`, and its barrier proves that none has more edges. */
export function verifyMaximumMatching<L extends Label>(
  input: GraphInput<L>,
  result: Claimed<Matching<L, BarrierCertificate<L>>>,
): Verdict {
  const graph = readGraph(input, { defaultWeight: 1 });
  return judge(() => {
    const missed = graph.labels.length - 2 * checkPairs(graph, result).length;
    const forced = deficiency(graph, fieldOf(result, "certificate"), () => true);
    if (forced !== missed) reject(`the pairs miss ${missed} vertices, and the barrier accounts for only ${forced}`);
  });
}

/** Whether the barrier, such as a `NoPerfectMatchingError` carries, proves that `input` has no perfect matching. */
export function verifyNoPerfectMatching<L extends Label>(input: GraphInput<L>, proof: BarrierCertificate<L>): Verdict {
  const graph = readGraph(input, { defaultWeight: 1 });
  return judge(() => {
    if (deficiency(graph, proof, () => true) <= 0) reject("the barrier leaves too few odd components");
  });
}

/** Whether `result` is a perfect matching of `input`, and its barrier proves that none has a heavier lightest edge. */
export function verifyBottleneckPerfectMatching<L extends Label>(
  input: GraphInput<L>,
  result: Claimed<BottleneckMatching<L>>,
): Verdict {
  const graph = readGraph(input);
  return judge(() => {
    const matched = checkPerfectPairs(graph, result).map((edge) => graph.weights[edge]);
    if (matched.length === 0) {
      if (fieldOf(result, "bottleneck") !== null) reject("an empty matching has no bottleneck");
      return;
    }
    let lightest = matched[0];
    for (const weight of matched) {
      if (weight < lightest) lightest = weight;
    }
    const bottleneck = Rational.of(lightest, graph.denominator);
    const claimed = fractionOf(result, "bottleneck");
    if (!claimed.equals(bottleneck)) reject(`the lightest pair weighs ${bottleneck}, not ${claimed}`);
    if (deficiency(graph, fieldOf(result, "certificate"), (edge) => graph.weights[edge] > lightest) <= 0) {
      reject(`the barrier does not rule out a perfect matching of edges heavier than ${bottleneck}`);
    }
  });
}

/** The number of odd components that the kept edges leave without the barrier, less the barrier's size. */
function deficiency(graph: LabelledGraph, certificate: unknown, isKept: (edge: number) => boolean): number {
  const { labels, ends } = graph;
  const barrier = listOf(certificate, "barrier");
  const removed = new Uint8Array(labels.length);
  for (const label of barrier) {
    const vertex = asVertex(graph, label);
    if (removed[vertex] === 1) reject(`vertex ${quote(label)} is in the barrier twice`);
    removed[vertex] = 1;
  }
  const parents = Int32Array.from(labels.keys());
  for (let edge = 0; 2 * edge < ends.length; edge++) {
    const tail = ends[2 * edge];
    const head = ends[2 * edge + 1];
    if (removed[tail] === 0 && removed[head] === 0 && isKept(edge))
      parents[rootOf(parents, tail)] = rootOf(parents, head);
  }
  const parities = new Uint8Array(labels.length);
  for (const vertex of labels.keys()) {
    if (removed[vertex] === 0) parities[rootOf(parents, vertex)] ^= 1;
  }
  return parities.reduce((count, parity) => count + parity, 0) - barrier.length;
}

function rootOf(parents: Int32Array, vertex: number): number {
  let root = vertex;
  while (parents[root] !== root) {
    parents[root] = parents[parents[root]];
    root = parents[root];
  }
  return root;
}
