import { findEnds } from "../../cells/headings";
import { isValue } from "../../cells/numbers";
import { RowsTable } from "../../cells/table";
import { FormatError } from "../../error";
import { type Layout, type PairList, type Question, soleLayout } from "../../layout/layout";
import { layoutsOf } from "../../layout/layouts";
import { nestedLayouts, recordsFrame, splitFrame } from "./frames";
import { idOf, linesOf, readJsonGraph, textOf } from "./graph";
import { isArray, isObject, type Json, JsonGroup, parseJson } from "./parse";

/** Whether text opens as JSON does, and not as a row whose first label is in brackets. */
export function isJson(text: string): boolean {
  const start = text.slice(0, 4_096).replace(/^[ \t]*(?:\/\/|#|```).*/gm, "");
  return /^\s*(?:\{\s*(?:["'}]|\d+: |$)|\[\s*(?:[[\]{(]|$)|\["[^\n]*\]\n\[)/.test(start);
}

/** The layouts of JSON: edges, rows, node-link data in its several dialects, or a data frame. */
export function jsonLayouts(text: string, question: Question, { notes }: { notes: string[] }): Layout[] {
  const root = parseJson(text);
  if (isArray(root)) return arrayLayouts(root, question);
  if (!isObject(root)) throw unknownShape(1);
  const elements = root.get("elements");
  const graph = isObject(elements) ? elements : root;
  const nodes = graph.get("nodes") ?? graph.get("vertices");
  const edges = graph.get("edges") ?? graph.get("links") ?? fromAdjacency(graph.get("adjacency"), nodes);
  if (isArray(edges))
    return soleLayout(declared(readJsonGraph(edges, isArray(nodes) ? nodes : undefined, question), root));
  const [rows, columns, data] = [root.get("rows") ?? root.get("matrix"), root.get("columns"), root.get("data")];
  if (isArray(rows)) return arrayLayouts(rows, { ...question, layout: question.layout ?? "grid" });
  if (isArray(data) && isArray(columns)) return layoutsOf(splitFrame(columns, root.get("index"), data), question);
  if (isArray(data) && isObject(root.get("schema"))) return layoutsOf(recordsFrame(data), question);
  if (["terms", "slots", "refusal", "digest"].some((key) => root.get(key) !== undefined)) {
    throw new FormatError(
      "unsupported",
      "this is a result, not a graph or a matrix",
      [],
      "give the file it was made from",
    );
  }
  const isNested = root.values.length > 0 && root.values.every((value) => value instanceof JsonGroup);
  const inner = isNested ? root.values.flatMap((value) => (value instanceof JsonGroup ? value.values : [])) : [];
  if (inner.length === 0) return arrayOfOne(root, question);
  if (inner.every(isObject)) return soleLayout(readJsonGraph(fromNestedAttributes(root), keysAsNodes(root), question));
  if (root.values.every(isArray) && inner.every((value) => root.keys.includes(textOf(value))) && !findEnds(root.keys)) {
    throw new FormatError(
      "unsupported",
      "this JSON is an adjacency list",
      [],
      "write the graph with networkx.node_link_data",
    );
  }
  return nestedLayouts(root, question, notes);
}

/** JSON Lines with one line. */
function arrayOfOne(root: JsonGroup & { keys: string[] }, question: Question): Layout[] {
  if (!findEnds(root.keys)) throw unknownShape(root.line);
  return arrayLayouts(groupOf(root.line, [root]), question);
}

function arrayLayouts(list: JsonGroup, question: Question): Layout[] {
  const [first] = list.values;
  const asEdges = (): PairList => readJsonGraph(list, undefined, question);
  if (isObject(first)) {
    const hasGroups = (question.rowGroups ?? question.columnGroups) !== undefined;
    const areEdges = (question.columns || findEnds(first.keys) || isObject(first.get("data"))) && !hasGroups;
    return areEdges ? soleLayout(asEdges()) : layoutsOf(recordsFrame(list), question);
  }
  if (!isArray(first)) return soleLayout(asEdges());
  const hasHeader =
    list.values.length > 1 &&
    first.values.length > 2 &&
    !first.values.some((value) => value instanceof JsonGroup || isValue(textOf(value)));
  const isNumeric =
    first.values.filter((value) => isValue(textOf(value)) && (value !== null || list.values.length > 1)).length >
    first.values.length / 2;
  if (!hasHeader && first.values.length <= 3 && !isNumeric && question.layout !== "grid") return soleLayout(asEdges());
  const rows = list.values.map((row) => (isArray(row) ? row.values : [row]));
  const table = new RowsTable(rows, linesOf(list), textOf, { hasHeader, decimal: "point" });
  const layouts = layoutsOf(table, {
    ...question,
    rowNames: question.rowNames ?? (isValue(table.cell(rows.length - 1, 0)) && !hasHeader ? false : undefined),
  });
  // Read as JSON, a label that is a number stays one.
  const isPlainList = ({ selectors }: Layout): boolean =>
    selectors.layout === "list" && !selectors.header && first.values.length <= 3;
  return layouts.map((layout) => (isPlainList(layout) ? { ...layout, read: asEdges } : layout));
}

/** Adds what NetworkX and graphology say of the graph as a whole. */
function declared(list: PairList, root: JsonGroup): PairList {
  const settings = root.get("options");
  const setting = (key: string): Json | undefined => (isObject(settings) ? settings.get(key) : undefined);
  const isDirected = root.get("directed") === true || setting("type") === "directed";
  const isMultigraph =
    (root.get("multigraph") === true || setting("multi") === true) && root.get("adjacency") === undefined;
  return { ...list, direction: isDirected ? "stated" : list.direction, isMultigraph };
}

/** The edges of NetworkX's `adjacency_data`, which has a list of neighbours for each node. */
function fromAdjacency(adjacency: Json | undefined, nodes: Json | undefined): JsonGroup | undefined {
  if (!isArray(adjacency) || !isArray(nodes)) return undefined;
  const edges = adjacency.values.flatMap((neighbours, at) =>
    (isArray(neighbours) ? neighbours.values : [neighbours]).map((neighbour) =>
      groupOf(adjacency.line, [
        idOf(nodes.values[at] ?? null, at),
        idOf(neighbour, -1),
        ...(isObject(neighbour) ? [neighbour] : []),
      ]),
    ),
  );
  return groupOf(adjacency.line, edges);
}

/** The edges of NetworkX's `to_dict_of_dicts`. */
function fromNestedAttributes(root: JsonGroup & { keys: string[] }): JsonGroup {
  const edges = root.values.flatMap((neighbours, at) =>
    isObject(neighbours)
      ? neighbours.keys.map((key, place) => groupOf(neighbours.line, [root.keys[at], key, neighbours.values[place]]))
      : [],
  );
  return groupOf(root.line, edges);
}

function keysAsNodes(root: JsonGroup & { keys: string[] }): JsonGroup {
  const neighbours = root.values.flatMap((value) => (isObject(value) ? value.keys : []));
  return groupOf(root.line, [...new Set([...root.keys, ...neighbours])]);
}

function groupOf(line: number, values: Json[]): JsonGroup {
  return Object.assign(new JsonGroup(line), { values });
}

function unknownShape(line: number): FormatError {
  const remedy = 'give an array of [u, v, weight], an array of rows, or an object with "edges" or "links"';
  return new FormatError("unsupported", "this JSON holds neither a graph nor a matrix", [{ line }], remedy);
}
