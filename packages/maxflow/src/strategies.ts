import type { Amounts, Graph } from "@bvn/graph";
import { Dinic as BigDinic } from "./algorithms/dinic.bigint";
import { Dinic } from "./algorithms/dinic.kernel";
import { PushRelabel as BigPushRelabel } from "./algorithms/push-relabel.bigint";
import { PushRelabel } from "./algorithms/push-relabel.kernel";
import type { ResidualNetwork as BigResidualNetwork } from "./algorithms/residual.bigint";
import type { ResidualNetwork } from "./algorithms/residual.kernel";
import type { Flow, FlowSolver, FlowStrategy } from "./strategy";

type Kernel<Network> = new (graph: Graph, directed: boolean) => Network;

function strategyOf(name: string, Small: Kernel<ResidualNetwork>, Big: Kernel<BigResidualNetwork>): FlowStrategy {
  return {
    name,
    createSolver(graph: Graph, directed: boolean): FlowSolver {
      let onDoubles: ResidualNetwork | undefined;
      let onBigIntegers: BigResidualNetwork | undefined;
      return {
        maxFlow(capacities: Amounts, source: number, sink: number, bound?: bigint): Flow {
          if (Array.isArray(capacities)) {
            onBigIntegers ??= new Big(graph, directed);
            return onBigIntegers.maxFlow(capacities, source, sink, bound);
          }
          onDoubles ??= new Small(graph, directed);
          return onDoubles.maxFlow(capacities, source, sink, bound);
        },
      };
    },
  };
}

/** Dinic's blocking flows, O(n²m). Quick when paths are short or the flow is small. */
export const dinic: FlowStrategy = /* @__PURE__ */ strategyOf("dinic", Dinic, BigDinic);

/** Highest-label push-relabel, O(n²√m). The default for a single flow. */
export const pushRelabel: FlowStrategy = /* @__PURE__ */ strategyOf("push-relabel", PushRelabel, BigPushRelabel);
