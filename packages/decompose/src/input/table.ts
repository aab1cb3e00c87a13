import { type Amounts, buildGraph, type Graph, InputError, type ScaledWeights } from "@bvn/graph";
import { pick } from "../model/integers";
import type { CommonOptions } from "../model/options";

/** Weighted pairs with no repeats and no zeros, and the way back to the list they came from. */
export interface Table extends ScaledWeights {
  readonly graph: Graph;
  /** For each position in the list, the edge that its weight went into, or −1. */
  readonly edgeAt: Int32Array;
}

/**
 * Drops zeros and merges repeated pairs. A repeat is an `InputError` unless `duplicates` is `"sum"`, or it is the
 * pair's mirror image with the same weight.
 */
export function tabulate(
  listed: Graph,
  { weights, denominator }: ScaledWeights,
  duplicates: CommonOptions["duplicates"],
  describe: (position: number) => string,
): Table {
  const firstAt = firstPositions(listed);
  const merged = weights.slice();
  const mirrored = new Set<number>();
  for (let position = 0; position < listed.edgeCount; position++) {
    const first = firstAt[position];
    if (first === position) continue;
    const isMirror = listed.ends[2 * first] !== listed.ends[2 * position] && weights[first] === weights[position];
    if (duplicates === "sum") addInto(merged, first, position);
    else if (isMirror && !mirrored.has(first)) mirrored.add(first);
    else throw new InputError("duplicate", `${describe(position)} is given twice`, [first, position]);
  }

  const edgeAt = new Int32Array(listed.edgeCount).fill(-1);
  const kept = new Int32Array(listed.edgeCount);
  let edgeCount = 0;
  for (let position = 0; position < listed.edgeCount; position++) {
    if (firstAt[position] !== position) {
      if (duplicates === "sum") edgeAt[position] = edgeAt[firstAt[position]];
    } else if (Number(merged[position]) !== 0) {
      edgeAt[position] = edgeCount;
      kept[edgeCount++] = position;
    }
  }
  if (edgeCount === listed.edgeCount) return { graph: listed, weights, denominator, edgeAt };
  const ends = new Int32Array(2 * edgeCount).map((_, arc) => listed.ends[2 * kept[arc >> 1] + (arc & 1)]);
  const graph = buildGraph(listed.vertexCount, ends);
  return { graph, weights: pick(merged, kept.subarray(0, edgeCount)), denominator, edgeAt };
}

/** For each edge, the first edge with the same two ends. */
function firstPositions({ vertexCount, edgeCount, ends, firstArc, arcs }: Graph): Int32Array {
  const firstAt = new Int32Array(edgeCount);
  const seenFrom = new Int32Array(vertexCount).fill(-1);
  const firstTo = new Int32Array(vertexCount);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    // A vertex's arcs are in the order of their edges.
    for (let slot = firstArc[vertex]; slot < firstArc[vertex + 1]; slot++) {
      const neighbour = ends[arcs[slot] ^ 1];
      if (seenFrom[neighbour] !== vertex) firstTo[neighbour] = arcs[slot] >> 1;
      seenFrom[neighbour] = vertex;
      firstAt[arcs[slot] >> 1] = firstTo[neighbour];
    }
  }
  return firstAt;
}

function addInto(amounts: Amounts, target: number, source: number): void {
  // The two branches differ in type only.
  if (amounts instanceof Float64Array) amounts[target] += amounts[source];
  else amounts[target] += amounts[source];
}

/** The position of the first negative weight, or −1. */
export function firstNegative(weights: Amounts): number {
  for (let position = 0; position < weights.length; position++) if (weights[position] < 0) return position;
  return -1;
}
