import { InputError } from "./error";

/** An undirected multigraph on the vertices `0 … vertexCount − 1`, in flat arrays. */
export interface Graph {
  readonly vertexCount: number;
  readonly edgeCount: number;
  /** Edge `e` joins `ends[2e]` and `ends[2e + 1]`. Arc `a` is edge `a >> 1` leaving `ends[a]` for `ends[a ^ 1]`. */
  readonly ends: Int32Array;
  /** The arcs that leave vertex `v` are `arcs[firstArc[v]]` up to, not including, `arcs[firstArc[v + 1]]`. */
  readonly firstArc: Int32Array;
  readonly arcs: Int32Array;
}

/** Builds the adjacency of the edges in `ends`, which it keeps and does not copy. */
export function buildGraph(vertexCount: number, ends: Int32Array): Graph {
  if (ends.length % 2 !== 0) throw new InputError("bad-edge", "the last edge has one end", [ends.length >> 1]);
  const firstArc = new Int32Array(vertexCount + 1);
  for (let arc = 0; arc < ends.length; arc++) {
    const vertex = ends[arc];
    if (vertex < 0 || vertex >= vertexCount) {
      throw new InputError("bad-edge", `vertex ${vertex} is not among the ${vertexCount} vertices`, [arc >> 1]);
    }
    firstArc[vertex]++;
  }
  for (let vertex = 0; vertex < vertexCount; vertex++) firstArc[vertex + 1] += firstArc[vertex];
  const arcs = new Int32Array(ends.length);
  for (let arc = ends.length - 1; arc >= 0; arc--) arcs[--firstArc[ends[arc]]] = arc;
  return { vertexCount, edgeCount: ends.length >> 1, ends, firstArc, arcs };
}
