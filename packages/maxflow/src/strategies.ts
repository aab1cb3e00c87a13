import type { Amounts, Graph } from "@bvn/graph";
import { Dinic } from "./kernel/dinic";
import { PushRelabel } from "./kernel/push-relabel";
import type { ResidualNetwork } from "./kernel/residual";
import { Dinic as BigDinic } from "./kernel-bigint/dinic";
import { PushRelabel as BigPushRelabel } from "./kernel-bigint/push-relabel";
import type { ResidualNetwork as BigResidualNetwork } from "./kernel-bigint/residual";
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
