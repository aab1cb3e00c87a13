import { randomBelow, seededRandom } from "@bvn/internal/random";
import { Rational } from "@bvn/rational";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import {
  assign,
  maximumMatching,
  maxWeightMatching,
  minWeightMatching,
  minWeightPerfectMatching,
  verifyAssignment,
  verifyMaxWeightMatching,
  verifyMinWeightMatching,
  verifyMinWeightPerfectMatching,
} from "../src/index";

/** The size and the weight of the best of the largest matchings, by trying all. */
function bruteForce(edges, sign) {
  if (edges.length === 0) return [0, Rational.ZERO];
  const [[u, v, weight], ...rest] = edges;
  const without = bruteForce(rest, sign);
  const [size, sum] = bruteForce(
    rest.filter(([x, y]) => ![u, v].includes(x) && ![u, v].includes(y)),
    sign,
  );
  const isBetter = size + 1 === without[0] ? sum.add(weight).compare(without[1]) === sign : size + 1 > without[0];
  return isBetter ? [size + 1, sum.add(weight)] : without;
}

const KINDS = {
  "small integers": fc.integer({ min: -3, max: 3 }),
  floats: fc.integer().map((seed) => seededRandom(seed)() / 3),
  "near ties at the last bit": fc
    .tuple(fc.constantFrom(0.1, 0.2, 0.3, 1 / 3), fc.integer({ min: -2, max: 2 }))
    .map(([x, ulps]) => x * (1 + ulps * Number.EPSILON)),
  "huge and tiny together": fc
    .tuple(fc.integer({ min: -9, max: 9 }), fc.constantFrom(1e-320, 1e-200, 1e-17, 1, 2 ** 53, 1e30, 1e307))
    .map(([x, y]) => x * y),
  "fractions and big integers": fc.oneof(
    fc.bigInt(2n ** 70n, 2n ** 70n + 3n),
    fc.nat(9).map((top) => `${top}/7`),
    fc.constant("1e400"),
    fc.constant("1e-400"),
  ),
};

test.each(Object.entries(KINDS))("assign agrees with brute force on %s", (_, cost) => {
  const tables = fc.tuple(fc.integer({ min: 1, max: 5 }), fc.nat(3)).chain(([width, holes]) => {
    const cell = fc.oneof({ arbitrary: cost, weight: 2 }, { arbitrary: fc.constant(null), weight: holes });
    return fc.array(fc.array(cell, { minLength: width, maxLength: width }), { minLength: 1, maxLength: 5 });
  });
  const property = fc.property(tables, fc.boolean(), fc.boolean(), (rows, maximize, isSparse) => {
    const entries = rows.flatMap((cells, row) =>
      cells.flatMap((cell, column) => (cell === null ? [] : [[row, column, cell]])),
    );
    const table = isSparse ? { rows: rows.length, columns: rows[0].length, entries } : rows;
    const result = assign(table, { maximize });
    const [size, weight] = bruteForce(
      entries.map(([row, column, cell]) => [row, `c${column}`, cell]),
      maximize ? 1 : -1,
    );
    expect([result.columns.filter((column) => column >= 0).length, `${result.weight}`]).toEqual([size, `${weight}`]);
    expect(verifyAssignment(table, JSON.parse(JSON.stringify(result)))).toEqual({ valid: true });
  });
  fc.assert(property, { numRuns: 400 });
});

test.each(Object.entries(KINDS))("the best of the largest matchings agrees with brute force on %s", (_, cost) => {
  const graphs = fc.array(fc.tuple(fc.nat(6), fc.nat(6), cost), { maxLength: 10 });
  const property = fc.property(graphs, (edges) => {
    const proper = edges.filter(([u, v]) => u !== v);
    const [heaviest, lightest] = [maxWeightMatching(edges, { maxCardinality: true }), minWeightMatching(edges)];
    expect([heaviest.pairs.length, `${heaviest.weight}`]).toEqual(
      bruteForce(proper, 1).map((part, at) => (at ? `${part}` : part)),
    );
    expect(`${lightest.weight}`).toBe(`${bruteForce(proper, -1)[1]}`);
    expect([...lightest.pairs.flat(), ...lightest.unmatched].sort()).toEqual(
      [...new Set(edges.flatMap((edge) => edge.slice(0, 2)))].sort(),
    );
    expect([verifyMaxWeightMatching(edges, heaviest), verifyMinWeightMatching(edges, lightest)]).toEqual([
      { valid: true },
      { valid: true },
    ]);
  });
  fc.assert(property, { numRuns: 200 });
});

