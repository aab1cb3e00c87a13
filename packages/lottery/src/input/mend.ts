// Makes the sums that are meant to be whole so, and moves the cells as little as that needs. A draw from rounded input
// depends on every choice made here, so a change is a new method.
import type { Flow, Network } from "../model/network";

/** Each failure lets the cells move this many times further. */
const WIDENING = 4;
const MOST_WAVES = 100;

/**
 * The circulation in which each edge that `isFixed` carries its nearest whole number, and every other stays between
 * the two whole numbers round it. No cell moves by more than `mostMove` units. Nothing, if none is found.
 */
export function mend(
  network: Network,
  given: Flow<Float64Array>,
  isFixed: Uint8Array,
  firstMove: number,
  mostMove: number,
): Flow<Float64Array> | undefined {
  const { graph, pattern } = network;
  const { ends, vertexCount, edgeCount, firstArc, arcs } = graph;
  const unit = Number(given.unit);
  const parts = given.parts.slice();
  const excess = new Float64Array(vertexCount);
  const push = (arc: number, amount: number): void => {
    parts[arc >> 1] += arc & 1 ? -amount : amount;
    excess[ends[arc]] -= amount;
    excess[ends[arc ^ 1]] += amount;
  };
  for (let edge = 0; edge < edgeCount; edge++) {
    // A negative entry has −1 for its whole part, so this raises it to zero.
    if (isFixed[edge]) push(2 * edge, 2 * parts[edge] < unit ? -parts[edge] : unit - parts[edge]);
  }

  let reach = firstMove;
  const roomOn = (arc: number): number => {
    const edge = arc >> 1;
    if (isFixed[edge] || given.parts[edge] === 0) return 0;
    const limit = edge < pattern.rowOf.length ? reach : unit;
    return arc & 1
      ? parts[edge] - Math.max(0, given.parts[edge] - limit)
      : Math.min(unit, given.parts[edge] + limit) - parts[edge];
  };
  const distance = new Int32Array(vertexCount);
  const queue = new Int32Array(vertexCount);
  /** Sends excess one way down the distances to the nodes that lack some. Says whether any could go. */
  const wave = (): boolean => {
    distance.fill(-1);
    let length = 0;
    for (let node = 0; node < vertexCount; node++) {
      if (excess[node] >= 0) continue;
      distance[node] = 0;
      queue[length++] = node;
    }
    for (let next = 0; next < length; next++) {
      for (let slot = firstArc[queue[next]]; slot < firstArc[queue[next] + 1]; slot++) {
        const tail = ends[arcs[slot] ^ 1];
        if (distance[tail] >= 0 || roomOn(arcs[slot] ^ 1) <= 0) continue;
        distance[tail] = distance[queue[next]] + 1;
        queue[length++] = tail;
      }
    }
    if (excess.some((amount, node) => amount > 0 && distance[node] < 0)) return false;
    while (length > 0) {
      const node = queue[--length];
      for (let slot = firstArc[node]; slot < firstArc[node + 1] && excess[node] > 0 && distance[node] > 0; slot++) {
        if (distance[ends[arcs[slot] ^ 1]] === distance[node] - 1)
          push(arcs[slot], Math.min(excess[node], roomOn(arcs[slot])));
      }
    }
    return true;
  };
  for (let waves = 0; excess.some((amount) => amount > 0); waves++) {
    if (waves < MOST_WAVES && wave()) continue;
    if (reach >= mostMove) return undefined;
    reach = Math.min(mostMove, WIDENING * reach);
    waves = 0;
  }
  const wholes = given.wholes.map((whole, edge) => whole + (parts[edge] === unit ? 1 : 0));
  return { wholes, parts: parts.map((part) => part % unit), unit: given.unit };
}
