import { buildGraph, type GraphInput, InputError, type Label, type LabelledGraph } from "@bvn/graph";
import { warnOfUnknownOption } from "@bvn/internal/options";
import { quote } from "@bvn/internal/text";
import { Rational } from "@bvn/rational";
import { buildCutTree, type CutTree } from "./cut-tree";
import { checkEnds, readNetwork } from "./input";
import type { MinCut } from "./max-flow";
import type { FlowStrategy } from "./strategy";
import { treeCapacities } from "./unlimited";

/** A tree that holds a minimum cut for every pair of vertices. */
export interface GomoryHuTree<L extends Label = Label> {
  /** Removing `[u, v, value]` splits the vertices into the sides of a minimum cut between `u` and `v`. */
  readonly edges: [u: L, v: L, value: Rational][];
  /** A minimum cut between two vertices, read from the tree in linear time. */
  minCut(u: L, v: L): MinCut<L>;
}

/**
 * The Gomory–Hu cut tree of an undirected graph. The default strategy is `dinic`. No finite cut parts the ends of an
 * unlimited edge, so one is an `UnboundedFlowError`.
 */
export function gomoryHuTree<L extends Label>(
  edges: GraphInput<L>,
  options: { readonly strategy?: FlowStrategy } = {},
): GomoryHuTree<L> {
  warnOfUnknownOption("gomoryHuTree", options, ["strategy"]);
  const network = readNetwork(edges);
  const { labels, denominator } = network;
  const tree = buildCutTree(buildGraph(labels.length, network.ends), treeCapacities(network), options.strategy);
  return {
    edges: labels
      .slice(1)
      .map((label, index) => [label, labels[tree.parent[index + 1]], Rational.of(tree.value[index + 1], denominator)]),
    minCut: (u: L, v: L): MinCut<L> => readCut(network, tree, u, v),
  };
}

function readCut<L extends Label>(network: LabelledGraph<L>, tree: CutTree, u: L, v: L): MinCut<L> {
  checkEnds(u, v);
  const { labels, ends } = network;
  const [from, to] = [u, v].map((label) => {
    const vertex = network.vertexOf(label);
    if (vertex < 0) throw new InputError("unknown-vertex", `${quote(label)} is not a vertex of the graph`);
    return vertex;
  });
  const top = lightestOnPath(tree, from, to);
  const start = tree.preorder.indexOf(top);
  const below = new Uint8Array(labels.length);
  for (const vertex of tree.preorder.subarray(start, start + tree.size[top])) below[vertex] = 1;
  return {
    value: Rational.of(tree.value[top], network.denominator),
    side: labels.filter((_, vertex) => below[vertex] === below[from]),
    edges: network.edges.filter((_, edge) => below[ends[2 * edge]] !== below[ends[2 * edge + 1]]),
  };
}

/** The lower end of the lightest tree edge between two vertices. */
function lightestOnPath({ parent, value, size }: CutTree, from: number, to: number): number {
  let lightest = -1;
  for (let lower = from, upper = to; lower !== upper; lower = parent[lower]) {
    // The vertex with the smaller subtree is not an ancestor of the other.
    if (size[lower] > size[upper]) [lower, upper] = [upper, lower];
    if (lightest < 0 || value[lower] < value[lightest]) lightest = lower;
  }
  return lightest;
}
