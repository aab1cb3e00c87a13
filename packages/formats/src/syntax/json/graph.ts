import type { Label } from "@bvn/graph";
import { quote } from "@bvn/internal/text";
import { type Attributes, attributeWeights } from "../../cells/attributes";
import { directionOf, findEnds } from "../../cells/headings";
import { NumberReader } from "../../cells/numbers";
import { numberedPlaces } from "../../cells/places";
import { Vertices } from "../../cells/vertices";
import { FormatError, overLimit, type Place } from "../../error";
import type { PairList, Question } from "../../layout/layout";
import { LIMITS } from "../../limits";
import { isArray, isObject, type Json, JsonGroup, JsonNumber } from "./parse";

const WEIGHT_ALONE: readonly string[] = ["weight"];
const NO_ATTRIBUTES: Attributes = { keys: [], valueAt: () => "" };

/** Reads edges that are `[u, v, weight]` or objects, with the list of nodes that NetworkX and graphology add. */
export function readJsonGraph(
  list: JsonGroup,
  nodes: JsonGroup | undefined,
  { columns, decimal = "point" }: Question,
): PairList {
  const count = list.values.length;
  if (count === 0) throw new FormatError("empty", "the list of edges is empty", [{ line: list.line }]);
  if (count > LIMITS.edges) throw overLimit(LIMITS.edges, "edge", [{ line: list.line }]);
  const placeOf = numberedPlaces(linesOf(list), "edge");
  const shapes = new EdgeShapes(columns);
  const vertices = new Vertices();
  const listed = nodes ? readNodes(nodes, vertices) : [];
  const hasNamesOnly = listed.length > 0 && listed.every((label) => typeof label === "string");
  const readEnd = (value: Json | undefined, edge: number): Label => {
    // D3, and NetworkX before version 2, refer to a node by its place in the list.
    if (hasNamesOnly && typeof value === "number" && !vertices.has(String(value)) && value in listed)
      return listed[value];
    const label = labelOf(value, placeOf(edge));
    if (listed.length === 0 || vertices.has(label)) return vertices.add(label);
    if (vertices.has(String(label))) return vertices.add(String(label));
    throw new FormatError("malformed", `the vertex ${quote(label)} is not in the list of nodes`, [placeOf(edge)]);
  };
  const items = list.values.map((value, edge) => {
    const item = isObject(value) && isObject(value.get("data")) && value.keys.length <= 2 ? value.get("data") : value;
    if (item instanceof JsonGroup && shapes.endsOf(item)) return item;
    throw new FormatError("malformed", 'an edge must be [u, v, weight], or an object with a "source" and a "target"', [
      placeOf(edge),
    ]);
  });
  const edges = items.map((item, edge): PairList["edges"][number] => {
    const [source, target] = shapes.endsOf(item) ?? [];
    return [readEnd(item.values[source ?? 0], edge), readEnd(item.values[target ?? 1], edge), 1];
  });
  const [source, target] = (shapes.endsOf(items[0]) ?? []).map((at) => items[0].keys?.[at]);
  const account = { details: ["in JSON"], omissions: [], notes: [] };
  const attributesOf = (edge: number): Attributes =>
    columns?.length === 2 && items[edge].keys ? NO_ATTRIBUTES : shapes.attributesOf(items[edge]);
  const chosen = items[0].keys || isObject(items[0].values[2]) ? columns?.[2] : undefined;
  const weights = attributeWeights(
    { count, attributesOf, placeOf, chosen, ends: `${source ?? 1},${target ?? 2}` },
    account.notes,
  );
  const numbers = new NumberReader({ count, cellAt: (edge) => weights[edge], placeOf, decimal, notes: account.notes });
  for (let edge = 0; edge < count; edge++) edges[edge][2] = numbers.read(edge);
  return {
    kind: "list",
    vertices: vertices.labels,
    edges,
    placeOf,
    direction: directionOf(source ?? "", target ?? ""),
    ...account,
  };
}

/** The line of each item of an array, as nearly as it is known. */
export function linesOf(list: JsonGroup): number[] {
  return list.values.map((value) => (value instanceof JsonGroup ? value.line : list.line));
}

/** A value as a cell would hold it. */
export function textOf(value: Json): string {
  if (value instanceof JsonGroup) return value.keys ? "{…}" : "[…]";
  return value instanceof JsonNumber ? value.text : String(value).trim();
}

/** A node's label, given the node and its place in the list. */
export function idOf(node: Json, at: number): Json {
  if (!isObject(node)) return node;
  const data = node.get("data");
  return node.get("id") ?? node.get("key") ?? node.get("name") ?? (isObject(data) ? idOf(data, at) : at);
}

function readNodes(nodes: JsonGroup, vertices: Vertices): Label[] {
  const placeOf = numberedPlaces(linesOf(nodes), "node");
  return nodes.values.map((node, at) => {
    const label = labelOf(idOf(node, at), placeOf(at));
    if (vertices.has(label))
      throw new FormatError("malformed", `the node ${quote(label)} is listed twice`, [placeOf(at)]);
    return vertices.add(label);
  });
}

/** Small integers stay numbers. Other numbers become their text, and NetworkX's tuples become `(0, 1)`. */
function labelOf(value: Json | undefined, place: Place): Label {
  if (typeof value === "string" || typeof value === "number") return value;
  if (value instanceof JsonNumber) return value.text;
  if (isArray(value)) return `(${value.values.map((part) => labelOf(part, place)).join(", ")})`;
  const found = value === undefined ? "missing" : textOf(value);
  throw new FormatError("malformed", `a vertex must be a string or a number, and this one is ${found}`, [place]);
}

/** Takes edges apart. They mostly share their keys, so those are looked up once. */
class EdgeShapes {
  private keys: readonly string[] = [];
  private ends: number[] | undefined;
  /** The places of the other values, and their keys. */
  private others: number[] = [];
  private otherKeys: string[] = [];

  constructor(private readonly columns: readonly string[] | undefined) {}

  endsOf({ keys, values }: JsonGroup): readonly number[] | undefined {
    if (!keys) return values.length === 2 || values.length === 3 ? FIRST_TWO : undefined;
    if (keys !== this.keys) {
      const chosen = this.columns?.slice(0, 2).map((column) => keys.indexOf(column));
      this.keys = keys;
      this.ends = chosen?.includes(-1) ? undefined : (chosen ?? findEnds(keys));
      this.others = [...keys.keys()].filter((at) => !this.ends?.includes(at));
      this.otherKeys = this.others.map((at) => keys[at]);
    }
    return this.ends;
  }

  attributesOf(edge: JsonGroup): Attributes {
    const inner = edge.keys ? edge.get("attributes") : edge.values[2];
    if (!edge.keys && !isObject(inner))
      return inner === undefined ? NO_ATTRIBUTES : { keys: WEIGHT_ALONE, valueAt: () => textOf(inner) };
    const hasOwnWeight = edge.keys?.includes("weight");
    if (isObject(inner) && !hasOwnWeight) return { keys: inner.keys, valueAt: (at) => textOf(inner.values[at]) };
    this.endsOf(edge);
    const { others, otherKeys } = this;
    return { keys: otherKeys, valueAt: (at) => textOf(edge.values[others[at]]) };
  }
}

const FIRST_TWO: readonly number[] = [0, 1];
