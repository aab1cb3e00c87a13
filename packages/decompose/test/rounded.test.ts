import { randomInstance } from "@bvn/internal/instances";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkMembership, decompose, decomposeMatrix, verify } from "../src/index";
import { doublyStochastic, prism } from "./inputs";
import { expectGraphSum, expectMatrixSum, refusalOf } from "./oracle";

function shares(family, order, count, seed, largest, write) {
  const edges = randomInstance(family, order, count, seed, largest);
  const degree = edges.reduce((sum, [u, , weight]) => (u === 0 ? sum + weight : sum), 0);
  return edges.map(([u, v, weight]) => [u, v, write(weight / degree)]);
}

// Small coefficients leave fractions that can be recovered; large ones do not, so those go onto the grid.
describe.each([10, 10 ** 9])("with coefficients up to %i", (largest) => {
  test.each([
    ["doubles", (share) => share, 1e-9],
    ["single-precision floats", Math.fround, 1e-4],
    ["six places", (share) => share.toFixed(6), 1e-3],
  ])("tight cuts survive rounding to %s", (_, write, bound) => {
    for (const family of ["tight", "near"]) {
      const edges = shares(family, 40, 8, 3, largest, write);
      const result = decompose(edges);
      expect(expectGraphSum(edges, result)).toBeLessThanOrEqual(bound);
      expect(result.covered.toNumber()).toBeGreaterThanOrEqual(1 - bound);
      expect(result).toMatchObject({ exact: false, warning: expect.stringMatching(/^[^\n]*rounding[^\n]*$/) });
      expect(String(result.total)).toBe("1");
    }
  });
});

test("every strategy reports its true error, and meets its tolerance", () => {
  const options = fc.constantFrom({}, { strategy: "bottleneck" }, { strategy: "any" }, { algorithm: "vazirani" });
  fc.assert(
    fc.property(
      fc.nat(),
      fc.integer({ min: 5, max: 9 }),
      fc.constantFrom(undefined, 1e-2, 1e-3),
      options,
      (seed, places, tolerance, rest) => {
        const edges = shares("tight", 10, 4, seed, 10 ** 6, (share) => share.toFixed(places));
        expect(expectGraphSum(edges, decompose(edges, { ...rest, tolerance }))).toBeLessThanOrEqual(tolerance ?? 1e-3);
      },
    ),
    { numRuns: 60 },
  );
});

test("a rounded matrix comes within a few units of its last digit", () => {
  fc.assert(
    fc.property(doublyStochastic, fc.integer({ min: 3, max: 8 }), (whole, places) => {
      const sum = whole[0].reduce((a, b) => a + b);
      const rows = whole.map((row) => row.map((value) => (value / sum).toFixed(places)));
      expect(expectMatrixSum(rows, decomposeMatrix(rows, { symmetric: false }))).toBeLessThanOrEqual(3 * 10 ** -places);
    }),
  );
});

test("thirds are recovered", () => {
  const { terms, exact } = decomposeMatrix([
    ["0.333", "0.667"],
    ["0.666", "0.333"],
  ]);
  expect([exact, terms.map((term) => String(term.coefficient))]).toEqual([false, ["2/3", "1/3"]]);
});

test.each([
  [
    "integers",
    [
      [1000000, 1000000],
      [1000000, 1000001],
    ],
  ],
  [
    "fractions",
    [
      ["1/2", "1/2"],
      ["1/2", "500001/1000000"],
    ],
  ],
  [
    "more than the last digit",
    [
      ["0.500000", "0.500000"],
      ["0.500000", "0.500100"],
    ],
  ],
  [
    "more than 1%",
    [
      ["0.5", "0.5"],
      ["0.5", "0.6"],
    ],
  ],
])("a miss in %s is refused, and each remedy works", (_, rows) => {
  const { code, message, remedies } = refusalOf(() => decomposeMatrix(rows));
  expect([code, remedies[0]]).toEqual(["degree", { scale: true }]);
  expect(message).toMatch(/off by/);
  for (const remedy of remedies)
    expect(decomposeMatrix(rows, remedy).error).toBeLessThanOrEqual(remedy.tolerance ?? 1e-9);
});

test("an odd cut may miss by its rounding and no more", () => {
  expect(checkMembership(prism("0.3334", "0.3333"))).toMatchObject({ decomposable: true, exact: false });
  const edges = prism("0.334000", "0.332000");
  const { code, remedies } = refusalOf(() => decompose(edges));
  expect(code).toBe("odd-cut");
  expect(expectGraphSum(edges, decompose(edges, remedies.at(-1)))).toBeLessThanOrEqual(remedies.at(-1).tolerance);
});

test("the worst constraint is the one named", () => {
  const edges = prism("0.500000", 0).map((edge, at) => (at === 0 ? [0, 1, "0.500001"] : edge));
  expect(refusalOf(() => decompose(edges)).code).toBe("odd-cut");
});

test("a tolerance of zero, or one below the miss, refuses rounded input", () => {
  const rows = [
    ["0.333", "0.667"],
    ["0.666", "0.333"],
  ];
  for (const tolerance of [0, 1e-6]) expect(refusalOf(() => decomposeMatrix(rows, { tolerance })).code).toBe("degree");
});

