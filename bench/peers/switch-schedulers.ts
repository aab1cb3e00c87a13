// Two published schedulers for a switch with a delay, written plainly from their descriptions. Each serves all the
// traffic on the circuits, and returns the length.
import { assign, maximumMatching } from "@bvn/matching";
import type { Table } from "../jobs/workloads";

function sumOf(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0);
}

/** Raises entries until all rows and columns have one sum, and those that are not zero first. */
function stuffed(traffic: Table): Table {
  const table = traffic.map((row) => [...row]);
  const rowSums = table.map(sumOf);
  const columnSums = table.map((_, column) => sumOf(table.map((row) => row[column])));
  const total = Math.max(...rowSums, ...columnSums);
  for (const takesZeros of [false, true]) {
    for (const [row, cells] of table.entries()) {
      for (const column of cells.keys()) {
        const room = cells[column] > 0 || takesZeros ? total - Math.max(rowSums[row], columnSums[column]) : 0;
        cells[column] += room;
        rowSums[row] += room;
        columnSums[column] += room;
      }
    }
  }
  return table;
}

/** Solstice (Liu et al., 2015): perfect matchings of the stuffed entries above a threshold that halves. Whole traffic only. */
export function solstice(traffic: Table, delay: number): number {
  const table = stuffed(traffic);
  const order = table.length;
  const unserved = traffic.map((row) => [...row]);
  let length = 0;
  let threshold = 2 ** Math.floor(Math.log2(Math.max(...table.flat())));
  while (unserved.flat().some((amount) => amount > 0)) {
    const { pairs } = maximumMatching<number>(
      table.flatMap((cells, row) =>
        cells.flatMap((amount, column) => (amount >= threshold ? [[row, order + column]] : [])),
      ),
    );
    if (pairs.length < order) {
      threshold /= 2;
      continue;
    }
    const duration = Math.min(...pairs.map(([row, end]) => table[row][end - order]));
    for (const [row, end] of pairs) for (const rows of [table, unserved]) rows[row][end - order] -= duration;
    length += duration + delay;
  }
  return length;
}

/** Eclipse (Bojja Venkatakrishnan, Alizadeh and Viswanath, 2016): each slot serves the most for its time, by bisection. */
export function eclipse(traffic: Table, delay: number): number {
  const table = traffic.map((row) => [...row]);
  const slotOf = (duration: number): { columns: number[]; rate: number } => {
    const served = table.map((row) => row.map((amount) => Math.min(amount, duration)));
    const { columns, weight } = assign(served, { maximize: true });
    return { columns, rate: weight.toNumber() / (duration + delay) };
  };
  let length = 0;
  for (;;) {
    const durations = [...new Set(table.flat())].filter((amount) => amount > 0).sort((left, right) => left - right);
    if (durations.length === 0) return length;
    let [low, high] = [0, durations.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (slotOf(durations[middle]).rate < slotOf(durations[middle + 1]).rate) low = middle + 1;
      else high = middle;
    }
    for (const [row, column] of slotOf(durations[low]).columns.entries()) {
      table[row][column] = Math.max(0, table[row][column] - durations[low]);
    }
    length += durations[low] + delay;
  }
}
