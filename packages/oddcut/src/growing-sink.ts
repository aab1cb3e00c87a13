import type { Amounts, Graph } from "@bvn/graph";
import { GrowingSink } from "./kernel/growing-sink";
import { GrowingSink as BigGrowingSink } from "./kernel-bigint/growing-sink";
import type { OddCutSolver, OddCutStrategy } from "./strategy";

/** Above every cut of capacities held as doubles, and still exact. */
const LARGEST_DOUBLE_BOUND = 2n ** 52n;

/** Short flows into a sink that grows. The default: it stops every flow at the bound, and returns many cuts. */
export const growingSink: OddCutStrategy = {
  name: "growing-sink",
  createSolver(graph: Graph, terminals: Uint8Array): OddCutSolver {
    let onDoubles: GrowingSink | undefined;
    let onBigIntegers: BigGrowingSink | undefined;
    return {
      cutsBelow(capacities: Amounts, bound: bigint): Int32Array[] {
        if (bound <= 0n) return [];
        if (Array.isArray(capacities)) {
          onBigIntegers ??= new BigGrowingSink(graph, terminals);
          return onBigIntegers.cutsBelow(capacities, bound);
        }
        onDoubles ??= new GrowingSink(graph, terminals);
        return onDoubles.cutsBelow(capacities, bound < LARGEST_DOUBLE_BOUND ? bound : LARGEST_DOUBLE_BOUND);
      },
    };
  },
};
