import { createHash } from "node:crypto";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decomposeAllocation, drawAllocation, drawTerm, verifyAllocation } from "../src/index";

/** Checks one outcome against a table of `numerators / unit`, in plain integers. */
function expectQuotas(numerators, unit, cells, { rowGroups, columnGroups } = {}) {
  const gaps = new Map();
  const add = (row, column, amount) => {
    const groups = [rowGroups && `g${rowGroups[row]} c${column}`, columnGroups && `r${row} g${columnGroups[column]}`];
    for (const set of [`${row} ${column}`, `r${row}`, `c${column}`, "all", ...groups.filter(Boolean)])
      gaps.set(set, (gaps.get(set) ?? 0) + amount);
  };
  for (const [row, values] of numerators.entries())
    for (const [column, value] of values.entries()) add(row, column, -value);
  for (const [row, column, count] of cells) add(row, column, count * unit);
  expect([...gaps].filter(([, gap]) => Math.abs(gap) >= unit)).toEqual([]);
}

const problems = fc
  .tuple(fc.integer({ min: 1, max: 6 }), fc.integer({ min: 1, max: 6 }), fc.integer({ min: 1, max: 40 }))
  .chain(([rows, columns, unit]) => {
    const list = (item, length) => fc.array(item, { minLength: length, maxLength: length });
    const groups = fc.record(
      { rowGroups: list(fc.nat(2), rows), columnGroups: list(fc.nat(2), columns) },
      { requiredKeys: [] },
    );
    return fc.tuple(list(list(fc.oneof(fc.constant(0), fc.nat(2 * unit)), columns), rows), fc.constant(unit), groups);
  });
const fractions = (numerators, unit) => numerators.map((row) => row.map((value) => `${value}/${unit}`));

test("terms keep every quota, and add up to the table", () => {
  const property = fc.property(problems, ([numerators, unit, groups]) => {
    const table = fractions(numerators, unit);
    const result = decomposeAllocation(table, groups);
    const sums = numerators.map((row) => row.map(() => 0));
    for (const { coefficient, cells } of result.terms) {
      expectQuotas(numerators, unit, cells, groups);
      for (const [row, column, count] of cells) sums[row][column] += count * coefficient.multiply(unit).toNumber();
    }
    expect(sums).toEqual(numerators);
    expect([result.exact, `${result.covered}`]).toEqual([true, "1"]);
    expect(verifyAllocation(table, JSON.parse(JSON.stringify(result))).problems).toEqual([]);
  });
  fc.assert(property, { numRuns: 300 });
});

test("a draw keeps every quota", () => {
  const property = fc.property(problems, fc.string({ minLength: 1 }), ([numerators, unit, groups], seed) => {
    expectQuotas(numerators, unit, drawAllocation(fractions(numerators, unit), { seed, ...groups }).cells, groups);
  });
  fc.assert(property, { numRuns: 1500 });
});

test("draws keep every cell's chance", () => {
  const numerators = [
    [3, 11, 7, 0],
    [1, 20, 0, 30],
    [13, 2, 5, 1],
  ];
  const groups = { rowGroups: ["x", "y", "x"], columnGroups: [0, 0, 1, 1] };
  const counts = numerators.map((row) => row.map(() => 0));
  const draws = 8000;
  for (let seed = 0; seed < draws; seed++) {
    const { cells } = drawAllocation(fractions(numerators, 21), { seed: `${seed}`, ...groups });
    for (const [row, column, count] of cells) counts[row][column] += count;
  }
  for (const [row, values] of numerators.entries()) {
    for (const [column, value] of values.entries()) {
      const part = (value % 21) / 21;
      expect(Math.abs(counts[row][column] - (draws * value) / 21)).toBeLessThanOrEqual(
        4 * Math.sqrt(draws * part * (1 - part)),
      );
    }
  }
});

test("denominators past 2^53 stay exact", () => {
  const table = [
    [`1/${2n ** 61n - 1n}`, "2/3"],
    [0.12345678901234568, `5/${3n ** 40n}`],
  ];
  expect(verifyAllocation(table, decomposeAllocation(table, { tolerance: 0 }))).toMatchObject({
    valid: true,
    exact: true,
  });
});

describe("noise", () => {
  const seatsEveryone = (table, cells) => expect(cells.map(([row]) => row)).toEqual([...table.keys()]);

  test.each([
    [
      "computed floats",
      [
        [0.4999999, 0.5],
        [0.7499999, 0.25],
        [0.2499999, 0.75],
        [0.4999999, 0.5],
      ],
      1e-6,
    ],
    [
      "a negative residue",
      [
        [-1e-12, 0.6, 0.4],
        [0.5, 0.25, 0.25],
      ],
      1e-11,
    ],
    [
      "thirds to three places",
      [
        [0.333, 0.333, 0.333],
        [0.667, 0.333, 0],
      ],
      1e-2,
    ],
  ])("%s seat everyone in every term", (_, table, bound) => {
    const result = decomposeAllocation(table);
    for (const { cells } of [...result.terms, drawAllocation(table, { seed: "s" })]) seatsEveryone(table, cells);
    expect(result).toMatchObject({ exact: false, warning: expect.stringContaining("rounding") });
    expect(result.error).toBeLessThan(bound);
    expect(verifyAllocation(table, result).problems).toEqual([]);
  });

  test("fractions, lone short decimals and a tolerance of 0 are meant as they stand", () => {
    expect(decomposeAllocation([["9999999/10000000"]]).terms).toHaveLength(2);
    expect(
      decomposeAllocation([
        [0.999, 0],
        [0.3, 0.2],
      ]).exact,
    ).toBe(true);
    expect(decomposeAllocation([[0.9999999]], { tolerance: 0 }).terms).toHaveLength(2);
  });

  test("a tolerance is met", () => {
    const table = [
      [0.31, 0.68],
      [0.123, 0.88],
      [0.55, 0.2],
    ];
    expect(
      verifyAllocation(table, decomposeAllocation(table, { tolerance: 0.02 }), { tolerance: 0.02 }).problems,
    ).toEqual([]);
  });
});

