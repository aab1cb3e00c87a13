// Budish, Che, Kojima and Milgrom, "Designing random allocation mechanisms: theory and applications" (2013).
//
// The sets of cells that have quotas form two nested families. Each set is an arc, which carries its sum:
//
//   source ─▶ row ─▶ row and column group ─ cell ─▶ column and row group ─▶ column ─▶ sink ─ grand sum ─▶ source
//
// So a table is a circulation, and rounding it to a whole one rounds every set up or down.
import { buildGraph, type Graph, type Label } from "@bvn/graph";
import type { Groups, TableOptions } from "./options";
import type { Cell } from "./result";

/** The cells of a table that are not zero, row after row. */
export interface Pattern {
  readonly rows: number;
  readonly columns: number;
  readonly rowOf: Int32Array;
  readonly columnOf: Int32Array;
}

/** An edge of the graph runs from its first end to its second. The cells' edges come first, in their order. */
export interface Network {
  readonly graph: Graph;
  readonly pattern: Pattern;
  /** For each cell, the edges of the sets that hold it: its row, its column, its two groups or −1, and the grand sum. */
  readonly setsOf: readonly [rows: Int32Array, columns: Int32Array, ...others: Int32Array[]];
}

/** A circulation: each edge carries `wholes[edge] + parts[edge] / unit`, with a part from 0 up to, not including, the unit. */
export interface Flow<Parts = Float64Array | bigint[]> {
  readonly wholes: Float64Array;
  readonly parts: Parts;
  readonly unit: bigint;
}

const [SOURCE, SINK] = [0, 1];

export function buildNetwork(pattern: Pattern, { rowGroups, columnGroups }: TableOptions): Network {
  const { rowOf, columnOf } = pattern;
  const cellCount = rowOf.length;
  const setEnds: number[] = [SINK, SOURCE];
  let nodeCount = 2;
  /** Gives the cells with one key a node below their `parents`. A key of −1 leaves a cell at its parent. */
  const divide = (
    parents: Int32Array,
    keyOf: (cell: number) => number,
    isRowSide: boolean,
  ): [nodes: Int32Array, edges: Int32Array] => {
    const edgeOfKey = new Map<number, number>();
    const nodes = parents.slice();
    const edges = new Int32Array(cellCount).fill(-1);
    for (let cell = 0; cell < cellCount; cell++) {
      const key = keyOf(cell);
      if (key < 0) continue;
      let edge = edgeOfKey.get(key);
      if (edge === undefined) {
        edge = setEnds.length / 2;
        edgeOfKey.set(key, edge);
        setEnds.push(...(isRowSide ? [parents[cell], nodeCount++] : [nodeCount++, parents[cell]]));
      }
      edges[cell] = cellCount + edge;
      nodes[cell] = setEnds[2 * edge + (isRowSide ? 1 : 0)];
    }
    return [nodes, edges];
  };
  const keyIn = (lineOf: Int32Array, groups: Groups, memberOf: Int32Array): ((cell: number) => number) => {
    const numbers = numberGroups(groups);
    return (cell) => (numbers[memberOf[cell]] < 0 ? -1 : lineOf[cell] * groups.length + numbers[memberOf[cell]]);
  };
  const [rowNodes, rows] = divide(new Int32Array(cellCount).fill(SOURCE), (cell) => rowOf[cell], true);
  const [columnNodes, columns] = divide(new Int32Array(cellCount).fill(SINK), (cell) => columnOf[cell], false);
  const [tails, ...inRows] = columnGroups ? divide(rowNodes, keyIn(rowOf, columnGroups, columnOf), true) : [rowNodes];
  const [heads, ...inColumns] = rowGroups
    ? divide(columnNodes, keyIn(columnOf, rowGroups, rowOf), false)
    : [columnNodes];

  const ends = new Int32Array(2 * cellCount + setEnds.length);
  for (let cell = 0; cell < cellCount; cell++) {
    ends[2 * cell] = tails[cell];
    ends[2 * cell + 1] = heads[cell];
  }
  ends.set(setEnds, 2 * cellCount);
  const grandSum = new Int32Array(cellCount).fill(cellCount);
  return { graph: buildGraph(nodeCount, ends), pattern, setsOf: [rows, columns, ...inRows, ...inColumns, grandSum] };
}

/** Numbers labels in order of first appearance, with −1 for none. */
export function numberGroups(groups: Groups): number[] {
  const numbers = new Map<Label, number>();
  return groups.map((label) =>
    label === null ? -1 : (numbers.get(label) ?? numbers.set(label, numbers.size).size - 1),
  );
}

/** The table in which each cell has its whole part, and one more where it `roundsUp`. */
export function cellsOf({ rowOf, columnOf }: Pattern, wholes: Float64Array, roundsUp: Uint8Array): Cell[] {
  const cells: Cell[] = [];
  for (let cell = 0; cell < rowOf.length; cell++) {
    const count = wholes[cell] + roundsUp[cell];
    if (count > 0) cells.push([rowOf[cell], columnOf[cell], count]);
  }
  return cells;
}
