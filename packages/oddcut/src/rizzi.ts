// Take a minimum cut between two terminals. If it is odd, no lighter T-cut parts them, so merge them. If it is even,
// some lightest T-cut does not cross it, so search each side with the other contracted. Fewer than |T| flows.
//
// Rizzi, "A simple minimum T-cut algorithm" (2003).
import { type Amounts, buildGraph, type Graph } from "@bvn/graph";
import { createFlowSolver, dinic, type FlowStrategy } from "@bvn/maxflow";
import { FoundCuts, smallerSide } from "./found-cuts";
import type { FlowBasedStrategy, OddCutSolver, OddCutStrategy } from "./strategy";
import { unionOf } from "./vertex-set";

/** A contraction of the graph. A merged set goes by the number of one of its vertices, and is never a terminal. */
interface Contraction {
  readonly nodeOf: Int32Array;
  readonly terminals: readonly number[];
}

function withFlow(flow: FlowStrategy): OddCutStrategy {
  return {
    name: "rizzi",
    createSolver: (graph: Graph, terminals: Uint8Array): OddCutSolver => ({
      cutsBelow: (capacities: Amounts, bound: bigint): Int32Array[] =>
        bound > 0n ? lightCuts(graph, terminals, capacities, bound, flow) : [],
    }),
  };
}

function lightCuts(
  graph: Graph,
  isTerminal: Uint8Array,
  capacities: Amounts,
  bound: bigint,
  flow: FlowStrategy,
): Int32Array[] {
  const { vertexCount, ends } = graph;
  const found = new FoundCuts(vertexCount);
  const vertices = Array.from(isTerminal, (_, vertex) => vertex);
  const identity = Int32Array.from(vertices);
  const pending: Contraction[] = [{ nodeOf: identity, terminals: vertices.filter((vertex) => isTerminal[vertex]) }];
  while (pending.length > 0) {
    const { nodeOf, terminals } = pending.pop() as Contraction;
    if (terminals.length === 0) continue;
    const [source, sink] = terminals;
    const contracted = buildGraph(
      vertexCount,
      ends.map((vertex) => nodeOf[vertex]),
    );
    const { value, side } = createFlowSolver(contracted, false, flow).maxFlow(capacities, source, sink, bound);
    if (side !== null) {
      const near = terminals.filter((terminal) => side[terminal] === 1);
      if (near.length % 2 === 0) {
        const far = terminals.filter((terminal) => side[terminal] === 0);
        const halves: Contraction[] = [
          { nodeOf: nodeOf.map((node) => (side[node] === 1 ? node : sink)), terminals: near },
          { nodeOf: nodeOf.map((node) => (side[node] === 0 ? node : source)), terminals: far },
        ];
        // With the smaller half taken first, only log |T| contractions ever wait.
        pending.push(...(near.length > far.length ? halves : halves.reverse()));
        continue;
      }
      const inside = identity.filter((vertex) => side[nodeOf[vertex]] === 1);
      found.add(unionOf(smallerSide(inside, vertexCount), vertices, isTerminal), value);
    }
    pending.push({ nodeOf: nodeOf.map((node) => (node === source ? sink : node)), terminals: terminals.slice(2) });
  }
  return found.list();
}

/** Rizzi's recursion on contractions: at most |T| − 1 flows a query, each stopped at the bound. */
export const rizzi: FlowBasedStrategy = /* @__PURE__ */ Object.assign(/* @__PURE__ */ withFlow(dinic), { withFlow });
