import { quote } from "@bvn/internal/text";
import type { RationalLike } from "@bvn/rational";
import { LARGEST_DOUBLE_SUM, type ScaledWeights, scaleWeights } from "./amounts";
import { InputError } from "./error";
import { type Edge, type GraphInput, type Label, listInput } from "./input";
import { LabelIndex } from "./labels";

/** A validated input. Edges keep their order, and loops and parallel edges are kept too. */
export interface LabelledGraph<L extends Label = Label> extends ScaledWeights {
  /** The label of each vertex, in order of first appearance. */
  readonly labels: readonly L[];
  /** The edges as they were given. */
  readonly edges: readonly Edge<L>[];
  /** Edge `e` runs from vertex `ends[2e]` to vertex `ends[2e + 1]`. `buildGraph` adds the adjacency. */
  readonly ends: Int32Array;
  /** The vertex that has this label, or −1. */
  vertexOf(label: L): number;
}

/** Numbers the vertices and puts the weights over one denominator. Throws an `InputError` that names a bad edge. */
export function readGraph<L extends Label>(
  input: GraphInput<L>,
  options: {
    /** Stands in for a missing weight. */
    readonly defaultWeight?: RationalLike;
    /** Stands in for `Infinity`, which is otherwise an error. */
    readonly infiniteWeight?: RationalLike;
  } = {},
): LabelledGraph<L> {
  const { vertices, edges } = listInput(input);
  const index = new LabelIndex<L>(2 * edges.length + 2);
  for (const label of vertices) index.intern(label, -1);
  const { ends, integers } = readEdges(edges, index);
  const { defaultWeight, infiniteWeight = Number.POSITIVE_INFINITY } = options;
  const weightAt = (position: number): RationalLike | undefined => {
    const weight = edges[position][2];
    if (weight === Number.POSITIVE_INFINITY) return infiniteWeight;
    return weight === undefined ? defaultWeight : weight;
  };
  const weights = integers ? { weights: integers, denominator: 1n } : scaleWeights(edges.length, weightAt);
  return { labels: index.labels, edges, ends, ...weights, vertexOf: (label) => index.find(label) };
}

/** Reads the ends, and in the same pass over the edges the weights too, if they are all small integers. */
function readEdges<L extends Label>(
  edges: readonly Edge<L>[],
  index: LabelIndex<L>,
): { ends: Int32Array; integers?: Float64Array } {
  const ends = new Int32Array(2 * edges.length);
  const integers = new Float64Array(edges.length);
  let sum = 0;
  for (let position = 0; position < edges.length; position++) {
    const edge = edges[position];
    if (!Array.isArray(edge) || edge.length < 2 || edge.length > 3) {
      const found = Array.isArray(edge) ? `an array of ${edge.length}` : quote(edge);
      throw new InputError("bad-edge", `an edge must be [u, v, weight] or { source, target, weight }, not ${found}`, [
        position,
      ]);
    }
    ends[2 * position] = index.intern(edge[0], position);
    ends[2 * position + 1] = index.intern(edge[1], position);
    const weight = edge[2];
    // Adding zero turns −0 into 0, and one NaN spoils the sum.
    integers[position] = typeof weight === "number" && Number.isInteger(weight) ? weight + 0 : Number.NaN;
    sum += Math.abs(integers[position]);
  }
  return { ends, integers: sum <= LARGEST_DOUBLE_SUM ? integers : undefined };
}
