/** What a grid is to each job. */
import type { Label } from "@bvn/graph";
import { Rational } from "@bvn/rational";
import { isCounting } from "../cells/headings";
import { isZero } from "../cells/numbers";
import { placesFrom } from "../cells/places";
import { keptVertices } from "../cells/vertices";
import { NotSquareError } from "../error";
import type { GraphFile, MatrixFile, MatrixNames } from "../input";
import { strayNameNotes } from "../layout/grid-names";
import { DOUBT, type Doubt, doubtsIf, type Grid, type Question, wantsTable } from "../layout/layout";
import type { TableFile } from "../reading";
import { checkMarks, type Shape, shapeOf } from "./grid-shape";
import { aShape, graphSize, type Meaning } from "./meaning";
import { BOTH_DIRECTIONS, mirrored, withParallelEdges } from "./of-list";
import { addUp, areEqual, eachOnce, findRepeats, type Listing } from "./repeats";

export function meaningsOfGrid(grid: Grid, question: Question): Meaning[] {
  const reader = new GridMeanings(grid, shapeOf(grid), question);
  const { job, as, partial } = question;
  if (wantsTable(question)) return [as === "assignment" ? reader.assignment() : reader.allocation()];
  if (job === "cut" || as === "graph" || (question.directed === false && as === undefined)) return [reader.graph()];
  if (job === "match") return reader.forMatching();
  return job === "schedule" || partial ? [reader.forScheduling()] : reader.forDecomposing();
}

class GridMeanings {
  private readonly notes: string[];
  private readonly isBare: boolean;
  /** Whether its rows could be edges too. With a job that reads graphs, they are by default. */
  private readonly mayBeEdges: boolean;

  constructor(
    private readonly grid: Grid,
    private readonly shape: Shape,
    private readonly question: Question,
  ) {
    this.notes = [...grid.notes, ...checkMarks(grid, shape, question.job === "match")];
    this.isBare = !grid.rowNames && !grid.columnNames;
    this.mayBeEdges = !grid.rowNames && grid.columns <= 3;
  }

  forDecomposing(): Meaning[] {
    const { grid, shape, question } = this;
    const { as, job, directed } = question;
    const isGraph = shape.triangle && !shape.hasDiagonal && (job !== "input" || shape.triangle === "blanks");
    if (isGraph && as === undefined && !directed) return [this.graph()];
    if (grid.rows !== grid.columns) {
      if (job === "input" || as !== undefined) throw new NotSquareError(grid.rows, grid.columns, grid.placeOf(0));
      return [this.allocation()];
    }
    const isHalf =
      shape.isOneSet && (shape.triangle === "blanks" || (shape.triangle && as === "symmetric")) && !directed;
    if (isGraph && !shape.isOneSet && as === "symmetric") return [this.symmetricPivot()];
    const matrix = this.matrix(isHalf === true);
    if (!shape.isOneWay || shape.hasDiagonal || shape.triangle || as !== undefined || directed || job === "input")
      return [matrix];
    return [matrix, { ...this.graph(), doubts: [[DOUBT.unusual, "the entries lie on both sides of the diagonal"]] }];
  }

  forMatching(): Meaning[] {
    const { isOneSet, isSymmetric, isNearlySymmetric, triangle, hasDiagonal } = this.shape;
    const isUndecided =
      triangle === "blanks" ? hasDiagonal && this.isBare : isOneSet && isNearlySymmetric && !isSymmetric;
    if (isUndecided) return [this.graph(), this.assignment()];
    const isGraph = (isOneSet && isSymmetric) || (triangle && (!hasDiagonal || triangle === "blanks"));
    return [isGraph ? this.graph() : this.assignment()];
  }

  forScheduling(): Meaning {
    const { grid, shape, question } = this;
    const { job, as } = question;
    const given = question.directed ?? (as === undefined ? undefined : as === "permutation");
    const isLinks = shape.isOneSet ? shape.isSymmetric && !shape.hasDiagonal : shape.isSymmetric && job === "decompose";
    if (!(given ?? !(isLinks || (shape.triangle === "blanks" && !shape.hasDiagonal)))) {
      const graph = this.graph();
      return { ...graph, details: ["undirected (--directed overrides this)", ...(graph.details ?? [])] };
    }
    const cause = shape.isSymmetric && shape.isOneSet ? "as its diagonal is filled" : "as it is not symmetric";
    const details =
      given === undefined && shape.isOneSet ? [`directed, ${cause} (--undirected overrides this)`] : ["directed"];
    const description = `${aShape(grid.rows, grid.columns)} matrix from rows to columns`;
    return { input: this.table(grid), description, details, doubts: this.besideEdges() };
  }

