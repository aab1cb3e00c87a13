import { quote } from "@bvn/internal/text";
import type { RationalLike } from "@bvn/rational";
import { InputError } from "./error";

/** A vertex's name. It comes back as given, so `1` and `"1"` are two vertices. */
export type Label = string | number;

/** `[u, v, weight]`. The weight may be left out only where a function says so. */
export type Edge<L extends Label = Label> = readonly [u: L, v: L, weight?: RationalLike];

/** The part of a graphology graph that is read. An edge's weight is its `weight` attribute, or 1. */
export interface GraphologyGraph<L extends Label = string> {
  nodes(): L[];
  forEachEdge(visit: (key: string, attributes: { weight?: RationalLike }, source: L, target: L) => void): void;
}

/** Edges; or edges with a list of vertices, which may name some that have no edge; or a graphology graph. */
export type GraphInput<L extends Label = Label> =
  | Iterable<Edge<L>>
  | { readonly vertices?: Iterable<L>; readonly edges: Iterable<Edge<L>> }
  | GraphologyGraph<L>;

/** Brings every form of input to one. The edges themselves are not yet checked. */
export function listInput<L extends Label>(input: GraphInput<L>): { vertices: Iterable<L>; edges: readonly Edge<L>[] } {
  if (isIterable(input)) return { vertices: [], edges: toArray(input) };
  if (typeof input === "object" && input !== null) {
    if ("forEachEdge" in input) {
      const edges: Edge<L>[] = [];
      input.forEachEdge((_key, attributes, source, target) => {
        edges.push([source, target, attributes.weight ?? 1]);
      });
      return { vertices: input.nodes(), edges };
    }
    const { vertices = [], edges } = input;
    if (isIterable(vertices) && isIterable(edges)) return { vertices, edges: toArray(edges) };
  }
  throw new InputError("bad-input", `expected a list of [u, v, weight] edges, and got ${quote(input)}`);
}

function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.iterator in value;
}

function toArray<Item>(items: Iterable<Item>): readonly Item[] {
  return Array.isArray(items) ? items : Array.from(items);
}
