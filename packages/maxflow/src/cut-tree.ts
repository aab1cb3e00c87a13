// A Gomory–Hu cut tree: removing any tree edge splits the vertices into the two sides of a minimum cut between its
// ends, of that edge's value. n − 1 maximum flows, all on the uncontracted graph.
//
// Gomory and Hu, "Multi-terminal network flows" (1961); Gusfield, "Very simple methods for all pairs network flow
// analysis" (1990).
import type { Amounts, Graph } from "@bvn/graph";
import { createFlowSolver } from "./solver";
import { dinic } from "./strategies";
import type { FlowStrategy } from "./strategy";

/** A cut tree on numbered vertices, rooted at vertex 0. */
export interface CutTree {
  /** Each vertex's parent, and −1 for the root. */
  readonly parent: Int32Array;
  /** The capacity of the cut around each vertex's subtree, which is a lightest one between it and its parent. */
  readonly value: bigint[];
  /** Every vertex, each followed by its descendants: a subtree is `size[v]` entries from where `v` stands. */
  readonly preorder: Int32Array;
  readonly size: Int32Array;
}

/** The cut tree of an undirected graph, on typed arrays. `capacities` are indexed by edge and are not negative. */
export function buildCutTree(graph: Graph, capacities: Amounts, strategy: FlowStrategy = dinic): CutTree {
  const { vertexCount } = graph;
  const solver = createFlowSolver(graph, false, strategy);
  const parent = new Int32Array(vertexCount).fill(-1, 0, 1);
  const value = new Array<bigint>(vertexCount).fill(0n);
  for (let source = 1; source < vertexCount; source++) {
    const sink = parent[source];
    const flow = solver.maxFlow(capacities, source, sink);
    const side = flow.side as Uint8Array;
    value[source] = flow.value;
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      if (side[vertex] === 1 && parent[vertex] === sink && vertex !== source) parent[vertex] = source;
    }
    // Without this exchange the tree would have the right values and the wrong sides.
    if (sink !== 0 && side[parent[sink]] === 1) {
      parent[source] = parent[sink];
      parent[sink] = source;
      value[source] = value[sink];
      value[sink] = flow.value;
    }
  }
  return { parent, value, ...orderSubtrees(parent) };
}

function orderSubtrees(parent: Int32Array): Pick<CutTree, "preorder" | "size"> {
  const children = Array.from(parent, (): number[] => []);
  for (let vertex = 1; vertex < parent.length; vertex++) children[parent[vertex]].push(vertex);
  const preorder = new Int32Array(parent.length);
  const pending = [0];
  for (let next = 0; next < preorder.length; next++) {
    preorder[next] = pending.pop() as number;
    for (const child of children[preorder[next]]) pending.push(child);
  }
  const size = new Int32Array(parent.length).fill(1);
  for (let next = preorder.length - 1; next > 0; next--) size[parent[preorder[next]]] += size[preorder[next]];
  return { preorder, size };
}