test.each([
  [[[0.5, -0.1]], {}, /row 1, column 2 is negative: -0.1/],
  [[[0.5, 0.5], [1]], {}, /ragged: row 2/],
  [[[Number.NaN]], {}, /row 1, column 1/],
  [
    {
      rows: 1,
      columns: 1,
      entries: [
        [0, 0, 1],
        [0, 0, 1],
      ],
    },
    {},
    /given twice/,
  ],
  [[[1]], { rowGroups: [1, 2] }, /each of the 1 rows/],
  [[[1]], { rowGroup: [1] }, /nearest is "rowGroups"/],
])("%j with %j is refused", (table, options, message) => {
  expect(() => decomposeAllocation(table, options)).toThrow(
    expect.objectContaining({ name: "InputError", message: expect.stringMatching(message) }),
  );
});

test("maxTerms, progress and a signal", () => {
  const table = [[0.1, 0.2, 0.7]];
  const seen = [];
  const result = decomposeAllocation(table, { maxTerms: 1, onProgress: ({ fraction }) => seen.push(fraction) });
  expect([`${result.covered}`, result.exact, seen]).toEqual(["7/10", false, [0, 0.7]]);
  expect(verifyAllocation(table, result).valid).toBe(true);
  expect(() => decomposeAllocation(table, { signal: AbortSignal.abort(new Error("stop")) })).toThrow("stop");
});

test("the verifier finds a broken quota in terms that add up", () => {
  const terms = [
    {
      coefficient: "1/2",
      cells: [
        [0, 0, 1],
        [0, 1, 1],
      ],
    },
    { coefficient: "1/2", cells: [] },
  ];
  const claim = { kind: "allocation", total: 1, exact: true, error: 0, terms };
  expect(verifyAllocation([[0.5, 0.5]], claim).problems[0]).toBe("term 1 gives row 1 2, where 1 is expected");
  expect(
    verifyAllocation([[0.5, 0.25]], { ...claim, terms: decomposeAllocation([[0.5, 0.5]]).terms }).problems.join(),
  ).toMatch(/says it is exact/);
});

// Records of these draws may be stored anywhere. If one changes, the change needs a new method.
describe("method 1", () => {
  const table = [
    [0.5, 0.3, 0.2],
    [0.75, 0.05, 0.2],
    [0.25, 0.15, 0.6],
    [0.5, 0.5, 0],
  ];
  const outcomes = (given, options) =>
    Array.from({ length: 400 }, (_, seed) => drawAllocation(given, { seed: `é${seed}`, ...options }).cells).join(";");
  const hash = (text) => createHash("sha256").update(text).digest("hex");

  test("its draws", () => {
    const noisy = table.map((row) => row.map((value) => Math.fround(value)));
    const all = [
      outcomes(table),
      outcomes(table, { rowGroups: [0, 0, 1, 1], columnGroups: [0, 1, 1], total: "3/2" }),
      outcomes(noisy),
    ];
    expect(all.map((text) => hash(text).slice(0, 16))).toMatchInlineSnapshot(`
      [
        "e7a9a3d2ecb1172d",
        "b61439ee75d5fa15",
        "d55c33d09284672e",
      ]
    `);
  });

  test("its digest and its terms follow the README", () => {
    expect(
      drawAllocation(
        [
          [0.5, 0],
          [0.25, 1],
        ],
        { seed: "s" },
      ).digest,
    ).toBe(hash("table 2 2 4\n0 0 2\n1 0 1\n1 1 4\n"));
    for (const seed of ["a", "b", "c", "d", "e", "f"]) {
      const [first] = createHash("sha256")
        .update(createHash("sha256").update(seed).digest())
        .update(Buffer.alloc(8))
        .digest();
      expect(drawTerm({ terms: [{ coefficient: 1 }, { coefficient: 3 }] }, { seed }).index).toBe(first < 64 ? 0 : 1);
    }
  });

  test("the order and the spelling of entries change nothing", () => {
    const entries = table
      .flatMap((values, row) => values.map((value, column) => [row, column, `${value * 100}/100`]))
      .reverse();
    expect(drawAllocation({ rows: 4, columns: 3, entries }, { seed: "s" })).toEqual(
      drawAllocation(table, { seed: "s" }),
    );
  });
});
