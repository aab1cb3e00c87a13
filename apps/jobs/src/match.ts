/** The job of finding one best matching of a graph, or one best assignment of a table. */
import type { GraphFile, Reading, TableFile } from "@bvn/formats";
import { InputError, type Label } from "@bvn/graph";
import {
  type Assignment,
  assign,
  bottleneckPerfectMatching,
  maximumMatching,
  maxWeightMatching,
  minWeightMatching,
  minWeightPerfectMatching,
} from "@bvn/matching";
import type { Rational } from "@bvn/rational";
import { type ReadSettings, read, type Source, tableOf } from "./reading";

export type Objective = "heaviest" | "largest" | "lightest" | "bottleneck";

export interface MatchSettings extends ReadSettings {
  readonly objective?: Objective;
  readonly maxCardinality?: boolean;
}

interface Best {
  readonly objective: Objective;
  readonly weight: Rational;
  readonly bottleneck?: Rational | null;
  /** By name. Rows and columns with no names are numbered from 1. */
  readonly pairs: [Label, Label][];
}

export interface BestMatching extends Best {
  readonly maxCardinality?: true;
  readonly unmatched: Label[];
}

export interface BestAssignment extends Best, Partial<Pick<Assignment, "certificate">> {
  readonly kind: "assignment";
  /** Each row's column, from 0, or −1. */
  readonly columns: number[];
  readonly unmatchedRows: Label[];
  readonly unmatchedColumns: Label[];
}

export type Match = BestMatching | BestAssignment;

export function readWeights(source: Source, settings: MatchSettings): Promise<Reading> {
  return read("match", source, settings);
}

/** Throws a `NoPerfectMatchingError` if the objective needs a perfect matching and there is none. */
export function solveMatch(input: Reading, { objective = "heaviest", maxCardinality }: MatchSettings): Match {
  if (maxCardinality && objective === "bottleneck") {
    throw new InputError("bad-option", "--objective bottleneck pairs everyone, so it takes no --max-cardinality");
  }
  return input.kind === "graph"
    ? bestMatching(input, objective, maxCardinality)
    : bestAssignment(tableOf(input), objective);
}

function bestMatching(graph: GraphFile, objective: Objective, maxCardinality: boolean = false): BestMatching {
  const solvers = {
    heaviest: () => maxWeightMatching(graph, { maxCardinality }),
    largest: () => maximumMatching(graph),
    lightest: () => (maxCardinality ? minWeightMatching(graph) : minWeightPerfectMatching(graph)),
    bottleneck: () => bottleneckPerfectMatching(graph),
  };
  const found: Pick<BestMatching, "weight" | "pairs" | "unmatched" | "bottleneck"> = solvers[objective]();
  const { weight, pairs, unmatched, bottleneck } = found;
  return { objective, maxCardinality: maxCardinality || undefined, weight, bottleneck, pairs, unmatched };
}

/** Every assignment has as many pairs as can be, so the heaviest is a largest one too. */
function bestAssignment(table: TableFile, objective: Objective): BestAssignment {
  const found =
    objective === "bottleneck" ? widestAssignment(table) : assign(table, { maximize: objective !== "lightest" });
  const { columns, weight } = found;
  const rowAt = (row: number): Label => table.rowNames?.[row] ?? row + 1;
  const columnAt = (column: number): Label => table.columnNames?.[column] ?? column + 1;
  const taken = new Set(columns);
  return {
    kind: "assignment",
    objective,
    weight,
    columns,
    pairs: columns.flatMap((column, row): [Label, Label][] => (column < 0 ? [] : [[rowAt(row), columnAt(column)]])),
    unmatchedRows: columns.flatMap((column, row) => (column < 0 ? [rowAt(row)] : [])),
    unmatchedColumns: Array.from({ length: table.columns }, (_, column) => column)
      .filter((column) => !taken.has(column))
      .map(columnAt),
    ...("certificate" in found ? { certificate: found.certificate } : { bottleneck: found.bottleneck }),
  };
}

/** The bottleneck matching of the graph from a table's rows to its columns. */
function widestAssignment(table: TableFile): Pick<BestAssignment, "columns" | "weight" | "bottleneck"> {
  const side = (noun: string, count: number, names?: readonly string[]): string[] =>
    Array.from({ length: count }, (_, at) => `${noun} ${at + 1}${names ? ` (${names[at]})` : ""}`);
  const [rows, columns] = [side("row", table.rows, table.rowNames), side("column", table.columns, table.columnNames)];
  const edges = table.entries.map(([row, column, weight]) => [rows[row], columns[column], weight] as const);
  const { positions, weight, bottleneck } = bottleneckPerfectMatching({ vertices: [...rows, ...columns], edges });
  const chosen = rows.map(() => -1);
  for (const position of positions) chosen[table.entries[position][0]] = table.entries[position][1];
  return { columns: chosen, weight, bottleneck };
}