  allocation(): Meaning {
    const { grid, question } = this;
    const input = this.table(grid);
    const isPlausible = (): boolean =>
      grid.entries.some(([, , value]) => typeof value === "string") &&
      grid.entries.every(([, , value]) => Rational.from(value).compare(1) <= 0);
    const isNamed = grid.rowNames !== undefined && grid.columnNames !== undefined && !isCounting(grid.rowNames);
    const doubt: Doubt = [isNamed ? DOUBT.unusual + DOUBT.slight : DOUBT.strong, "its entries are no chances"];
    const doubts = wantsTable(question) || isPlausible() ? [] : [doubt];
    return { input, description: `${aShape(grid.rows, grid.columns)} allocation`, doubts };
  }

  assignment(): Meaning {
    const { grid } = this;
    const input = this.table(grid.withZeros());
    const forbidden = grid.rows * grid.columns - input.entries.length;
    return {
      input,
      description: `${aShape(grid.rows, grid.columns)} assignment of rows to columns`,
      details: forbidden > 0 ? ["cells with no number are forbidden"] : [],
      doubts: this.besideEdges(),
      selectors: { as: "assignment" },
    };
  }

  graph(): Meaning {
    const { grid, shape, question } = this;
    const { job, as, keepZeros } = question;
    if (grid.rows !== grid.columns && !(grid.rowNames && grid.columnNames)) {
      throw new NotSquareError(grid.rows, grid.columns, grid.placeOf(0));
    }
    const notes = [...this.notes];
    const hasZeros =
      shape.triangle === "zeros"
        ? grid.hasZeros.above && grid.hasZeros.below
        : grid.hasZeros.above || grid.hasZeros.below;
    if (job === "match" && hasZeros && !keepZeros && grid.withZeros().entries.length > grid.entries.length) {
      notes.push("zeros were taken for no edge; --keep-zeros makes them weights");
    }
    if (job === "match" && shape.hasDiagonal) {
      notes.push(
        "the diagonal was left out, as nothing is paired with itself; --as assignment pairs rows with columns",
      );
    }
    const { vertices, ...listing } = toEdges(grid, shape, question, notes);
    const isDirected = shape.isOneSet && !shape.isSymmetric && !shape.triangle;
    const { triples: edges, placeOf } = isDirected ? undirected(listing, question, notes) : listing;
    const input: GraphFile = { kind: "graph", vertices, edges, notes, placeOf };
    const isAdjacency = shape.isSymmetric || (shape.triangle !== undefined && !shape.hasDiagonal);
    return {
      input,
      description: `${aShape(grid.rows, grid.columns)} matrix of a graph`,
      size: graphSize(input),
      details: shape.triangle ? ["one triangle stands for both"] : [],
      doubts: doubtsIf(
        [
          this.mayBeEdges && !isAdjacency && (as === "graph" || job === "cut"),
          2 * DOUBT.farFetched,
          "it is not symmetric",
        ],
        [!this.mayBeEdges && !isAdjacency && as === "graph", DOUBT.slight, "it is not symmetric"],
        [
          this.mayBeEdges && isAdjacency && (shape.hasDiagonal || !shape.isSymmetric),
          DOUBT.slight,
          "its rows have the shape of edges",
        ],
      ),
      selectors: this.mayBeEdges ? undefined : { as: "graph" },
    };
  }

  private matrix(isHalf: boolean): Meaning {
    const { grid, shape } = this;
    const { rows: order, entries, placeOf, rowNames, columnNames } = grid;
    const input: MatrixFile = {
      kind: "matrix",
      order,
      ...(isHalf ? mirrored(entries, placeOf, order) : { entries, placeOf }),
      ...(rowNames && { rowNames }),
      ...(columnNames && { columnNames }),
      notes: [...this.notes, ...strayNameNotes(grid), ...(isHalf ? ["one triangle was mirrored into the other"] : [])],
    };
    const selectors = { as: shape.isSymmetric || isHalf ? "symmetric" : "permutation" } as const;
    return { input, description: `${aShape(order, order)} matrix`, selectors };
  }

  /** A pivot lacks a row and a column, so its names give each entry its place. */
  private symmetricPivot(): Meaning {
    const { vertices, triples, placeOf } = toEdges(this.grid, this.shape, this.question, this.notes);
    const [names, order] = [vertices.map(String), vertices.length];
    const indexOf = new Map(vertices.map((label, index) => [label, index]));
    const half = triples.map(([u, v, weight]): Grid["entries"][number] => [
      indexOf.get(u) ?? 0,
      indexOf.get(v) ?? 0,
      weight,
    ]);
    const input: MatrixFile = {
      kind: "matrix",
      order,
      ...mirrored(half, placeOf, order),
      rowNames: names,
      columnNames: names,
      notes: this.notes,
    };
    return { input, description: `${aShape(order, order)} matrix`, details: ["one triangle stands for both"] };
  }

