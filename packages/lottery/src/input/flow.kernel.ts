import type { Amounts } from "@bvn/graph";
import { type AmountArray, newAmounts, toAmount, ZERO } from "@bvn/internal/double";
import type { Flow, Network } from "../model/network";

/** The circulation of cells that hold `values[cell] / unit`. Wholes and parts are added apart, so no sum grows large. */
export function flowOf({ graph, setsOf }: Network, values: Amounts, unit: bigint): Flow<AmountArray> {
  const one = toAmount(unit);
  const wholes = new Float64Array(graph.edgeCount);
  const parts = newAmounts(graph.edgeCount);
  for (let cell = 0; cell < values.length; cell++) {
    const value = toAmount(values[cell]);
    const rest = value % one;
    parts[cell] = rest < ZERO ? rest + one : rest;
    wholes[cell] = Number((value - parts[cell]) / one);
  }
  for (const edges of setsOf) {
    for (let cell = 0; cell < edges.length; cell++) {
      const edge = edges[cell];
      if (edge < 0) continue;
      wholes[edge] += wholes[cell];
      parts[edge] += parts[cell];
      if (parts[edge] < one) continue;
      parts[edge] -= one;
      wholes[edge]++;
    }
  }
  return { wholes, parts, unit };
}
