import { warnOnce } from "@bvn/internal/options";
import { quote } from "@bvn/internal/text";
import { weightAttributes } from "@bvn/internal/weight-names";
import type { RationalLike } from "@bvn/rational";
import { InputError } from "./error";

/** A vertex's name. It comes back as given, so `1` and `"1"` are two vertices. */
export type Label = string | number;

/** `[u, v, weight]`. The weight may be left out only where a function says so. */
export type Edge<L extends Label = Label> = readonly [u: L, v: L, weight?: RationalLike];

/** An edge as an object, as node-link data has it. */
export interface EdgeObject<L extends Label = Label> {
  readonly source: L;
  readonly target: L;
  readonly weight?: RationalLike;
}

/** TypeScript takes `[["a", "b", 1]]` in a variable for plain arrays, so those are let in, and checked when read. */
type ListedEdge<L extends Label> = Edge<L> | EdgeObject<L> | readonly RationalLike[];

/** The part of a graphology graph that is read. An edge's weight is its `weight`, or else its one number, or 1. */
export interface GraphologyGraph<L extends Label = string> {
  nodes(): L[];
  forEachEdge(visit: (key: string, attributes: { weight?: RationalLike }, source: L, target: L) => void): void;
}

/** Edges; or edges with a list of vertices, which may name some that have no edge; or a graphology graph. */
export type GraphInput<L extends Label = Label> =
  | Iterable<ListedEdge<L>>
  | { readonly vertices?: Iterable<L>; readonly edges: Iterable<ListedEdge<L>> }
  | GraphologyGraph<L>;

const NOT_WEIGHTS = /^(id|key|index)$/;

/** Brings every form of input to one. The edges themselves are not yet checked. */
export function listInput<L extends Label>(input: GraphInput<L>): { vertices: Iterable<L>; edges: readonly Edge<L>[] } {
  if (isIterable(input)) return { vertices: [], edges: toTriples(toArray(input)) };
  if (typeof input === "object" && input !== null) {
    if ("forEachEdge" in input) return { vertices: input.nodes(), edges: graphologyEdges(input) };
    const { vertices = [], edges } = input;
    if (isIterable(vertices) && isIterable(edges)) return { vertices, edges: toTriples(toArray(edges)) };
  }
  throw new InputError("bad-input", `expected a list of [u, v, weight] edges, and got ${quote(input)}`);
}

/** Finds the weights as `@bvn/formats` finds those of the graph's export. */
function graphologyEdges<L extends Label>(graph: GraphologyGraph<L>): Edge<L>[] {
  const listed: [L, L, Readonly<Record<string, RationalLike | undefined>>][] = [];
  const isMulti = "multi" in graph && graph.multi === true;
  graph.forEachEdge((_key, attributes, source, target) => {
    // `b a` after `a b` would pass for the same edge.
    listed.push(isMulti && source > target ? [target, source, attributes] : [source, target, attributes]);
  });
  const isNumeric = new Map<string, boolean>();
  for (const [, , attributes] of listed.every(([, , { weight }]) => weight !== undefined) ? [] : listed) {
    for (const [name, value] of Object.entries(attributes))
      isNumeric.set(name, isNumeric.get(name) || typeof value === "number");
  }
  const names = weightAttributes(isNumeric).filter((name) => isNumeric.get(name));
  if (names.length > 1)
    warnOnce(`the weight could be ${names.map(quote).join(" or ")}, so edges with no "weight" weigh 1`);
  const name = names.length === 1 ? names[0] : "weight";
  return listed.map(([source, target, attributes]) => [source, target, attributes.weight ?? attributes[name] ?? 1]);
}

function toTriples<L extends Label>(edges: readonly ListedEdge<L>[]): readonly Edge<L>[] {
  let arrayCount = 0;
  while (arrayCount < edges.length && Array.isArray(edges[arrayCount])) arrayCount++;
  const triples =
    arrayCount < edges.length
      ? edges.map((edge, position) => (isEdgeObject(edge) ? toTriple(edge, position) : edge))
      : edges;
  return triples as readonly Edge<L>[];
}

function isEdgeObject<L extends Label>(edge: ListedEdge<L>): edge is EdgeObject<L> {
  return !Array.isArray(edge) && typeof edge === "object" && edge !== null && "source" in edge && "target" in edge;
}

function toTriple<L extends Label>(edge: EdgeObject<L>, position: number): Edge<L> {
  const { source, target, weight, ...others } = edge;
  if (weight !== undefined) return [source, target, weight];
  // A default weight in place of a number under another name would answer another question.
  const [name] =
    Object.entries(others).find(([key, value]) => typeof value === "number" && !NOT_WEIGHTS.test(key)) ?? [];
  if (name === undefined) return [source, target];
  throw new InputError("bad-weight", `the edge has no "weight", but it has ${quote(name)}`, [position]);
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.iterator in value;
}

export function toArray<Item>(items: Iterable<Item>): readonly Item[] {
  return Array.isArray(items) ? items : Array.from(items);
}
