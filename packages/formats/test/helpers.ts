import { FormatError, type ReadOptions, readInput } from "../src/index";

/** A graph's edges, or a matrix's rows with its names, with nothing that depends on the file's layout. */
export async function contents(source: string | Uint8Array, options?: ReadOptions) {
  const input = await readInput(source, options);
  if (input.kind === "graph") return input.edges;
  const rows = Array.from({ length: input.order }, () => Array(input.order).fill(0));
  for (const [row, column, value] of input.entries) rows[row][column] = value;
  return { rows, rowNames: input.rowNames, columnNames: input.columnNames };
}

export async function faultOf(reading: Promise<unknown>) {
  const outcome = await reading.catch((error) => error);
  if (outcome instanceof FormatError) return outcome;
  throw new Error(
    `expected a FormatError, and got ${outcome instanceof Error ? outcome.stack : JSON.stringify(outcome)}`,
  );
}
