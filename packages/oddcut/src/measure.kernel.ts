import type { Graph } from "@bvn/graph";
import { type AmountArray, ZERO } from "@bvn/internal/double";

/** The capacity of the cut around `side`, whose vertices are those that `inside` marks with a 1. */
export function cutValue(graph: Graph, capacities: AmountArray, side: Int32Array, inside: Uint8Array): bigint {
  const { ends, firstArc, arcs } = graph;
  let value = ZERO;
  for (let index = 0; index < side.length; index++) {
    for (let slot = firstArc[side[index]], end = firstArc[side[index] + 1]; slot < end; slot++) {
      if (inside[ends[arcs[slot] ^ 1]] === 0) value += capacities[arcs[slot] >> 1];
    }
  }
  return BigInt(value);
}

/** The terminal with the lightest cut around it alone, or −1 if there is no terminal. */
export function lightestTerminal(graph: Graph, capacities: AmountArray, terminals: Uint8Array): number {
  const { vertexCount, ends, firstArc, arcs } = graph;
  let lightest = -1;
  let least = ZERO;
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    if (terminals[vertex] === 0) continue;
    let degree = ZERO;
    for (let slot = firstArc[vertex], end = firstArc[vertex + 1]; slot < end; slot++) {
      if (ends[arcs[slot] ^ 1] !== vertex) degree += capacities[arcs[slot] >> 1];
    }
    if (lightest < 0 || degree < least) {
      lightest = vertex;
      least = degree;
    }
  }
  return lightest;
}

/** The position of the first negative amount, or −1. */
export function firstNegative(amounts: AmountArray): number {
  return amounts.findIndex((amount) => amount < ZERO);
}