test("a matrix that is symmetric but for rounding can be asked to be so", () => {
  const rows = [
    [0.3, 0.7],
    [0.7000000000000001, 0.3],
  ];
  expect(decomposeMatrix(rows).kind).toBe("permutation");
  const result = decomposeMatrix(rows, { symmetric: true });
  expectMatrixSum(rows, result);
  expect(result).toMatchObject({ kind: "symmetric", error: 1e-16 });
});

test("a rounded lottery may exceed its total by its rounding and no more", () => {
  const triangle = (weight) => [
    ["a", "b", weight],
    ["b", "c", weight],
    ["c", "a", weight],
  ];
  const result = decompose(triangle("0.3334").with(0, ["a", "b", "0.3333"]), { partial: true, total: 1 });
  expect([result.exact, String(result.covered), result.terms.length]).toEqual([false, "1", 3]);
  expect(result.error).toBeLessThan(1e-4);
  expect(refusalOf(() => decompose(triangle("0.3340"), { partial: true, total: 1 })).code).toBe("odd-cut");
});

const table = (text) => text.split(";").map((row) => row.trim().split(" ").map(Number));

test.each([
  ["50 50; 50 51", "100"],
  ["5000 5000; 5000 5020", "10000"],
  ["93 0 6; 0 100 0; 7 0 93", "100"],
])("however wide the tolerance, the total of %s is %s", (text, total) => {
  for (const tolerance of [0.04, 0.1, 0.7, 0.9]) {
    const result = decomposeMatrix(table(text), { tolerance });
    expect(expectMatrixSum(table(text), result)).toBeLessThanOrEqual(tolerance);
    expect(String(result.total)).toBe(total);
  }
});

test("noisy integers under a tolerance give a result that verifies", () => {
  const noise = fc.array(fc.nat(1), { minLength: 7, maxLength: 7 });
  fc.assert(
    fc.property(doublyStochastic, noise, fc.constantFrom(0.2, 0.5, 0.9), (whole, bumps, tolerance) => {
      const rows = whole.map((row, i) => row.map((value, j) => value && 100 * value + bumps[(3 * i + j) % 7]));
      const result = decomposeMatrix(rows, { tolerance, symmetric: false });
      expectMatrixSum(rows, result);
      expect(verify(rows, result, { tolerance }).problems).toEqual([]);
    }),
  );
});

test("a zero written to three places may hide half a thousandth, and a bare one nothing", () => {
  const rows = (first, zero) =>
    [0, 1, 2, 3, 4].map((i) => [0, 1, 2, 3, 4].map((j) => (i !== j ? zero : i === 0 ? first : "1.000")));
  for (const symmetric of [true, false]) {
    const result = decomposeMatrix(rows("0.998", "0.000"), { symmetric });
    expect(expectMatrixSum(rows("0.998", "0.000"), result)).toBeLessThanOrEqual(0.01);
    for (const refused of [rows("0.998", "0"), rows("0.996", "0.000"), rows("0.996", "0.0")])
      expect(refusalOf(() => decomposeMatrix(refused, { symmetric })).code).toBe("degree");
  }
});

test("a 0 among floats may be rounded too", () => {
  const rows = table("0.999 0 0; 0 1 0; 0 0 1");
  expect(expectMatrixSum(rows, decomposeMatrix(rows))).toBeLessThanOrEqual(0.01);
});

test("a total just outside the row sums verifies", () => {
  const rows = table("0 1.00006; 1.00007 0");
  expect(verify(rows, decomposeMatrix(rows, { tolerance: 0.001 })).problems).toEqual([]);
});

test("written zeros count towards an odd cut", () => {
  const edges = prism("0.334", "0.331");
  const zeros = [0, 1, 2].flatMap((u) => [3, 4, 5].filter((v) => v !== u + 3).map((v) => [u, v, "0.000"]));
  expect(checkMembership(edges).decomposable).toBe(false);
  expect(checkMembership([...edges, ...zeros]).decomposable).toBe(true);
});

test.each(["1 1e-17; 0 1", "1 0 0; 0 1 1e-20; 0 1e-20 1", `1 ${Math.fround(7e-9)}; 0 1`])(
  "a 1 among floats is a float: %s",
  (text) => {
    expect(expectMatrixSum(table(text), decomposeMatrix(table(text)))).toBeLessThan(1e-7);
  },
);

test("an entry that faces a zero is left out of a symmetric decomposition", () => {
  const rows = table("0 0.5 0.5; 0.5 0.5 0; 0.5 0.002 0.5");
  expect(refusalOf(() => decomposeMatrix(rows, { symmetric: true })).code).toBe("not-symmetric");
  for (const strategy of ["widest", "sparse"]) {
    const result = decomposeMatrix(rows, { symmetric: true, tolerance: 0.01, strategy });
    expect([result.kind, expectMatrixSum(rows, result)]).toEqual(["symmetric", 0.002]);
  }
});

test("the warning counts the gap between mirror images", () => {
  expect(decomposeMatrix(table("0.5 0.5; 0.501 0.5"), { symmetric: true }).warning).toMatch(/misses by 0.1%/);
});

test("a scaled matrix has the total 1, even if its sums agree on a double beside it", () => {
  const { total, terms } = decomposeMatrix(table("1 1; 1 1"), { scale: true });
  expect([total, ...terms.map((term) => term.coefficient)].map(String)).toEqual(["1", "1/2", "1/2"]);
});
