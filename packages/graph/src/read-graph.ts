import { quote } from "@bvn/internal/text";
import type { RationalLike } from "@bvn/rational";
import { fitsDoubles, LARGEST_DOUBLE_SUM, type ScaledWeights, scaleWeights } from "./amounts";
import { InputError } from "./error";
import { type Edge, type GraphInput, type Label, listInput } from "./input";
import { LabelIndex } from "./labels";
import { scaleShortDecimals } from "./short-decimals";

/** A validated input. Edges keep their order, and loops and parallel edges are kept too. */
export interface LabelledGraph<L extends Label = Label> extends ScaledWeights {
  /** The label of each vertex, in order of first appearance. */
  readonly labels: readonly L[];
  /** The edges as they were given. */
  readonly edges: readonly Edge<L>[];
  /** Edge `e` runs from vertex `ends[2e]` to vertex `ends[2e + 1]`. `buildGraph` adds the adjacency. */
  readonly ends: Int32Array;
  /** The weights, if all are numbers with too many digits for doubles. `weights` are then worked out on first use. */
  readonly floats?: Float64Array;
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
  const { ends, numbers, areSmallIntegers } = readEdges(edges, index);
  const { defaultWeight, infiniteWeight = Number.POSITIVE_INFINITY } = options;
  const weightAt = (position: number): RationalLike | undefined => {
    const weight = edges[position][2];
    if (weight === Number.POSITIVE_INFINITY) return infiniteWeight;
    return weight === undefined ? defaultWeight : weight;
  };
  const shape = { labels: index.labels, edges, ends, vertexOf: (label: L): number => index.find(label) };
  if (numbers && areSmallIntegers) return { ...shape, weights: numbers, denominator: 1n };
  if (!numbers) return { ...shape, ...scaleWeights(edges.length, weightAt) };
  const numberAt = (position: number): number => numbers[position];
  const short = scaleShortDecimals(edges.length, numberAt);
  if (short && fitsDoubles(short.weights)) return { ...shape, ...short };
  let exact: ScaledWeights | undefined;
  const scaled = (): ScaledWeights => {
    exact ??= scaleWeights(edges.length, numberAt);
    return exact;
  };
  return {
    ...shape,
    floats: numbers,
    get weights() {
      return scaled().weights;
    },
    get denominator() {
      return scaled().denominator;
    },
  };
}

/** Reads the ends, and in the same pass over the edges the weights too, if they are all finite numbers. */
function readEdges<L extends Label>(
  edges: readonly Edge<L>[],
  index: LabelIndex<L>,
): { ends: Int32Array; numbers?: Float64Array; areSmallIntegers: boolean } {
  const ends = new Int32Array(2 * edges.length);
  const numbers = new Float64Array(edges.length);
  let areIntegers = true;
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
    numbers[position] = typeof weight === "number" ? weight + 0 : Number.NaN;
    areIntegers &&= Number.isInteger(weight);
    sum += Math.abs(numbers[position]);
  }
  return {
    ends,
    numbers: Number.isFinite(sum) ? numbers : undefined,
    areSmallIntegers: areIntegers && sum <= LARGEST_DOUBLE_SUM,
  };
}