test.each(Object.entries(KINDS))("dense graphs and tables of %s come with a proof", (_, cost) => {
  for (let seed = 1; seed <= 3; seed++) {
    const random = seededRandom(seed);
    const pool = fc.sample(cost, { seed, numRuns: 500 });
    const draw = () => pool[randomBelow(random, pool.length)];
    const edges = Array.from({ length: 44 }, (_, v) => Array.from({ length: v }, (_, u) => [u, v, draw()])).flat();
    const odd = edges.slice(0, -43);
    const table = Array.from({ length: 30 }, () => Array.from({ length: 10 + 10 * seed }, draw));
    const verdicts = [
      verifyMaxWeightMatching(edges, maxWeightMatching(edges)),
      verifyMinWeightPerfectMatching(edges, minWeightPerfectMatching(edges)),
      verifyMinWeightMatching(odd, minWeightMatching(odd)),
      verifyAssignment(table, assign(table)),
    ];
    expect(verdicts).toEqual(Array(4).fill({ valid: true }));
  }
});

const LARGE_TABLES = {
  floats: (random) => random(),
  "whole costs": (random) => randomBelow(random, 1000) - 500,
  "many ties": (random) => randomBelow(random, 30),
  "columns that all rows like": (random, _, column) => randomBelow(random, 200) + 3 * column,
  "points on a line": (random, row, column) => Math.abs((row % 40) * 9 - column) + randomBelow(random, 9),
  products: (_, row, column) => row * column,
  "mostly forbidden cells": (random) => (random() < 0.93 ? null : randomBelow(random, 99)),
};

test.each(Object.entries(LARGE_TABLES))("tables that are large enough for shortlists have a proof: %s", (_, cell) => {
  for (let seed = 0; seed < 24; seed++) {
    const random = seededRandom(seed);
    const [rows, columns] = [70 + 3 * seed, 70 + 3 * seed + [0, 0, 2, -9][seed % 4]];
    const table = Array.from({ length: rows }, (_, row) =>
      Array.from({ length: columns }, (_, column) => cell(random, row, column)),
    );
    expect(verifyAssignment(table, assign(table, { maximize: seed % 3 === 0 }))).toEqual({ valid: true });
  }
});

test("typed arrays, infinities and empty tables", () => {
  expect(assign([Float64Array.of(Infinity, 1), Float64Array.of(Infinity, 0)]).columns).toEqual([-1, 1]);
  expect(assign({ data: Float32Array.of(1, -Infinity, 2, 0), shape: [2, 2] }, { maximize: true }).columns).toEqual([
    0, 1,
  ]);
  expect([assign([]).columns, assign([[], []]).columns, `${assign([]).weight}`]).toEqual([[], [-1, -1], "0"]);
});

test.each([
  [[[1, Number.NaN]], {}, /row 1, column 2: NaN/],
  [[[1, 2], [1]], {}, /ragged: row 2/],
  [[[Infinity]], { maximize: true }, /-Infinity or null forbids/],
  [
    {
      rows: 1,
      columns: 2,
      entries: [
        [0, 1, 1],
        [0, 1, 2],
      ],
    },
    {},
    /given twice/,
  ],
  [[[1]], { maximise: true }, /nearest is "maximize"/],
])("%j with %j is refused", (table, options, message) => {
  expect(() => assign(table, options)).toThrow(
    expect.objectContaining({ name: "InputError", message: expect.stringMatching(message) }),
  );
});

test("the verifiers refuse what is not the best, or not the largest", () => {
  const table = [
    [1, 2],
    [null, 9],
  ];
  const small = {
    columns: [0, -1],
    weight: 1,
    certificate: { maximize: false, denominator: 1, pair: 1, rows: [0, 0], columns: [0, 0] },
  };
  expect(verifyAssignment(table, small).reason).toMatch(/larger/);
  expect(
    verifyAssignment(
      [
        [1, 2],
        [3, 9],
      ],
      assign(table),
    ).valid,
  ).toBe(false);
  const path = [
    ["a", "b", 1],
    ["b", "c", 5],
    ["c", "d", 1],
  ];
  const heavy = maxWeightMatching(path);
  expect(verifyMaxWeightMatching(path, { ...heavy, certificate: { ...heavy.certificate, bonus: 0 } }).reason).toMatch(
    /larger/,
  );
});

test("a released function warns once of an option that it ignores", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  for (let call = 0; call < 2; call++) maxWeightMatching([[1, 2, 3]], { maxcardinality: true });
  expect([[[1, 2]]].map(maximumMatching)).toHaveLength(1);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('the nearest is "maxCardinality"')]]);
  warn.mockRestore();
});
