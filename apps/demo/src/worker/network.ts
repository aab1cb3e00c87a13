import type { InputFile, Result } from "@bvn/formats";
import type { Label } from "@bvn/graph";
import { escapeControls } from "@bvn/internal/text";
import { Rational } from "@bvn/rational";
import { LARGEST_GRID } from "../page/grid";
import type { Settings } from "../protocol";
import { clipped } from "./spell";

/** An edge, as one number made from its two ends. */
export type EdgeKey = number;

export type Weights = ReadonlyMap<EdgeKey, Rational>;

const MOST_VERTICES = 300;
const MOST_EDGES = 3_000;

/**
 * An input as the graph that is drawn, on vertices numbered from 0. A symmetric matrix is a graph on its rows, with
 * loops. Any other matrix is a graph from its rows to its columns, which are numbered after them.
 */
export class Network {
  readonly names: readonly string[];
  readonly weights: Map<EdgeKey, Rational> = new Map();
  /** The number of the first vertex that stands for a column, or 0 if none does. */
  readonly firstColumn: number;
  private readonly numbers: ReadonlyMap<Label, number>;

  /** The network of an input, unless it is too large to draw. */
  static of(input: InputFile, kind: Result["kind"], settings: Settings): Network | undefined {
    const vertexCount = input.kind === "graph" ? input.vertices.length : input.order * (kind === "symmetric" ? 1 : 2);
    if (vertexCount > (input.kind === "matrix" && kind === "permutation" ? 2 * LARGEST_GRID : MOST_VERTICES))
      return undefined;
    const network = new Network(input, kind, settings);
    return network.weights.size <= MOST_EDGES ? network : undefined;
  }

  private constructor(input: InputFile, kind: Result["kind"], { abs, duplicates }: Settings) {
    this.firstColumn = input.kind === "matrix" && kind === "permutation" ? input.order : 0;
    this.names = labelsOf(input, this.firstColumn > 0).map((label) => clipped(escapeControls(String(label))));
    this.numbers = new Map(input.kind === "graph" ? input.vertices.map((label, vertex) => [label, vertex]) : []);
    for (const [u, v, written] of input.kind === "graph" ? input.edges : input.entries) {
      if (kind === "symmetric" && u > v) continue;
      const key = this.edgeOf(u, v);
      const weight = abs ? Rational.from(written).abs() : Rational.from(written);
      const earlier = duplicates === "sum" ? this.weights.get(key) : undefined;
      if (weight.sign() !== 0) this.weights.set(key, weight.add(earlier ?? 0));
    }
  }

  /** The vertex for a graph's label or a matrix's row. */
  vertexOf(label: Label): number {
    return this.numbers.get(label) ?? Number(label);
  }

  /** The edge for a pair of labels, or for a row and a column. */
  edgeOf(u: Label, v: Label): EdgeKey {
    return this.keyOf(this.vertexOf(u), this.vertexOf(v) + this.firstColumn);
  }

  keyOf(u: number, v: number): EdgeKey {
    return Math.min(u, v) * this.names.length + Math.max(u, v);
  }

  endsOf(key: EdgeKey): [number, number] {
    return [Math.floor(key / this.names.length), key % this.names.length];
  }

  /** The edges of a term. A vertex that it leaves out is covered by a loop. */
  edgesOf(term: Result["terms"][number]): EdgeKey[] {
    if ("permutation" in term) return [...new Set(term.permutation.map((column, row) => this.edgeOf(row, column)))];
    const matched = new Set(term.matching.flat().map((label) => this.vertexOf(label)));
    const loops = this.names.flatMap((_, vertex) => (matched.has(vertex) ? [] : [this.keyOf(vertex, vertex)]));
    return [...term.matching.map(([u, v]) => this.edgeOf(u, v)), ...loops];
  }

  hasLoopIn(weights: Weights): boolean {
    return this.names.some((_, vertex) => weights.has(this.keyOf(vertex, vertex)));
  }

  /** Those of `edges` that leave a set. A loop leaves every set that holds it. */
  leaving(side: readonly number[], edges: Iterable<EdgeKey>): EdgeKey[] {
    const inside = new Set(side);
    return [...edges].filter((key) => {
      const [u, v] = this.endsOf(key);
      return u === v ? inside.has(u) : inside.has(u) !== inside.has(v);
    });
  }

  /** Multiplies a matrix's entries by the factors of their rows and columns. */
  scale(rows: readonly number[], columns: readonly number[]): void {
    for (const [key, weight] of this.weights) {
      const [row, column] = this.endsOf(key);
      this.weights.set(key, Rational.from(weight.toNumber() * rows[row] * columns[column - this.firstColumn]));
    }
  }
}

function labelsOf(input: InputFile, hasColumns: boolean): readonly Label[] {
  if (input.kind === "graph") return input.vertices;
  const { order, rowNames, columnNames } = input;
  const numbered = (prefix: string): string[] => Array.from({ length: order }, (_, at) => `${prefix}${at + 1}`);
  if (!hasColumns) return rowNames ?? columnNames ?? numbered("");
  return [...(rowNames ?? numbered("r")), ...(columnNames ?? numbered("c"))];
}
