import { seededRandom } from "@bvn/internal/random";
import fc from "fast-check";
import { expect, test } from "vitest";
import { checkMatrixMembership, decompose, decomposeMatrix, verify } from "../src/index";
import { doublyStochastic, edgesOf, symmetric } from "./inputs";
import { expectGraphSum, expectMatrixSum, isDecomposable, leaving, oddSets, refusalOf, weightOf } from "./oracle";

const strategies = fc.constantFrom(
  {},
  { strategy: "any" },
  { strategy: "bottleneck", stepSearch: "binary" },
  { algorithm: "vazirani" },
);

test("an integer matrix with equal sums gets integer coefficients, with no cut checks", () => {
  fc.assert(
    fc.property(doublyStochastic, strategies, (rows, options) => {
      const result = decomposeMatrix(rows, { ...options, symmetric: false });
      expect(expectMatrixSum(rows, result)).toBe(0);
      expect(result.terms.every((term) => term.coefficient.isInteger())).toBe(true);
      expect([result.kind, result.counters.oddCutCalls]).toEqual(["permutation", 0]);
      const entries = rows.flatMap((row, i) => row.flatMap((value, j) => (value ? [[i, j, value]] : [])));
      expect(decomposeMatrix({ order: rows.length, entries }, { ...options, symmetric: false })).toEqual(result);
    }),
  );
});

test("a symmetric matrix of any order and diagonal decomposes just when brute force allows", () => {
  const seen = new Set();
  fc.assert(
    fc.property(symmetric(fc.integer({ min: 1, max: 9 }), 2), strategies, (rows, options) => {
      const allowed = isDecomposable(rows.length, edgesOf(rows));
      seen.add(`${allowed} ${rows.length % 2}`);
      expect(checkMatrixMembership(rows).decomposable).toBe(allowed);
      if (allowed) {
        const result = decomposeMatrix(rows, options);
        expect([result.kind, expectMatrixSum(rows, result)]).toEqual(["symmetric", 0]);
      } else {
        const { side, value, required, remedies } = refusalOf(() => decomposeMatrix(rows, options));
        expect([side.length % 2, String(value), value.compare(required)]).toEqual([
          1,
          String(weightOf(leaving(side, edgesOf(rows)))),
          -1,
        ]);
        expect(expectMatrixSum(rows, decomposeMatrix(rows, remedies[0]))).toBe(0);
      }
    }),
    { numRuns: 250 },
  );
  expect(seen.size).toBe(4);
});

test("partial matchings take the least total that brute force allows, or any larger", () => {
  const graphs = fc.uniqueArray(
    fc.tuple(fc.nat(6), fc.nat(6), fc.integer({ min: 1, max: 4 })).filter(([u, v]) => u < v),
    { selector: ([u, v]) => 7 * u + v, minLength: 1, maxLength: 21, size: "max" },
  );
  const causes = new Set();
  fc.assert(
    fc.property(graphs, strategies, (edges, options) => {
      const needs = [...oddSets(7)].map((set) => {
        const inside = edges.filter(([u, v]) => set.includes(u) && set.includes(v));
        return set.length === 1
          ? Number(weightOf(leaving(set, edges)))
          : (2 * Number(weightOf(inside))) / (set.length - 1);
      });
      const least = decompose(edges, { ...options, partial: true });
      expect([expectGraphSum(edges, least), least.exact, least.total.toNumber()]).toEqual([
        0,
        true,
        Math.max(...needs),
      ]);
      const roomy = decompose(edges, { ...options, partial: true, total: least.total.add("1/3") });
      expect([expectGraphSum(edges, roomy), roomy.exact, String(roomy.total)]).toEqual([
        0,
        true,
        String(least.total.add("1/3")),
      ]);
      const refusal = refusalOf(() => decompose(edges, { partial: true, total: least.total.subtract("1/1000") }));
      expect(refusal.remedies[0]).toEqual({ total: String(least.total) });
      causes.add(refusal.code);
    }),
    { numRuns: 150 },
  );
  expect(causes).toEqual(new Set(["degree", "odd-cut"]));
});

