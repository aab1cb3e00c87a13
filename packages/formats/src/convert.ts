import type { Label } from "@bvn/graph";
import type { GraphFile, MatrixFile, Reading, ReadOptions } from "./input";

/** Keeps the readings of the kind that the user asks for, or converts the others if there is none. */
export function readingsAs(readings: readonly Reading[], as: NonNullable<ReadOptions["as"]>): Reading[] {
  const graph = readings.find(({ input }) => input.kind === "graph");
  const matrices = readings.filter(({ input }) => input.kind === "matrix");
  if (as === "graph") {
    const isMatrixMeant = ({ input }: Reading): boolean => input.kind === "matrix" && isAdjacency(input, graph);
    if (graph && !matrices.some(isMatrixMeant)) {
      if (graph.isFarFetched) graph.input.notes.push("read as an edge list, as the matrix is not symmetric");
      return [graph];
    }
    return matrices.map((each) => (each.input.kind === "matrix" ? { ...each, input: toGraph(each.input) } : each));
  }
  if (matrices.length > 0 || graph?.input.kind !== "graph") return matrices;
  const undirected = {
    input: toMatrix(graph.input, true),
    description: "undirected edges",
    likely: as === "symmetric",
  };
  if (as === "symmetric") return [undirected];
  return [{ input: toMatrix(graph.input, false), description: "edges from rows to columns", likely: true }, undirected];
}

/** Whether a matrix is symmetric or strictly triangular, where its rows would make poor edges. */
function isAdjacency({ entries }: MatrixFile, asEdges: Reading | undefined): boolean {
  const arePoorEdges = !asEdges?.likely || asEdges.isFarFetched === true;
  const sides = new Set(entries.map(([row, column]) => Math.sign(row - column)));
  if (sides.size === 1 && !sides.has(0)) return arePoorEdges;
  const written = new Set(entries.map((entry) => entry.join(" ")));
  const isSymmetric = entries.every(([row, column, value]) => written.has(`${column} ${row} ${value}`));
  // With nothing on the diagonal, such rows would give one pair twice.
  return isSymmetric && (arePoorEdges || !sides.has(0));
}

/** The graph that has `matrix` for its adjacency matrix. Unnamed vertices are numbered from 1, as rows are in files. */
function toGraph(matrix: MatrixFile): GraphFile {
  const { order, entries, rowNames, columnNames, notes } = matrix;
  const numbers = (): string[] => Array.from({ length: order }, (_, row) => String(row + 1));
  const rows = rowNames ?? columnNames ?? numbers();
  const columns = columnNames ?? rows;
  const valueAt = new Map(entries.map(([row, column, value]) => [`${rows[row]}\n${columns[column]}`, value]));
  // An entry that only mirrors another is left out, or summing repeated pairs would count it twice.
  const kept = entries.flatMap(([row, column, value], position) =>
    rows[row] > columns[column] && valueAt.get(`${columns[column]}\n${rows[row]}`) === value ? [] : [position],
  );
  return {
    kind: "graph",
    vertices: [...new Set([...rows, ...columns])],
    edges: kept.map((position) => [rows[entries[position][0]], columns[entries[position][1]], entries[position][2]]),
    notes,
    placeOf: (position) => matrix.placeOf(kept[position]),
  };
}

/** The matrix whose entries are the edges, each of them in both directions if `isUndirected`. */
function toMatrix(graph: GraphFile, isUndirected: boolean): MatrixFile {
  const { vertices, edges, notes } = graph;
  const sources = new Set(edges.map(([source]) => source));
  const targets = new Set(edges.map(([, target]) => target));
  const isTwoSided = !isUndirected && sources.size === targets.size && !edges.some(([, target]) => sources.has(target));
  const hasTwoSides = isTwoSided && 2 * sources.size === vertices.length;
  const rows = indexOf(hasTwoSides ? [...sources] : vertices);
  const columns = hasTwoSides ? indexOf([...targets]) : rows;
  const order = rows.size;
  const entries: MatrixFile["entries"] = edges.map(([u, v, weight]) => [rows.get(u) ?? 0, columns.get(v) ?? 0, weight]);
  const origins = edges.map((_, position) => position);
  if (isUndirected) {
    const given = new Map(entries.map(([row, column, value]) => [row * order + column, value]));
    for (let position = 0; position < edges.length; position++) {
      const [row, column, value] = entries[position];
      if (given.has(column * order + row)) continue;
      entries.push([column, row, value]);
      origins.push(position);
    }
  }
  return {
    kind: "matrix",
    order,
    entries,
    rowNames: Array.from(rows.keys(), String),
    columnNames: Array.from(columns.keys(), String),
    notes: [...notes],
    placeOf: (position) => graph.placeOf(origins[position]),
  };
}

/** Numbers labels in order of appearance, or by value if they are all whole numbers. */
function indexOf(labels: readonly Label[]): Map<Label, number> {
  const areNumbers = labels.every((label) => /^\d+$/.test(String(label)));
  const ordered = areNumbers ? [...labels].sort((left, right) => Number(left) - Number(right)) : labels;
  return new Map(ordered.map((label, index) => [label, index]));
}
