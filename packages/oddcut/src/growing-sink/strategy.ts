import type { Amounts, Graph } from "@bvn/graph";
import type { OddCutSolver, OddCutStrategy } from "../strategy";
import { KnownCuts } from "./known-cuts";
import { GrowingSink as BigGrowingSink } from "./search.bigint";
import { GrowingSink } from "./search.kernel";

/** Above every cut of capacities held as doubles, and still exact. */
const LARGEST_DOUBLE_BOUND = 2n ** 52n;

/** Short flows into a sink that grows. The default: it stops every flow at the bound, and returns many cuts. */
export const growingSink: OddCutStrategy = {
  name: "growing-sink",
  createSolver(graph: Graph, terminals: Uint8Array): OddCutSolver {
    let onDoubles: GrowingSink | undefined;
    let onBigIntegers: BigGrowingSink | undefined;
    const known = new KnownCuts(graph);
    const search = (capacities: Amounts, bound: bigint): Int32Array[] => {
      if (Array.isArray(capacities)) {
        onBigIntegers ??= new BigGrowingSink(graph, terminals);
        return onBigIntegers.cutsBelow(capacities, bound, known.list());
      }
      onDoubles ??= new GrowingSink(graph, terminals);
      return onDoubles.cutsBelow(capacities, bound < LARGEST_DOUBLE_BOUND ? bound : LARGEST_DOUBLE_BOUND, known.list());
    };
    return {
      cutsBelow(capacities: Amounts, bound: bigint): Int32Array[] {
        if (bound <= 0n) return [];
        const sides = search(capacities, bound);
        known.remember(sides);
        return sides;
      },
    };
  },
};
