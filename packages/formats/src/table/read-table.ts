import { edgesBesideMatrix, edgesForLackOfMatrix, surelyEdges } from "../bare-edges";
import { readDense } from "../dense";
import { FormatError } from "../error";
import type { Reading, ReadOptions } from "../input";
import { isNumber } from "../numbers";
import { findEdgeLayout } from "./edge-layout";
import { readEdgeList } from "./edge-list";
import { findMatrixLayouts } from "./matrix-layout";
import { commonest, type MatrixLayout, Table } from "./table";

const EDGE_LIST_EXTENSIONS: readonly string[] = ["edges", "edgelist", "el", "ncol"];

/** The ways to read a table: as an edge list, a dense matrix, or both. Throws if there is none. */
export function readTable(text: string, extension: string, options: ReadOptions): Reading[] {
  const table = new Table(text, extension);
  if (table.rowCount === 0) {
    const remedy = table.tightComments.length > 0 ? "put quotes round a label that starts with # or %" : undefined;
    throw new FormatError("empty", "the file has only comments and blank rows", [], remedy);
  }
  const wantsMatrix = options.as === "symmetric" || options.as === "permutation";
  const layout = attempt(() => findEdgeLayout(table, options.columns));
  const graph = layout instanceof FormatError ? layout : attempt(() => readEdgeList(table, layout, options));
  const isNamed = layout instanceof FormatError ? layout.code === "ambiguous" : layout.isNamed;
  if (isNamed || options.columns || (EDGE_LIST_EXTENSIONS.includes(extension) && !wantsMatrix)) {
    if (graph instanceof FormatError) throw graph;
    return [surelyEdges(graph)];
  }

  const layouts = attempt(() => findMatrixLayouts(table));
  if (layouts instanceof FormatError) {
    if (graph instanceof FormatError) throw wantsMatrix || (isWide(table) && isNumeric(table)) ? layouts : graph;
    return [edgesForLackOfMatrix(graph, layouts.reason, options.as)];
  }

  const attempts = layouts.map((each) => attempt(() => readMatrix(table, each, options)));
  const matrices = attempts.filter((matrix): matrix is Reading => !(matrix instanceof FormatError));
  if (graph instanceof FormatError) {
    if (matrices.length > 0) return matrices;
    throw isWide(table) || isNumeric(table) ? attempts[0] : graph;
  }
  const edges = edgesBesideMatrix(graph, !(layout instanceof FormatError) && layout.weight !== undefined);
  if (matrices.length > 0) return hasEmptyCorner(table, layouts) ? matrices : [edges, ...matrices];
  // A matrix with one bad cell must not pass for a list of oddly named vertices.
  if (wantsMatrix || (!edges.likely && options.as !== "graph")) throw attempts[0];
  return [edges];
}

/** Whether the header leaves the cell above the row names empty, as that of an edge list would not. */
function hasEmptyCorner(table: Table, layouts: readonly MatrixLayout[]): boolean {
  return layouts.some(
    ({ rows, rowNames, columnNames, likely }) => likely && rowNames && columnNames && table.cell(rows[0] - 1, 0) === "",
  );
}

function readMatrix(table: Table, layout: MatrixLayout, { decimal }: ReadOptions): Reading {
  const { rows, columns, rowNames, columnNames, likely, notes } = layout;
  const matrix = readDense(
    rows.map((row) => table.lines[row]),
    (row, column) => table.cell(rows[row], columns[column]),
    { decimal, semicolons: table.separator === ";", notes },
  );
  const input = { ...matrix, ...(rowNames && { rowNames }), ...(columnNames && { columnNames }) };
  const names = rowNames || columnNames ? " with names" : "";
  return { input, description: `a ${matrix.order}×${matrix.order} matrix${names}`, likely };
}

/** Whether most rows have more cells than an edge. */
function isWide(table: Table): boolean {
  return commonest(table, 0, (row) => table.width(row)) > 3;
}

/** Whether the last row is mostly numbers, but for a name at its start. */
function isNumeric(table: Table): boolean {
  const cells = table.row(table.rowCount - 1).slice(1);
  return cells.filter((cell) => cell === "" || isNumber(cell)).length > (2 * cells.length) / 3;
}

/** A fault under one reading is no fault of the file until the other readings fail too. */
function attempt<Result>(read: () => Result): Result | FormatError {
  try {
    return read();
  } catch (error) {
    if (error instanceof FormatError && error.code !== "limit") return error;
    throw error;
  }
}
