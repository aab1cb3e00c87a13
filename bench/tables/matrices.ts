import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { decomposeMatrix, verify } from "@bvn/decompose";
import { readInput } from "@bvn/formats";
import { Rational } from "@bvn/rational";
import { fullFloat, tableOf } from "../jobs/workloads";
import { duration, printTable, type Row } from "../markdown";
import { race } from "../race";

interface Matrix {
  readonly order: number;
  readonly entries: readonly (readonly [row: number, column: number, value: number | string])[];
}

const OPTIONS = { symmetric: false, tolerance: 1e-4 } as const;

export default async function printMatrices(data: string | undefined, only: RegExp): Promise<void> {
  const outside = (name: string): Row => [
    name,
    async (): Promise<string[]> => {
      const path = join(data ?? "", `matrices/${name}.mtx`);
      const file = data && existsSync(path) ? await readInput(readFileSync(path)) : undefined;
      return file?.kind === "matrix" ? measure(file) : ["needs --data", ""];
    },
  ];
  const dense = (): string[] => {
    const entries = tableOf(300, 300, fullFloat).flatMap((cells, row) =>
      cells.map((value, column) => [row, column, value] as const),
    );
    return measure({ order: 300, entries });
  };
  const rows: Row[] = [...["Trefethen_500", "barth", "bcspwr10", "olm5000"].map(outside), ["dense 300", dense]];
  await printTable(["Scaled matrix, to 1e-4", "Time", "Terms"], rows, only);
}

/** The scaling is done beforehand, and is not timed. */
function measure(matrix: Matrix): string[] {
  const { scaling } = decomposeMatrix(matrix, { abs: true, scale: true, symmetric: false, maxTerms: 0 });
  if (!scaling) throw new Error("a scaled run gave no factors");
  const entries = matrix.entries.map(([row, column, value]) => [
    row,
    column,
    Rational.from(value).abs().toNumber() * scaling.rows[row] * scaling.columns[column],
  ]);
  const scaled = { order: matrix.order, entries };
  const result = decomposeMatrix(scaled, OPTIONS);
  const [problem] = verify(scaled, result, { tolerance: OPTIONS.tolerance }).problems;
  if (problem) throw new Error(`a decomposition is wrong: ${problem}`);
  return [duration(race([() => decomposeMatrix(scaled, OPTIONS)])[0]), String(result.terms.length)];
}
