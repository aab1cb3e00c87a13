import { readDense } from "../dense";
import { FormatError } from "../error";
import type { Reading, ReadOptions } from "../input";
import { isNumber } from "../numbers";
import { looksLikeEdges } from "../vertices";
import { findEdgeLayout } from "./edge-layout";
import { readEdgeList } from "./edge-list";
import { findMatrixLayouts, type MatrixLayout } from "./matrix-layout";
import { commonest, Table } from "./table";

const EDGE_LIST_EXTENSIONS: readonly string[] = ["edges", "edgelist", "el", "ncol"];

/** The ways to read a table: as an edge list, a dense matrix, or both. Throws if there is none. */
export function readTable(text: string, extension: string, options: ReadOptions): Reading[] {
  const table = new Table(text, extension);
  if (table.rowCount === 0) {
    const remedy = table.tightComments.length > 0 ? "put quotes round a label that starts with # or %" : undefined;
    throw new FormatError("empty", "the file has only comments and blank rows", [], remedy);
  }
  const layout = attempt(() => findEdgeLayout(table, options.columns));
  const graph = layout instanceof FormatError ? layout : attempt(() => readEdgeList(table, layout, options));
  const wantsMatrix = options.as === "symmetric" || options.as === "permutation";
  const isEdgeList =
    options.columns !== undefined ||
    (layout instanceof FormatError ? layout.code !== "malformed" && !isWide(table) : layout.isNamed) ||
    (EDGE_LIST_EXTENSIONS.includes(extension) && !wantsMatrix);
  const layouts = isEdgeList ? undefined : attempt(() => findMatrixLayouts(table));
  const matrices = Array.isArray(layouts) ? layouts.map((each) => attempt(() => readMatrix(table, each, options))) : [];
  const readings = matrices.filter((matrix): matrix is Reading => !(matrix instanceof FormatError));
  if (!(graph instanceof FormatError)) {
    const likely = matrices.length === 0 || looksLikeEdges(graph);
    // A matrix with one bad cell must not pass for a list of oddly named vertices.
    if (likely || readings.length > 0 || options.as === "graph") {
      readings.unshift({ input: graph, description: "an edge list", likely });
    }
  }
  if (readings.length > 0) return readings;
  if (matrices.length > 0 && (isWide(table) || isNumeric(table) || !(graph instanceof FormatError))) throw matrices[0];
  throw layouts instanceof FormatError && (wantsMatrix || (isWide(table) && isNumeric(table)))
    ? notSquare(layouts)
    : graph;
}

function readMatrix(table: Table, layout: MatrixLayout, { decimal }: ReadOptions): Reading {
  const { firstRow, rowNames, columnNames, likely } = layout;
  const firstColumn = rowNames ? 1 : 0;
  const matrix = readDense(
    table.lines.slice(firstRow),
    (row, column) => table.cell(firstRow + row, firstColumn + column),
    { decimal, semicolons: table.separator === ";", notes: [...layout.notes] },
  );
  const description = `a ${matrix.order}×${matrix.order} matrix${rowNames || columnNames ? " with names" : ""}`;
  return {
    input: { ...matrix, ...(rowNames && { rowNames }), ...(columnNames && { columnNames }) },
    description,
    likely,
  };
}

function notSquare({ code, reason, places }: FormatError): FormatError {
  return new FormatError(
    code,
    reason,
    places,
    "if this is an edge list, name its columns in a header or with --columns",
  );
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
