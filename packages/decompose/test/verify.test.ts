import { seededRandom } from "@bvn/internal/random";
import { expect, test } from "vitest";
import { decompose, decomposeMatrix, sample, verify } from "../src/index";
import { prism } from "./inputs";

const stored = (result) => JSON.parse(JSON.stringify(result));
const edges = prism(2, 3);
const rows = [
  [1, 2, 0],
  [0, 1, 2],
  [2, 0, 1],
];

test("true results verify, fresh or stored", () => {
  for (const options of [{}, { maxTerms: 1 }, { tolerance: 0.3 }, { partial: true, total: 9 }]) {
    const result = decompose(edges, options);
    const verdict = { valid: true, exact: result.exact, error: result.error, problems: [] };
    expect([verify(edges, result), verify(edges, stored(result))]).toEqual([verdict, verdict]);
  }
  expect(verify(rows, stored(decomposeMatrix(rows))).valid).toBe(true);
});

test.each([
  [/says it is exact/, (result) => (result.terms[0].coefficient = "1/7")],
  [/says it is exact/, (result) => result.terms.pop()],
  [/not positive/, (result) => (result.terms[0].coefficient = "-1")],
  [/leaves a vertex out/, (result) => result.terms[0].matching.pop()],
  [/uses a vertex twice/, (result) => (result.terms[0].matching[0] = result.terms[0].matching[1])],
  [/not a vertex/, (result) => (result.terms[0].matching[0][0] = "0")],
  [
    /has no weight/,
    (result) =>
      (result.terms[0].matching = [
        [0, 4],
        [1, 3],
        [2, 5],
      ]),
  ],
  [/repeats term 1/, (result) => result.terms.push(result.terms[0])],
  [/no list of pairs/, (result) => (result.terms[0].matching = "x")],
  [/total, 700, is not the input's/, (result) => Object.assign(result, { total: "700", exact: false })],
  [/does not fit/, (result) => (result.covered = "6")],
  [/says it is not/, (result) => (result.exact = false)],
])("a corrupted graph result fails: %s", (problem, corrupt) => {
  const result = stored(decompose(edges));
  corrupt(result);
  expect(verify(edges, result)).toMatchObject({
    valid: false,
    problems: expect.arrayContaining([expect.stringMatching(problem)]),
  });
});

test.each([
  [/not a permutation/, (result) => (result.terms[0].permutation = [0, 0, 1])],
  [/row 1, column 3/, (result) => (result.terms[0].permutation = [2, 0, 1])],
  [/not symmetric/, (result) => (result.kind = "symmetric")],
  [/says it is exact/, (result) => (result.scaling = { rows: [1, 1, 2], columns: [1, 1, 1] })],
])("a corrupted matrix result fails: %s", (problem, corrupt) => {
  const result = stored(decomposeMatrix(rows));
  corrupt(result);
  expect(verify(rows, result).problems.join()).toMatch(problem);
});

test("an understated error and a missed tolerance fail", () => {
  const result = decompose(edges, { maxTerms: 1 });
  expect(verify(edges, { ...result, error: result.error / 2 }).problems).toEqual([
    expect.stringMatching(/says its error/),
  ]);
  expect(verify(edges, result, { tolerance: 0.01 }).problems).toEqual([expect.stringMatching(/tolerance is not met/)]);
});

test.each([null, {}, { kind: "graph", terms: [], total: "x" }, { kind: "graph", terms: [null], total: "1" }])(
  "%j is no result",
  (result) => {
    expect(() => verify(edges, result)).toThrow(expect.objectContaining({ code: "bad-result" }));
  },
);

test("sample gives each term its share of the unit interval", () => {
  const terms = ["1/8", "1/2", "3/8"].map((coefficient) => ({ coefficient }));
  const drawn = [...Array(16).keys()].map((sixteenth) => terms.indexOf(sample({ terms }, () => sixteenth / 16)));
  expect(drawn.join("")).toBe("0011111111222222");
  const random = seededRandom(1);
  const hits = Array.from({ length: 4000 }, () => sample({ terms }, random)).filter((term) => term === terms[0]);
  expect(Math.abs(hits.length - 500)).toBeLessThan(80);
});

test("sample draws more digits for a share finer than a double", () => {
  const terms = [{ coefficient: 1n }, { coefficient: 2n ** 100n - 1n }];
  const digits =
    (...draws) =>
    () =>
      draws.shift();
  expect(sample({ terms }, digits(0, 0, 0, 1 / 17))).toBe(terms[0]);
  expect(sample({ terms }, digits(0, 0, 0, 1 / 16))).toBe(terms[1]);
});

test("sample refuses an empty result and a broken source", () => {
  expect(() => sample({ terms: [] })).toThrow(/no terms/);
  expect(() => sample({ terms: [{ coefficient: -1 }] })).toThrow(/not positive/);
  expect(() => sample({ terms: [{ coefficient: 1 }] }, () => 1)).toThrow(/\[0, 1\)/);
});

test("a total of nothing, or a huge one, does not hide the error", () => {
  const empty = { exact: false, terms: [] };
  expect(verify([[0, 1, 1]], { ...empty, kind: "graph", total: 0, error: 0 }).valid).toBe(false);
  expect(verify([[1]], { ...empty, kind: "permutation", partial: true, total: 1e9, error: 1e-9 }).valid).toBe(false);
});

test("bad arguments beside a result are input errors", () => {
  const result = decompose(edges);
  for (const call of [
    () => verify(edges, result, null),
    () => verify(edges, result, { tolerance: Number.NaN }),
    () => sample(result, 5),
  ])
    expect(call).toThrow(expect.objectContaining({ name: "InputError" }));
});
