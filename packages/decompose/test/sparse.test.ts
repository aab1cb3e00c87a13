import { randomInstance, randomPermutationSum } from "@bvn/internal/instances";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { decompose, decomposeMatrix } from "../src/index";
import { doublyStochastic } from "./inputs";
import { expectGraphSum, expectMatrixSum } from "./oracle";

const sparse = (effort, rest = {}) => ({ strategy: "sparse", effort, ...rest });

const dense = randomPermutationSum(10, 100, 1, 200);
const shapes = fc.tuple(
  fc.constantFrom("planted", "tight", "near"),
  fc.integer({ min: 2, max: 12 }).map((pairs) => 2 * pairs),
  fc.integer({ min: 1, max: 12 }),
  fc.nat(),
  fc.constantFrom(1, 10, 10 ** 6),
);
const instances = shapes.map((shape) => randomInstance(...shape));

describe("is exact, and never longer than the default", () => {
  test.each([1n, 10n ** 30n + 1n])("on graphs with odd cuts, times %i", (factor) => {
    fc.assert(
      fc.property(shapes, ([family, order, count, seed, largest]) => {
        // The same matchings with other coefficients are added, so that the factor cannot be divided out.
        const [high, low] = [largest, 7].map((most) => randomInstance(family, order, count, seed, most));
        const input = high.map(([u, v, weight], at) => [u, v, BigInt(weight) * factor + BigInt(low[at][2])]);
        const result = decompose(input, sparse(0.005));
        expect(expectGraphSum(input, result)).toBe(0);
        expect(result.terms.length).toBeLessThanOrEqual(decompose(input).terms.length);
      }),
      { numRuns: 30 },
    );
  });

  test("on partial matchings", () => {
    fc.assert(
      fc.property(instances, (all) => {
        const edges = all.filter((_, index) => index % 3 !== 1);
        const result = decompose(edges, sparse(0.005, { partial: true }));
        expect(expectGraphSum(edges, result)).toBe(0);
        expect(result.terms.length).toBeLessThanOrEqual(decompose(edges, { partial: true }).terms.length);
      }),
      { numRuns: 25 },
    );
  });

  test("on matrices, with whole coefficients", () => {
    fc.assert(
      fc.property(doublyStochastic, (rows) => {
        const result = decomposeMatrix(rows, sparse(0.005, { symmetric: false }));
        expect(expectMatrixSum(rows, result)).toBe(0);
        expect(result.terms.filter((term) => term.coefficient.denominator !== 1n)).toEqual([]);
        expect(result.terms.length).toBeLessThanOrEqual(decomposeMatrix(rows, { symmetric: false }).terms.length);
      }),
      { numRuns: 50 },
    );
  });
});

describe("finds fewer terms", () => {
  test("as few as were planted, in a graph", () => {
    const edges = randomInstance("planted", 60, 20, 1, 10 ** 6);
    const result = decompose(edges, sparse(0.1));
    expect(expectGraphSum(edges, result)).toBe(0);
    expect(result.terms.length).toBe(20);
  });

  test("as few as were planted, in big integers", () => {
    const [high, low] = [1, 2].map((seed) => randomPermutationSum(20, 6, seed, 10 ** 6));
    const rows = high.map((row, i) => row.map((value, j) => BigInt(value) * 10n ** 30n + BigInt(low[i][j])));
    const result = decomposeMatrix(rows, sparse(0.05));
    expect(expectMatrixSum(rows, result)).toBe(0);
    expect(result.terms.length).toBe(12);
  });

  test("as few as were planted, where small coefficients hide in each other's sums", () => {
    const edges = randomInstance("planted", 100, 30, 1);
    const result = decompose(edges, sparse(1));
    expect(expectGraphSum(edges, result)).toBe(0);
    expect(result.terms.length).toBe(30);
  });

  test.each([1n, 2n ** 60n])(
    "by walking among all the permutations of a small matrix, with %i on its diagonal",
    (extra) => {
      const rows = randomPermutationSum(5, 25, 1, 800).map((row, i) =>
        row.map((value, j) => BigInt(value) + (i === j ? extra : 0n)),
      );
      const result = decomposeMatrix(rows, sparse(0.3));
      expect(expectMatrixSum(rows, result)).toBe(0);
      expect(result.terms.filter((term) => !term.coefficient.isInteger())).toEqual([]);
      // A matrix of this order in general position needs 17.
      expect(result.terms.length).toBeLessThanOrEqual(extra === 1n ? 14 : 15);
    },
  );

  test("in a matrix without structure", () => {
    const result = decomposeMatrix(dense, sparse(0.1));
    expect(expectMatrixSum(dense, result)).toBe(0);
    expect(result.terms.length).toBeLessThan(decomposeMatrix(dense).terms.length);
  });

  test("by using the tolerance in full", () => {
    const rows = randomPermutationSum(12, 100, 2, 10 ** 6);
    const result = decomposeMatrix(rows, sparse(0.1, { tolerance: 1e-3 }));
    expect(expectMatrixSum(rows, result)).toBeLessThanOrEqual(1e-3);
    expect(result.covered.divide(result.total).toNumber()).toBeGreaterThanOrEqual(1 - 1e-3);
    expect(result.terms.length).toBeLessThanOrEqual(0.8 * decomposeMatrix(rows, { tolerance: 1e-3 }).terms.length);
  });
});

