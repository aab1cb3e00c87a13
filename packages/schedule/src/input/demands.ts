// Edges and tables, as given, become demands. The verifier reads its input here too.
import {
  type Amounts,
  buildGraph,
  type GraphInput,
  InputError,
  type Label,
  readGraph,
  readTable,
  type ScaledWeights,
  scaleWeights,
  type TableCells,
  type TableInput,
} from "@bvn/graph";
import { quote } from "@bvn/internal/text";
import { Rational } from "@bvn/rational";
import { type Demands, isBipartite } from "../model/demands";
import type { ScheduleOptions } from "../model/options";
import { mergeRepeats } from "./repeats";

/** Demands, and what the user calls each vertex. A matrix's vertices are called by their row or column. */
export interface NamedDemands<L extends Label> extends Demands {
  readonly labels: readonly L[];
}

/** Reads links whose ends do one thing at a time. */
export function readLinks<L extends Label>(
  input: GraphInput<L>,
  duplicates: ScheduleOptions["duplicates"],
): NamedDemands<L> {
  const given = readGraph(input);
  const { labels, ends, weights, denominator } = given;
  const describe = (position: number): string =>
    `the link between ${quote(labels[ends[2 * position]])} and ${quote(labels[ends[2 * position + 1]])}`;
  refuseNegative(given, describe);
  for (let position = 0; position < weights.length; position++) {
    if (ends[2 * position] !== ends[2 * position + 1] || weights[position] <= 0) continue;
    throw new InputError("bad-edge", `${quote(labels[ends[2 * position]])} is linked to itself`, [position]);
  }
  const merged = mergeRepeats(buildGraph(labels.length, ends), weights, duplicates, describe);
  const links = withoutZeros(labels.length, ends, merged);
  return { ...links, denominator, directed: false, bipartite: isBipartite(links.graph), labels };
}

/** Reads what each row sends to each column. Only the rows and columns that are listed become vertices. */
export function readTraffic(table: TableInput, duplicates: ScheduleOptions["duplicates"]): NamedDemands<number> {
  const cells = readTable(table);
  const describe = (position: number): string =>
    `the entry in row ${cells.rowAt(position) + 1}, column ${cells.columnAt(position) + 1}`;
  const given = readValues(cells, describe);
  refuseNegative(given, describe);
  const { labels, ends } = numberPorts(cells);
  const merged = cells.denseRows
    ? given.weights
    : mergeRepeats(buildGraph(labels.length, ends), given.weights, duplicates, describe);
  const links = withoutZeros(labels.length, ends, merged);
  const shape = { rows: cells.rows, columns: cells.columns, ports: labels };
  return { ...links, denominator: given.denominator, directed: true, bipartite: true, labels, table: shape };
}

function readValues(cells: TableCells, describe: (position: number) => string): ScaledWeights {
  try {
    return scaleWeights(cells.count, cells.valueAt);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.code, `${describe(error.positions[0])}: ${error.reason}`, error.positions);
  }
}

function refuseNegative({ weights, denominator }: ScaledWeights, describe: (position: number) => string): void {
  for (let position = 0; position < weights.length; position++) {
    if (weights[position] >= 0) continue;
    const demand = Rational.of(weights[position], denominator);
    const shown = demand.isInteger() ? demand : demand.toNumber() || demand;
    throw new InputError("bad-weight", `${describe(position)} has the negative demand ${shown}`, [position]);
  }
}

function numberPorts(cells: TableCells): { labels: number[]; ends: Int32Array } {
  const labels: number[] = [];
  const vertexOf = (vertices: number[], port: number): number => {
    vertices[port] ??= labels.push(port) - 1;
    return vertices[port];
  };
  const [senders, receivers]: number[][] = [[], []];
  const ends = new Int32Array(2 * cells.count);
  for (let position = 0; position < cells.count; position++) {
    ends[2 * position] = vertexOf(senders, cells.rowAt(position));
    ends[2 * position + 1] = vertexOf(receivers, cells.columnAt(position));
  }
  return { labels, ends };
}

function withoutZeros(vertexCount: number, ends: Int32Array, weights: Amounts): Pick<Demands, "graph" | "weights"> {
  const kept = weights.slice();
  const keptEnds = ends.slice();
  let count = 0;
  for (let position = 0; position < weights.length; position++) {
    if (weights[position] <= 0) continue;
    keptEnds[2 * count] = ends[2 * position];
    keptEnds[2 * count + 1] = ends[2 * position + 1];
    kept[count++] = weights[position];
  }
  return { graph: buildGraph(vertexCount, keptEnds.subarray(0, 2 * count)), weights: kept.slice(0, count) };
}
