import { edgesBesideMatrix, edgesForLackOfMatrix, surelyEdges } from "../bare-edges";
import { readDense } from "../dense";
import { FormatError, notSquareReason } from "../error";
import type { MatrixFile, Reading, ReadOptions } from "../input";
import { isValue } from "../numbers";
import { countOf } from "../words";
import { linesOf, readJsonGraph, textOf } from "./graph";
import { isArray, isObject, type Json, type JsonGroup, parseJson } from "./parse";

/** Whether text opens as JSON does, and not as a row whose first label is in brackets. */
export function isJson(text: string): boolean {
  const start = text.slice(0, 4_096).replace(/^[ \t]*(?:\/\/|#|```).*/gm, "");
  return /^\s*(?:\{\s*(?:["'}]|$)|\[\s*(?:[[\]{]|$))/.test(start);
}

/** The ways to read JSON: edge triples, matrix rows, NetworkX's node-link form or graphology's export. */
export function readJson(text: string, options: ReadOptions): Reading[] {
  const root = parseJson(text);
  if (isArray(root)) return readArray(root, options);
  if (!isObject(root)) throw unknownShape(1);
  const edges = root.get("edges") ?? root.get("links");
  const rows = root.get("rows") ?? root.get("matrix");
  if (isArray(edges)) {
    const nodes = root.get("nodes") ?? root.get("vertices");
    const graph = readJsonGraph(edges, isArray(nodes) ? nodes : undefined, options);
    const settings = root.get("options");
    if (root.get("directed") === true || (isObject(settings) && settings.get("type") === "directed")) {
      if (options.as !== "permutation") graph.notes.push("directions were ignored; --as permutation keeps them");
    }
    return [surelyEdges(graph)];
  }
  if (isArray(rows)) return [{ input: readRows(rows, options), description: "a matrix", likely: true }];
  if (root.get("terms") !== undefined || root.get("refusal") !== undefined) {
    throw new FormatError(
      "unsupported",
      "this is a result, not a graph or a matrix",
      [],
      "give the file it was made from",
    );
  }
  throw unknownShape(root.line);
}

function readArray(list: JsonGroup, options: ReadOptions): Reading[] {
  const [first] = list.values;
  const width = isArray(first) ? first.values.length : 0;
  const isCell = (value: Json): boolean => isValue(textOf(value));
  const isSquare = list.values.every((row) => isArray(row) && row.values.length === list.values.length);
  const isNumeric = isArray(first) && first.values.every(isCell);
  if (isArray(first) && (width === 1 || (width > 3 && (isNumeric || isSquare)))) {
    return [{ input: readRows(list, options), description: "a matrix", likely: true }];
  }
  const asMatrix = (): Reading => ({
    input: readRows(list, options),
    description: `a ${width}×${width} matrix`,
    likely: true,
  });
  const rows = width > 0 && isSquare ? list.values.filter(isArray) : [];
  const isMatrix = rows.length > 0 && rows.every((row) => row.values.every(isCell));
  if (isMatrix && rows.some((row) => row.values.includes(null))) return [asMatrix()];
  const graph = readJsonGraph(list, undefined, options);
  if (width === 0) return [surelyEdges(graph)];
  if (!isSquare) return [edgesForLackOfMatrix(graph, notSquareReason(list.values.length, width), options.as)];
  const edges = edgesBesideMatrix(graph, width === 3);
  // A matrix with one bad cell must not pass for a list of oddly named vertices.
  const isFaultyMatrix = edges.isFarFetched ? options.as !== "graph" : !edges.likely && isNumeric;
  return isMatrix || isFaultyMatrix ? [edges, asMatrix()] : [edges];
}

function readRows(list: JsonGroup, { decimal = "point" }: ReadOptions): MatrixFile {
  const order = list.values.length;
  if (order === 0) throw new FormatError("empty", "the matrix has no rows", [{ line: list.line }]);
  const lines = linesOf(list);
  const rows = list.values.map((row, at) => {
    if (isArray(row) && row.values.length === order) return row.values;
    const found = isArray(row) ? `has ${countOf(row.values.length, "entry")}` : "is not an array";
    const reason = `a matrix must be square, and of its ${countOf(order, "row")} this one ${found}`;
    throw new FormatError("malformed", reason, [{ line: lines[at], within: `row ${at + 1}` }]);
  });
  // `null` is not taken for zero: it is what JavaScript and pandas write for NaN.
  return readDense(lines, (row, column) => textOf(rows[row][column]), { decimal, notes: [] });
}

function unknownShape(line: number): FormatError {
  const remedy = 'give an array of [u, v, weight], an array of rows, or an object with "edges" or "links"';
  return new FormatError("unsupported", "this JSON holds neither a graph nor a matrix", [{ line }], remedy);
}
