import type { Label } from "@bvn/graph";
import { quote } from "@bvn/internal/text";
import { FormatError, overLimit, type Place } from "../error";
import { findEnds, findWeights } from "../headings";
import type { GraphFile, ReadOptions } from "../input";
import { LIMITS } from "../limits";
import { NumberReader } from "../numbers";
import { numberedPlaces } from "../places";
import { Vertices } from "../vertices";
import { countOf, joinWords } from "../words";
import { isArray, isObject, type Json, JsonGroup, JsonNumber } from "./parse";

type Parts = readonly [source: Json | undefined, target: Json | undefined, weight: Json | undefined];

/** Where among an object's keys the ends stand, and the keys that could be the weight. */
interface KeyLayout {
  readonly ends?: number[];
  readonly weights: number[];
}

/** Reads edges that are `[u, v, weight]` or objects, with the list of nodes that NetworkX and graphology add. */
export function readJsonGraph(list: JsonGroup, nodes: JsonGroup | undefined, options: ReadOptions): GraphFile {
  const count = list.values.length;
  if (count === 0) throw new FormatError("empty", "the list of edges is empty", [{ line: list.line }]);
  if (count > LIMITS.edges) throw overLimit(LIMITS.edges, "edge", [{ line: list.line }]);
  const placeOf = numberedPlaces(linesOf(list), "edge");
  const partsOf = edgeSplitter(options.columns);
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
  const edges: GraphFile["edges"] = [];
  const weights: string[] = [];
  let unweighted = 0;
  list.values.forEach((value, edge) => {
    const [source, target, weight] = partsOf(value, placeOf(edge));
    edges.push([readEnd(source, edge), readEnd(target, edge), 1]);
    if (weight === undefined) unweighted++;
    weights.push(weight === undefined ? "1" : textOf(weight));
  });
  const chosenWeight = options.columns?.[2];
  if (chosenWeight !== undefined && unweighted === count) {
    throw new FormatError("malformed", `no edge has ${quote(chosenWeight)}`, [], "check --columns against the file");
  }
  const remedy = isObject(list.values[0]) ? "; --columns source,target,KEY takes it from another key" : "";
  const notes =
    unweighted > 0 ? [`no weight is given for ${countOf(unweighted, "edge")}, so each weighs 1${remedy}`] : [];
  const decimal = options.decimal ?? "point";
  const numbers = new NumberReader({ count, cellAt: (edge) => weights[edge], placeOf, decimal, notes });
  for (let edge = 0; edge < count; edge++) edges[edge][2] = numbers.read(edge);
  return { kind: "graph", vertices: vertices.labels, edges, notes, placeOf };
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

function readNodes(nodes: JsonGroup, vertices: Vertices): Label[] {
  const placeOf = numberedPlaces(linesOf(nodes), "node");
  return nodes.values.map((node, at) => {
    const id = isObject(node) ? (node.get("id") ?? node.get("key") ?? node.get("name") ?? at) : node;
    const label = labelOf(id, placeOf(at));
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

/** Makes the function that takes an edge apart. Edges mostly share their keys, so those are looked up once. */
function edgeSplitter(columns: readonly string[] | undefined): (edge: Json, place: Place) => Parts {
  const layouts = new Map<readonly string[], KeyLayout>();
  const layoutOf = (keys: readonly string[]): KeyLayout => {
    let layout = layouts.get(keys);
    if (!layout) {
      const chosen = columns?.map((column) => keys.indexOf(column));
      const weights = chosen ? chosen.slice(2).filter((at) => at >= 0) : findWeights(keys);
      layout = { ends: chosen ?? findEnds(keys), weights };
      if (layouts.size > 16) layouts.clear();
      layouts.set(keys, layout);
    }
    return layout;
  };
  const weightOf = (attributes: Json | undefined, place: Place): Json | undefined => {
    if (!isObject(attributes)) return attributes;
    const { weights } = layoutOf(attributes.keys);
    if (weights.length <= 1) return attributes.values[weights[0]];
    const names = weights.map((at) => quote(attributes.keys[at]));
    const remedy = "choose with --columns source,target,WEIGHT";
    throw new FormatError("ambiguous", `the weight could be ${joinWords(names, "or")}`, [place], remedy);
  };
  return (edge, place) => {
    if (isArray(edge) && (edge.values.length === 2 || edge.values.length === 3)) {
      return [edge.values[0], edge.values[1], weightOf(edge.values[2], place)];
    }
    const ends = isObject(edge) ? layoutOf(edge.keys).ends : undefined;
    if (!isObject(edge) || !ends) {
      const reason = 'an edge must be [u, v, weight], or an object with a "source" and a "target"';
      throw new FormatError("malformed", reason, [place]);
    }
    const own = weightOf(edge, place);
    return [
      edge.values[ends[0]],
      edge.values[ends[1]],
      own === undefined ? weightOf(edge.get("attributes"), place) : own,
    ];
  };
}