describe("meets the tolerance", () => {
  test("on rounded graphs", () => {
    const tolerances = fc.constantFrom(undefined, 0.3, 1e-2, 1e-4, 1e-12);
    fc.assert(
      fc.property(instances, tolerances, (whole, tolerance) => {
        const degree = whole.reduce((sum, [u, , weight]) => (u === 0 ? sum + weight : sum), 0);
        const edges = whole.map(([u, v, weight]) => [u, v, weight / degree]);
        const result = decompose(edges, sparse(0.005, { tolerance }));
        expect(expectGraphSum(edges, result)).toBeLessThanOrEqual(tolerance ?? 1e-9);
        expect(result.terms.length).toBeLessThanOrEqual(decompose(edges, { tolerance }).terms.length);
      }),
      { numRuns: 40 },
    );
  });

  test("on both halves of a matrix that is only nearly symmetric", () => {
    const half = randomPermutationSum(8, 60, 3, 10 ** 6);
    const total = 2 * half[0].reduce((sum, value) => sum + value);
    const rows = half.map((row, i) => row.map((value, j) => (value + half[j][i]) / total + (i > j ? 4e-4 : 0)));
    const result = decomposeMatrix(rows, sparse(0.05, { symmetric: true, tolerance: 2e-3 }));
    expect(expectMatrixSum(rows, result)).toBeLessThanOrEqual(2e-3);
  });
});

describe("options", () => {
  const usual = decomposeMatrix(dense);

  test("the same seed repeats, and another varies the search", () => {
    const [first, again, other] = [1, 1, 2].map((seed) => decomposeMatrix(dense, sparse(0.03, { seed })));
    expect(again).toEqual(first);
    expect(other.terms).not.toEqual(first.terms);
  });

  test("no effort, or no time, gives the default's terms", () => {
    expect(decomposeMatrix(dense, sparse(0)).terms).toEqual(usual.terms);
    expect(decomposeMatrix(dense, sparse(1e9, { timeLimit: 0 })).terms).toEqual(usual.terms);
  });

  test.each(["an abort", "a time limit"])("%s returns the best so far", (cause) => {
    const signal = { aborted: false };
    const clock = vi.spyOn(Date, "now").mockReturnValue(0);
    let calls = 0;
    const onProgress = () => {
      if (++calls < 6000) return;
      if (cause === "an abort") signal.aborted = true;
      else clock.mockReturnValue(60_000);
    };
    const result = decomposeMatrix(dense, sparse(1e9, { signal, timeLimit: 60, onProgress }));
    clock.mockRestore();
    expect(calls).toBe(6001);
    expect(expectMatrixSum(dense, result)).toBe(0);
    expect(result.terms.length).toBeLessThan(usual.terms.length);
  });

  test("progress rises to 1", () => {
    const fractions = [];
    decomposeMatrix(dense, sparse(0.03, { onProgress: ({ fraction }) => fractions.push(fraction) }));
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect(fractions.at(-1)).toBe(1);
  });

  test("maxTerms is kept, and a whole decomposition within it is preferred", () => {
    const rows = randomPermutationSum(20, 20, 4, 10 ** 5);
    expect(decomposeMatrix(rows, { maxTerms: 20 }).exact).toBe(false);
    expect(decomposeMatrix(rows, sparse(0.05, { maxTerms: 20 })).exact).toBe(true);
    expect(decomposeMatrix(rows, sparse(0.01, { maxTerms: 5 })).terms.length).toBe(5);
  });
});
