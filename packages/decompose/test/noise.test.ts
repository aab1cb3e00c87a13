import { randomInstance } from "@bvn/internal/instances";
import { randomBelow, seededRandom, shuffle } from "@bvn/internal/random";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkMatrixMembership, decompose, decomposeMatrix, RefusalError, verify } from "../src/index";
import { expectMatrixSum, refusalOf } from "./oracle";

/** A mixture of permutations with every entry, zeros too, off by up to `noise`. */
function mixture(order, count, noise, seed) {
  const random = seededRandom(seed);
  const shares = Array.from({ length: count }, () => 0.1 + random());
  const total = shares.reduce((sum, share) => sum + share);
  const rows = Array.from({ length: order }, () => Array(order).fill(0));
  for (const share of shares)
    for (const [row, column] of shuffle([...rows.keys()], random).entries()) rows[row][column] += share / total;
  return rows.map((row) => row.map((entry) => entry + noise * (2 * random() - 1)));
}

test.each([1e-15, 1e-12, 1e-9, 1e-7])("noise of %d costs no terms, and the total is 1", (noise) => {
  for (const seed of [1, 2, 3]) {
    const rows = mixture(30, 10, noise, seed);
    const result = decomposeMatrix(rows);
    expect(result.terms.length).toBeLessThanOrEqual(12);
    expect([`${result.total}`, result.warning]).toEqual(["1", expect.stringContaining("rounding")]);
    expect(result.error).toBeLessThan(100 * noise + 1e-11);
    expect(verify(rows, result).problems).toEqual([]);
  }
});

test("printed single-precision floats are accepted", () => {
  for (let seed = 1; seed <= 20; seed++) {
    const rows = mixture(8, 20, 0, seed).map((row) => row.map((entry) => Math.fround(entry).toPrecision(8)));
    expect(expectMatrixSum(rows, decomposeMatrix(rows))).toBeLessThan(1e-5);
  }
});

test("a noisy graph with negative residues is accepted, whole or partial", () => {
  const whole = randomInstance("tight", 20, 6, 4, 10 ** 6);
  const degree = whole.reduce((sum, [u, , weight]) => (u === 0 ? sum + weight : sum), 0);
  const edges = [
    ...whole.map(([u, v, weight], at) => [u, v, weight / degree + (at % 3) * 1e-9]),
    [0, "x", -1e-12],
    ["x", "y", 1],
  ];
  for (const options of [{}, { partial: true }, { partial: true, total: 1 }]) {
    const result = decompose(edges, options);
    expect([`${result.total}`, verify(edges, result).problems]).toEqual(["1", []]);
    expect(result.error).toBeLessThan(1e-6);
  }
});

test("a tolerance of 0 demands exactness, and a wider one covers a negative entry", () => {
  expect(
    refusalOf(() => decomposeMatrix(mixture(4, 3, 1e-12, 1), { tolerance: 0 })).remedies.at(-1).tolerance,
  ).toBeLessThan(1e-10);
  const rows = [
    [100, -1],
    [0, 100],
  ];
  expect(refusalOf(() => decomposeMatrix(rows)).code).toBe("negative-weight");
  expect(verify(rows, decomposeMatrix(rows, { tolerance: 0.05 }), { tolerance: 0.05 }).problems).toEqual([]);
});

test("floats that add up exactly stay exact", () => {
  expect(
    decomposeMatrix([
      [0.1234567, 0.8765433],
      [0.8765433, 0.1234567],
    ]).exact,
  ).toBe(true);
});

test("scaling passes over a stray entry, and does not blame the user", () => {
  const rows = [
    [0.6, 0.4, 0],
    [0.4, 0.6, 0],
    [0, 1e-9, 1],
  ];
  const result = decomposeMatrix(rows, { scale: true });
  expect([result.terms.length, verify(rows, result).problems]).toEqual([2, []]);
  expect(
    decomposeMatrix(
      [
        [1, 2],
        [3, 4],
      ],
      { scale: true },
    ).warning,
  ).toMatch(/^the scaled sums/);
});

test("a message tells its two numbers apart", () => {
  const rows = [
    [100, 0],
    [0, `${10n ** 22n + 1n}/${10n ** 20n}`],
  ];
  expect(refusalOf(() => decomposeMatrix(rows)).message).toMatch(/100\.0{19}1/);
});

test("a huge and hollow matrix is refused before any work", () => {
  expect(checkMatrixMembership({ order: 2 ** 24, entries: [[0, 0, 1]] }).refusal.message).toMatch(/row 2 is empty/);
});

