import { quote } from "@bvn/internal/text";
import { FormatError, overLimit, type Place } from "../error";
import { findWeights } from "../headings";
import type { GraphFile, ReadOptions } from "../input";
import { LIMITS } from "../limits";
import { isNumber, NumberReader } from "../numbers";
import { placesOnLines } from "../places";
import { Vertices } from "../vertices";
import { countOf, joinWords } from "../words";
import type { EdgeLayout } from "./edge-layout";
import type { Table } from "./table";

/** A key and its value in an attribute dictionary, as NetworkX's `write_edgelist` prints it. */
const ATTRIBUTE = /['"]([^'"]*)['"]: *(?:np\.\w+\()?['"]?([^,'")}]*)/g;

/** Reads the edges of a table. Labels stay text. */
export function readEdgeList(table: Table, layout: EdgeLayout, options: ReadOptions): GraphFile {
  const { firstRow, source, target, weight } = layout;
  const count = table.rowCount - firstRow;
  if (count === 0) throw new FormatError("empty", "there are no edges below the header", [table.place(firstRow - 1)]);
  if (count > LIMITS.edges) throw overLimit(LIMITS.edges, "edge");
  const notes = [...layout.notes];
  const placeOf = placesOnLines(Int32Array.from(table.lines).subarray(firstRow));
  const unweighted = new Set<number>();
  const cellAt = (edge: number): string => {
    const cell = weight === undefined ? "1" : table.cell(firstRow + edge, weight);
    const written = cell[0] === "{" && cell.endsWith("}") ? weightAmong(cell, placeOf(edge)) : cell;
    if (written === undefined) unweighted.add(edge);
    return written ?? "1";
  };
  const semicolons = table.separator === ";";
  const numbers = new NumberReader({ count, cellAt, placeOf, decimal: options.decimal, semicolons, notes });
  const vertices = new Vertices();
  const edges: GraphFile["edges"] = [];
  for (let row = firstRow; row < table.rowCount; row++) {
    checkRow(table, layout, row);
    const u = vertices.add(table.cell(row, source));
    const v = vertices.add(table.cell(row, target));
    edges.push([u, v, numbers.read(row - firstRow)]);
  }
  if (weight === undefined) notes.push("there are no weights, so every edge weighs 1");
  if (unweighted.size > 0) notes.push(`no weight is given for ${countOf(unweighted.size, "edge")}, so each weighs 1`);
  if (firstRow === 0 && !layout.isNamed && isStray(edges, vertices.labels)) {
    notes.push(`line ${table.lines[0]}: read as an edge; if it is a title or a header, start it with #`);
  }
  const lost = table.tightComments.find(({ cells }) =>
    weight === undefined ? cells.length === 2 : cells.length <= layout.width && isNumber(cells[weight] ?? ""),
  );
  if (lost) notes.push(`line ${lost.line}: skipped as a comment; if it is an edge, put its first label in quotes`);
  return { kind: "graph", vertices: vertices.labels, edges, notes, placeOf };
}

function weightAmong(dictionary: string, place: Place): string | undefined {
  const attributes = [...dictionary.matchAll(ATTRIBUTE)];
  if (attributes[0]?.[1] === "weight") return attributes[0][2];
  const claims = findWeights(attributes.map(([, key]) => key)).map((at) => attributes[at]);
  if (claims.length <= 1) return claims[0]?.[2];
  const names = claims.map(([, key]) => quote(key));
  throw new FormatError("ambiguous", `the weight could be ${joinWords(names, "or")}`, [place], 'call it "weight"');
}

/** Whether the first edge joins two words that never come again, in a graph where that stands out. */
function isStray(edges: GraphFile["edges"], labels: GraphFile["vertices"]): boolean {
  const ends = edges[0].slice(0, 2);
  const isWord = (label: unknown): boolean => /^\D{2}/.test(String(label));
  if (edges.length < 2 || !ends.every(isWord)) return false;
  if (edges.some(([u, v], at) => at > 0 && (ends.includes(u) || ends.includes(v)))) return false;
  return labels.length < 2 * edges.length || !labels.slice(2).some(isWord);
}

function checkRow(table: Table, { width, source, target, weight }: EdgeLayout, row: number): void {
  if (table.filledWidth(row) > width) {
    const reason = `the row has ${countOf(table.filledWidth(row), "cell")}, and ${width} were expected`;
    const remedy = `put quotes round a cell that holds ${table.separator === " " ? "a space" : "the separator"}`;
    throw new FormatError("malformed", reason, [table.place(row)], remedy);
  }
  let missing: string | undefined;
  if (table.cell(row, source) === "") missing = "the first vertex";
  else if (table.cell(row, target) === "") missing = "the second vertex";
  else if (weight !== undefined && table.cell(row, weight) === "") missing = "the weight";
  if (missing) {
    const remedy = "complete the edge, or start the line with # to skip it";
    throw new FormatError("malformed", `${missing} is missing`, [table.place(row)], remedy);
  }
}
