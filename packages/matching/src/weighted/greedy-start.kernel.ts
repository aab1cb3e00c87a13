// A first feasible dual, and a matching on its tight edges, in O(n + m). Every potential comes out even.
import { type AmountArray, TWO, ZERO } from "@bvn/internal/double";
import { NONE, type Subgraph } from "../subgraph";
import type { Costs } from "./costs.kernel";

/** Fills `potentials` and `mates`, keeping what it can of the matching `preferred`. */
export function startGreedily(
  subgraph: Subgraph,
  costs: Costs,
  preferred: Int32Array,
  potentials: AmountArray,
  mates: Int32Array,
): void {
  halveCheapestEdges(subgraph, costs, potentials);
  keepTightEdges(subgraph, costs, preferred, potentials, mates);
  raiseExposedVertices(subgraph, costs, potentials, mates);
}

function halveCheapestEdges(subgraph: Subgraph, costs: Costs, potentials: AmountArray): void {
  const { vertexCount, firstSlot, loops } = subgraph;
  const { bySlot, ofLoop } = costs;
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const first = firstSlot[vertex];
    const end = firstSlot[vertex + 1];
    let cheapest = first < end ? bySlot[first] : ZERO;
    if (loops[vertex] !== NONE && (first === end || TWO * ofLoop[vertex] < cheapest)) cheapest = TWO * ofLoop[vertex];
    for (let slot = first; slot < end; slot++) {
      if (bySlot[slot] < cheapest) cheapest = bySlot[slot];
    }
    potentials[vertex] = cheapest / TWO;
  }
}

function keepTightEdges(
  subgraph: Subgraph,
  costs: Costs,
  preferred: Int32Array,
  potentials: AmountArray,
  mates: Int32Array,
): void {
  const { vertexCount, firstSlot, arcs, heads, loops } = subgraph;
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const arc = preferred[vertex];
    mates[vertex] = arc === loops[vertex] && costs.ofLoop[vertex] === potentials[vertex] ? arc : NONE;
    for (let slot = firstSlot[vertex], end = firstSlot[vertex + 1]; slot < end; slot++) {
      if (arcs[slot] !== arc) continue;
      if (costs.bySlot[slot] === potentials[vertex] + potentials[heads[slot]]) mates[vertex] = arc;
      break;
    }
  }
}

/** Raises each exposed vertex until an edge is tight, and takes such an edge if its other end is exposed too. */
function raiseExposedVertices(subgraph: Subgraph, costs: Costs, potentials: AmountArray, mates: Int32Array): void {
  const { vertexCount, firstSlot, arcs, heads, loops } = subgraph;
  const { bySlot, ofLoop } = costs;
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    if (mates[vertex] !== NONE) continue;
    let bounded = loops[vertex] !== NONE;
    let ceiling = ofLoop[vertex];
    let chosen = NONE;
    for (let slot = firstSlot[vertex], end = firstSlot[vertex + 1]; slot < end; slot++) {
      const room = bySlot[slot] - potentials[heads[slot]];
      if (!bounded || room < ceiling) {
        bounded = true;
        ceiling = room;
        chosen = NONE;
      }
      if (room === ceiling && chosen === NONE && mates[heads[slot]] === NONE) chosen = slot;
    }
    potentials[vertex] = ceiling;
    if (chosen !== NONE) {
      mates[vertex] = arcs[chosen];
      mates[heads[chosen]] = arcs[chosen] ^ 1;
    } else if (ceiling === ofLoop[vertex]) {
      mates[vertex] = loops[vertex];
    }
  }
}