test("a listener can stop Vazirani's algorithm before its first term", () => {
  const edges = Array.from({ length: 30 }, (_, v) => Array.from({ length: v }, (_, u) => [u, v, 1])).flat();
  const controller = new AbortController();
  let calls = 0;
  const onProgress = ({ oddCutCalls }) => {
    calls = oddCutCalls;
    controller.abort(new Error("stop"));
  };
  expect(() => decompose(edges, { algorithm: "vazirani", signal: controller.signal, onProgress })).toThrow("stop");
  expect(calls).toBeLessThan(500);
});

test("every remedy of every refusal works", () => {
  let followed = 0;
  const options = fc.constantFrom(
    {},
    {},
    { scale: true },
    { symmetric: true },
    { tolerance: 1e-4 },
    { tolerance: 0 },
    { partial: true, total: 1 },
  );
  const property = fc.property(
    fc.nat(),
    fc.constantFrom(0, 1e-7, 1e-4, 0.01, 0.3),
    fc.nat(7),
    options,
    (seed, noise, form, given) => {
      const random = seededRandom(seed);
      const base = mixture(2 + randomBelow(random, 5), 1 + randomBelow(random, 4), 0, seed);
      const noisy = base.map((row) =>
        row.map((entry) => (entry === 0 && random() < 0.8 ? 0 : entry + noise * (random() - 0.3))),
      );
      const even = form & 1 ? noisy.map((row, i) => row.map((entry, j) => (entry + noisy[j][i]) / 2)) : noisy;
      const rows = form & 2 ? even.map((row) => row.map((entry) => entry.toFixed(3))) : even;
      const isGraph = form & 4 && !given.scale && !given.symmetric;
      const edges = rows.flatMap((row, i) => row.map((entry, j) => [`r${i}`, `c${j}`, entry]));
      const solve = (all) => (isGraph ? decompose(edges, all) : decomposeMatrix(rows, all));
      const check = (all) =>
        expect(verify(isGraph ? edges : rows, solve(all), { tolerance: all.tolerance }).problems).toEqual([]);
      try {
        check(given);
      } catch (error) {
        if (!(error instanceof RefusalError)) throw error;
        for (const remedy of error.refusal.remedies) check({ ...given, ...remedy });
        followed += error.refusal.remedies.length;
      }
    },
  );
  fc.assert(property, { numRuns: 1500 });
  expect(followed).toBeGreaterThan(500);
});

describe("partial matrices", () => {
  test("any table of whole numbers takes its largest sum", () => {
    const tables = fc
      .integer({ min: 1, max: 6 })
      .chain((width) => fc.array(fc.array(fc.nat(9), { minLength: width, maxLength: width }), { minLength: 1 }));
    const property = fc.property(tables, fc.constantFrom("widest", "sparse", "any"), (rows, strategy) => {
      const result = decomposeMatrix(rows, { partial: true, strategy, ...(strategy === "sparse" && { effort: 0.01 }) });
      const sums = rows.map((row) => row.map(() => 0));
      for (const { coefficient, permutation } of result.terms) {
        const taken = permutation.filter((column) => column >= 0);
        expect(new Set(taken).size).toBe(taken.length);
        for (const [row, column] of permutation.entries()) if (column >= 0) sums[row][column] += coefficient.toNumber();
      }
      const lines = [...rows, ...rows[0].map((_, column) => rows.map((row) => row[column]))];
      expect(result.total.toNumber()).toBe(Math.max(...lines.map((line) => line.reduce((sum, entry) => sum + entry))));
      expect(sums.flat().map((sum) => Math.round(1e9 * sum) / 1e9)).toEqual(rows.flat());
      expect(verify(rows, result).problems).toEqual([]);
    });
    fc.assert(property, { numRuns: 150 });
  });

  test("a solver's ranking needs only its total", () => {
    const rows = mixture(40, 10, 1e-9, 5).map((row) => row.slice(0, 10));
    const result = decomposeMatrix(rows, { partial: true, total: 1 });
    expect(result.terms.length).toBeLessThan(20);
    for (const { permutation } of result.terms) expect(permutation.filter((column) => column >= 0)).toHaveLength(10);
    expect(verify(rows, result, { tolerance: 1e-6 }).problems).toEqual([]);
  });

  test("a total that is too small is refused with the least that works", () => {
    expect(refusalOf(() => decomposeMatrix([[1, 2, 0]], { partial: true, total: 1 }))).toMatchObject({
      axis: "row",
      remedies: [{ total: "3" }],
    });
  });
});

test("rows of typed arrays, and a flat array with its shape", () => {
  const expected = decomposeMatrix([
    [1, 3],
    [3, 1],
  ]);
  expect(decomposeMatrix([Float64Array.of(1, 3), Float32Array.of(3, 1)])).toEqual(expected);
  expect(decomposeMatrix({ data: Float64Array.of(1, 3, 3, 1), shape: [2, 2] })).toEqual(expected);
});
