// The plain functions: labelled edges in, a matching and its certificate out. None of them ever matches a self-loop.
import { type Amounts, type GraphInput, type Label, type LabelledGraph, readGraph } from "@bvn/graph";
import { Rational } from "@bvn/rational";
import { searchBottleneck as searchBigBottleneck } from "./bottleneck.bigint";
import { searchBottleneck } from "./bottleneck.kernel";
import { refusal, reportBarrier, reportDual, reportMatching } from "./report";
import type { BarrierCertificate, BottleneckMatching, DualCertificate, Matching } from "./result";
import { BlossomSolver } from "./solver";

/** A matching with as many edges as can be. Weights play no part in the choice, and a missing one counts as 1. */
export function maximumMatching<L extends Label>(input: GraphInput<L>): Matching<L, BarrierCertificate<L>> {
  const graph = readGraph(input, { defaultWeight: 1 });
  const solver = new BlossomSolver(graph.labels.length, graph.ends);
  const barrier = solver.makeMaximum(properEdges(graph));
  return reportMatching(graph, solver.matching(), reportBarrier(graph, barrier));
}

/** A matching of the greatest total weight, whatever its size. */
export function maxWeightMatching<L extends Label>(input: GraphInput<L>): Matching<L, DualCertificate<L>> {
  const graph = readGraph(input);
  const { ends, edges, costs } = withFreeLoops(graph);
  const solver = new BlossomSolver(graph.labels.length, ends);
  solver.makePerfect(edges);
  const dual = solver.makeCheapest(edges, costs).readDual();
  return reportMatching(graph, solver.matching(), reportDual(graph, dual, "heaviest"));
}

/** A perfect matching of the least total weight. Throws a `NoPerfectMatchingError` if there is none. */
export function minWeightPerfectMatching<L extends Label>(input: GraphInput<L>): Matching<L, DualCertificate<L>> {
  const graph = readGraph(input);
  const edges = properEdges(graph);
  const solver = new BlossomSolver(graph.labels.length, graph.ends);
  if (!solver.makePerfect(edges)) throw refusal(graph, solver, edges);
  const dual = solver.makeCheapest(edges, graph.weights).readDual();
  return reportMatching(graph, solver.matching(), reportDual(graph, dual, "lightest"));
}

/** A perfect matching whose lightest edge is as heavy as can be. Throws a `NoPerfectMatchingError` if there is none. */
export function bottleneckPerfectMatching<L extends Label>(input: GraphInput<L>): BottleneckMatching<L> {
  const graph = readGraph(input);
  const { weights, ends } = graph;
  const vertexCount = graph.labels.length;
  const edges = properEdges(graph);
  const solver = new BlossomSolver(vertexCount, ends);
  const found = Array.isArray(weights)
    ? searchBigBottleneck(solver, { vertexCount, ends }, edges, weights)
    : searchBottleneck(solver, { vertexCount, ends }, edges, weights);
  if (found === null) throw refusal(graph, solver, edges);
  const { matching, heavier } = found;
  const bottleneck = edges.length > 0 ? Rational.of(weights[edges[heavier.length]], graph.denominator) : null;
  return { ...reportMatching(graph, matching, reportBarrier(graph, solver.makeMaximum(heavier))), bottleneck };
}

/** The edges that are not self-loops. */
function properEdges({ ends }: LabelledGraph): Int32Array {
  const edges = new Int32Array(ends.length >> 1);
  let count = 0;
  for (let edge = 0; edge < edges.length; edge++) {
    if (ends[2 * edge] !== ends[2 * edge + 1]) edges[count++] = edge;
  }
  return edges.subarray(0, count);
}

/** The graph whose cheapest perfect matching is a heaviest matching: weights negated, and a free loop at each vertex. */
function withFreeLoops(graph: LabelledGraph): { ends: Int32Array; edges: Int32Array; costs: Amounts } {
  const { weights, labels } = graph;
  const edgeCount = weights.length + labels.length;
  const ends = new Int32Array(2 * edgeCount);
  ends.set(graph.ends);
  const proper = properEdges(graph);
  const edges = new Int32Array(proper.length + labels.length);
  edges.set(proper);
  for (let vertex = 0; vertex < labels.length; vertex++) {
    const loop = weights.length + vertex;
    ends[2 * loop] = vertex;
    ends[2 * loop + 1] = vertex;
    edges[proper.length + vertex] = loop;
  }
  return { ends, edges, costs: negated(weights, edgeCount) };
}

/** The weights' negatives, followed by zeros up to `length`. */
function negated(weights: Amounts, length: number): Amounts {
  if (Array.isArray(weights)) return Array.from({ length }, (_, edge) => (edge < weights.length ? -weights[edge] : 0n));
  const costs = new Float64Array(length);
  for (let edge = 0; edge < weights.length; edge++) costs[edge] = 0 - weights[edge];
  return costs;
}
