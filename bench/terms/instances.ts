import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { decompose, decomposeMatrix, type GraphOptions, type MatrixInput, verify } from "@bvn/decompose";
import { readInput } from "@bvn/formats";
import { randomInstance, randomPermutationSum } from "@bvn/internal/instances";

export type Options = Pick<GraphOptions, "strategy" | "effort" | "tolerance">;

/** What a verified decomposition achieved. */
export interface Outcome {
  readonly terms: number;
  readonly shortest: boolean;
  readonly seconds: number;
  /** The fewest terms published for the input, if the data has that. */
  readonly record?: number;
}

/** Decomposes one input, and throws unless `verify` accepts the result. */
export type Instance = (options: Options) => Outcome;

type Decomposition = ReturnType<typeof decompose | typeof decomposeMatrix>;

function verified(input: Parameters<typeof verify>[0], solve: (options: Options) => Decomposition): Instance {
  return (options) => {
    const start = performance.now();
    const result = solve(options);
    const seconds = (performance.now() - start) / 1000;
    const [problem] = verify(input, result, { tolerance: options.tolerance ?? 0 }).problems;
    if (problem) throw new Error(`a decomposition is wrong: ${problem}`);
    return { terms: result.terms.length, shortest: result.shortest, seconds };
  };
}

export function planted(vertexCount: number, matchingCount: number, seed: number, largest?: number): Instance {
  const edges = randomInstance("planted", vertexCount, matchingCount, seed, largest);
  return verified(edges, (options) => decompose(edges, options));
}

export function permutationSum(order: number, seed: number): Instance {
  return permutations(randomPermutationSum(order, order, seed, 200_000));
}

function permutations(matrix: MatrixInput): Instance {
  return verified(matrix, (options) => decomposeMatrix(matrix, { ...options, symmetric: false }));
}

/** The QOBLIB instances of the given orders, or none without the data. */
export function qoblib(data: string | undefined, set: "sparse" | "dense", least: number, most: number): Instance[] {
  return (read(data, `qoblib/${set}.jsonl`)?.trim().split("\n") ?? [])
    .map((line): { matrix: number[][]; record?: number } => JSON.parse(line))
    .filter(({ matrix }) => least <= matrix.length && matrix.length <= most)
    .map(({ matrix, record }) => (options) => ({ ...permutations(matrix)(options), record }));
}

/** The named matrices that the data has, in absolute values and scaled. */
export async function scaledMatrices(data: string | undefined, names: readonly string[]): Promise<Instance[]> {
  const files = await Promise.all(
    names.flatMap((name) => read(data, `matrices/${name}.mtx`) ?? []).map((text) => readInput(text)),
  );
  return files
    .filter((file) => file.kind === "matrix")
    .map((matrix) => verified(matrix, (options) => decomposeMatrix(matrix, { ...options, abs: true, scale: true })));
}

function read(data: string | undefined, file: string): string | undefined {
  return data && existsSync(join(data, file)) ? readFileSync(join(data, file), "utf8") : undefined;
}
