// Some lightest T-cut is the cut of an edge of a Gomory–Hu tree, so build the tree and try each edge. n − 1 flows.
//
// Padberg and Rao, "Odd minimum cut-sets and b-matchings" (1982).
import type { Amounts, Graph } from "@bvn/graph";
import { buildCutTree, dinic, type FlowStrategy } from "@bvn/maxflow";
import { FoundCuts } from "./found-cuts";
import type { FlowBasedStrategy, OddCutSolver, OddCutStrategy } from "./strategy";
import { restOf, unionOf } from "./vertex-set";

function withFlow(flow: FlowStrategy): OddCutStrategy {
  return {
    name: "padberg-rao",
    createSolver: (graph: Graph, terminals: Uint8Array): OddCutSolver => ({
      cutsBelow: (capacities: Amounts, bound: bigint): Int32Array[] =>
        lightTreeCuts(graph, terminals, capacities, bound, flow),
    }),
  };
}

function lightTreeCuts(
  graph: Graph,
  terminals: Uint8Array,
  capacities: Amounts,
  bound: bigint,
  flow: FlowStrategy,
): Int32Array[] {
  const { parent, value, preorder, size } = buildCutTree(graph, capacities, flow);
  const found = new FoundCuts(graph.vertexCount);
  const parts = Array.from(terminals, (_, vertex) => vertex);
  const whole = unionOf(preorder, parts, terminals);
  const parity = terminals.slice();
  for (let position = preorder.length - 1; position > 0; position--) {
    const top = preorder[position];
    parity[parent[top]] ^= parity[top];
    if (parity[top] === 0 || value[top] >= bound) continue;
    const subtree = { size: size[top], odd: true, parts, nodes: preorder.subarray(position, position + size[top]) };
    found.add(2 * subtree.size <= whole.size ? subtree : restOf(whole, subtree), value[top]);
  }
  return found.list();
}

/** The odd edges of a Gomory–Hu tree: n − 1 full flows a query. */
export const padbergRao: FlowBasedStrategy = /* @__PURE__ */ Object.assign(/* @__PURE__ */ withFlow(dinic), {
  withFlow,
});