  private table(cells: Pick<Grid, "entries" | "placeOf">): TableFile {
    const { grid, question } = this;
    const { rows, columns, rowGroups, columnGroups } = grid;
    const listing = { triples: cells.entries, placeOf: cells.placeOf };
    const { triples: entries, placeOf } = grid.isListed ? eachOnce(listing, question.duplicates) : listing;
    const notes = [...this.notes, ...(rows === columns ? [] : strayNameNotes(grid))];
    return { kind: "table", rows, columns, entries, placeOf, ...tableNames(grid), rowGroups, columnGroups, notes };
  }

  private besideEdges(): Doubt[] {
    const { grid, question } = this;
    const isUndecided = this.mayBeEdges && grid.rows === grid.columns && !wantsTable(question);
    return doubtsIf([isUndecided, DOUBT.slight, "its rows have the shape of edges"]);
  }
}

/** Where one side counts from 0, so does the other. */
function tableNames({ rows, columns, rowNames, columnNames }: Grid): MatrixNames {
  const fromZero = (names: readonly string[] | undefined, count: number): string[] | undefined =>
    names?.[0] === "0" && isCounting(names) ? Array.from({ length: count }, (_, at) => String(at)) : undefined;
  return { rowNames: rowNames ?? fromZero(columnNames, rows), columnNames: columnNames ?? fromZero(rowNames, columns) };
}

/** The graph that has `grid` for its adjacency matrix. Unnamed vertices are numbered from 1, as rows are in files. */
function toEdges(
  grid: Grid,
  shape: Shape,
  { keepZeros, directed }: Question,
  notes: string[],
): Listing<Label> & { vertices: Label[] } {
  const { rowNames, columnNames } = grid;
  const { entries, placeOf } = keepZeros ? grid.withZeros() : grid;
  const shared = shape.isOneSet ? (rowNames && columnNames ? columnNames : (rowNames ?? columnNames)) : undefined;
  const rowAt = (row: number): string => (shared ?? rowNames)?.[row] ?? String(row + 1);
  const columnAt = (column: number): string => (shared ?? columnNames)?.[column] ?? String(column + 1);
  const filled = shape.triangle && Math.sign(grid.entries.reduce((sum, [row, column]) => sum + row - column, 0));
  const valueAt = new Map(
    shape.isOneSet && !shape.isSymmetric
      ? entries.map(([row, column, value]) => [row * grid.columns + column, value])
      : [],
  );
  const isKept = ([row, column, value]: Grid["entries"][number]): boolean => {
    const [u, v] = [rowAt(row), columnAt(column)];
    if (isZero(value) && (u === v || Math.sign(row - column) === -(filled ?? Number.NaN))) return false;
    if (!shape.isOneSet || u <= v) return true;
    // An entry that only mirrors another is left out, or summing repeated pairs would count it twice.
    if (shape.isSymmetric) return false;
    const mirror = valueAt.get(column * grid.columns + row);
    return directed === false || mirror === undefined || !areEqual(mirror, value);
  };
  const kept = [...entries.keys()].filter((position) => isKept(entries[position]));
  const used = (): Set<number> => new Set(kept.flatMap((position) => [entries[position][0], entries[position][1]]));
  const vertices = shape.isOneSet
    ? keptVertices(grid.rows, used(), notes).map(rowAt)
    : [...new Set([...(rowNames ?? []), ...(columnNames ?? [])])];
  const triples = kept.map((at): GraphFile["edges"][number] => [
    rowAt(entries[at][0]),
    columnAt(entries[at][1]),
    entries[at][2],
  ]);
  return { vertices, triples, placeOf: placesFrom(placeOf, kept) };
}

/** What becomes of the two directions of a matrix that is not symmetric, when it is taken for a graph all the same. */
function undirected(listing: Listing<Label>, question: Question, notes: string[]): Listing<Label> {
  const repeats = findRepeats(listing.triples, false);
  if (repeats.length > 0 && (question.directed === false || question.duplicates === "sum")) notes.push(BOTH_DIRECTIONS);
  else notes.push("the matrix is not symmetric, and its directions were ignored");
  if (question.directed === false) return addUp(listing, repeats);
  return question.job === "match" || question.job === "cut" ? withParallelEdges(listing, {}, question, notes) : listing;
}