test("decimals that add up are exact, as text and as numbers", () => {
  const text = [
    [".62", ".23", ".15"],
    [".24", ".40", ".36"],
    [".14", ".37", ".49"],
  ];
  for (const rows of [text, text.map((row) => row.map(Number))]) {
    const result = decomposeMatrix(rows);
    expect([expectMatrixSum(rows, result), result.exact, String(result.total)]).toEqual([0, true, "1"]);
    expect(result.terms.length).toBeLessThanOrEqual(5);
  }
});

const scaledRows = (rows, { scaling }) =>
  rows.map((row, i) => row.map((value, j) => Math.abs(value) * scaling.rows[i] * scaling.columns[j]));

test.each([true, false])(
  "scaling meets a tolerance on entries of very different sizes (symmetric: %s)",
  (isSymmetric) => {
    const random = seededRandom(5);
    const drawn = Array.from({ length: 25 }, (_, i) =>
      Array.from({ length: 25 }, (_, j) => (Math.abs(i - j) < 3 ? (random() - 0.5) * 10 ** (8 * random()) : 0)),
    );
    const rows = drawn.map((row, i) =>
      row.map((value, j) => (i === j ? 1e8 : isSymmetric && j < i ? drawn[j][i] : value)),
    );
    const result = decomposeMatrix(rows, { abs: true, scale: true, tolerance: 1e-6 });
    expect([result.kind, String(result.total), result.abs]).toEqual([
      isSymmetric ? "symmetric" : "permutation",
      "1",
      true,
    ]);
    expect(expectMatrixSum(scaledRows(rows, result), result)).toBeLessThanOrEqual(1e-6);
    expect(result.covered.toNumber()).toBeGreaterThanOrEqual(1 - 1e-6);
    if (isSymmetric) expect(result.scaling.rows).toEqual(result.scaling.columns);
    expect(verify(rows, JSON.parse(JSON.stringify(result)), { tolerance: 1e-6 }).problems).toEqual([]);
  },
);

test("scaling converges on a long chain, where alternating sweeps stall", () => {
  const order = 400;
  const entries = [...Array(order).keys()].flatMap((i) =>
    [
      [i, i - 1, 2],
      [i, i, 1],
      [i, i + 1, 1],
    ].filter(([, j]) => j >= 0 && j < order),
  );
  const { scaling, error } = decomposeMatrix({ order, entries }, { scale: true });
  const sums = Array(2 * order).fill(0);
  for (const [i, j, value] of entries)
    for (const line of [i, order + j]) sums[line] += value * scaling.rows[i] * scaling.columns[j];
  expect(Math.max(...sums.map((sum) => Math.abs(sum - 1)))).toBeLessThan(1e-11);
  expect(error).toBeLessThan(1e-9);
});

test("a pattern is scalable just when each entry lies on a permutation", () => {
  const permutations = (items) =>
    items.length === 0
      ? [[]]
      : items.flatMap((item) => permutations(items.filter((other) => other !== item)).map((rest) => [item, ...rest]));
  const all = permutations([0, 1, 2, 3]);
  const row = fc.array(fc.nat(1), { minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(fc.array(row, { minLength: 4, maxLength: 4 }), (rows) => {
      const fitting = all.filter((images) => images.every((j, i) => rows[i][j]));
      const isUsed = (i, j) => fitting.some((images) => images[i] === j);
      const answer = checkMatrixMembership(rows, { scale: true, symmetric: false });
      expect(answer.decomposable).toBe(
        fitting.length > 0 && rows.every((cells, i) => cells.every((cell, j) => !cell || isUsed(i, j))),
      );
      if (answer.refusal?.entry) expect(isUsed(...answer.refusal.entry)).toBe(false);
      else if (answer.refusal) expect(answer.refusal.rows.length).toBeGreaterThan(answer.refusal.columns.length);
    }),
    { numRuns: 300 },
  );
});
