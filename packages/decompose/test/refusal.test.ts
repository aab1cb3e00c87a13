import { expect, test } from "vitest";
import { decompose, decomposeMatrix } from "../src/index";
import { prism } from "./inputs";
import { refusalOf } from "./oracle";

const plain = (action) => JSON.parse(JSON.stringify(refusalOf(action)));
const inputError = (fields) => expect.objectContaining({ name: "InputError", ...fields });

test("two triangles are refused with one of them", () => {
  const refusal = plain(() => decompose(prism(1, 0)));
  expect(refusal).toMatchObject({ code: "odd-cut", value: "0", required: "2", remedies: [{ partial: true }] });
  expect(["0,1,2", "3,4,5"]).toContain(refusal.side.sort().join());
  expect(() => decompose(prism(1, 0))).toThrow(/; try \{ partial: true \}$/);
});

test.each([
  [
    [
      ["a", "b", 1],
      ["b", "c", 1],
      ["c", "a", 1],
    ],
    { code: "odd-order", vertexCount: 3 },
  ],
  [
    [
      ["a", "b", 1],
      ["c", "d", "-1/2"],
    ],
    { code: "negative-weight", edge: ["c", "d"], position: 1, value: "-1/2" },
  ],
  [
    [
      ["a", "b", 1],
      ["b", "b", 1],
    ],
    { code: "loop", vertex: "b", position: 1 },
  ],
  [
    [
      ["a", "b", 1],
      ["c", "d", 1],
      ["e", "f", 2],
    ],
    { code: "degree", vertex: "e", value: "2", required: "1" },
  ],
  [
    {
      vertices: ["x", "y"],
      edges: [
        ["a", "b", 1],
        ["c", "d", 1],
      ],
    },
    { code: "degree", vertex: "x", value: "0" },
  ],
])("a graph is refused with evidence: %j", (graph, evidence) => {
  expect(plain(() => decompose(graph))).toMatchObject(evidence);
});

test.each([
  [
    [
      [2, -1, 0],
      [-1, 2, 0],
      [0, 0, 1],
    ],
    {},
    { code: "negative-weight", edge: [0, 1], value: "-1" },
  ],
  [
    [
      [1, 1, 0],
      [0, 2, 0],
      [0, 0, 2],
    ],
    {},
    { code: "degree", axis: "column", vertex: 0, remedies: [{ partial: true }] },
  ],
  [
    [
      [0, 1, 1],
      [1, 0, 1],
      [1, 1, 0],
    ],
    {},
    { code: "odd-cut", side: [0, 1, 2], value: "0", remedies: [{ symmetric: false }] },
  ],
  [
    [
      [0, 1, 0],
      [0, 0, 1],
      [1, 0, 0],
    ],
    { symmetric: true },
    { code: "not-symmetric", entry: [0, 1] },
  ],
  [
    [
      [1, 1, 1],
      [1, 0, 0],
      [1, 0, 0],
    ],
    { scale: true },
    { code: "not-scalable", rows: [1, 2], columns: [0] },
  ],
  [
    [
      [1, 1],
      [0, 1],
    ],
    { scale: true },
    { code: "not-scalable", entry: [0, 1] },
  ],
  [
    [
      [1, 0],
      [1, 1],
    ],
    { scale: true },
    { code: "not-scalable", entry: [1, 0] },
  ],
  [
    [
      [1, 1],
      [0, 0],
    ],
    { scale: true },
    { code: "not-scalable", rows: [1], columns: [] },
  ],
])("a matrix is refused with evidence: %j %j", (rows, options, evidence) => {
  expect(plain(() => decomposeMatrix(rows, options))).toMatchObject(evidence);
});

test("a message never holds a label's control characters", () => {
  const { message } = refusalOf(() => decompose([["\u001b[2J\u009b", "b", -1]]));
  expect(message).toContain('"\\u001b[2J\\u009b"');
});

test("a repeated pair names both places, unless it is a mirror image or summed", () => {
  const total = (edges, options) => String(decompose(edges, options).total);
  expect(
    total([
      ["a", "b", 2],
      ["b", "a", "2.0"],
    ]),
  ).toBe("2");
  expect(
    total(
      [
        ["a", "b", 2],
        ["b", "a", 2],
        ["a", "b", "1/2"],
      ],
      { duplicates: "sum" },
    ),
  ).toBe("9/2");
  expect(() =>
    total([
      ["a", "b", 2],
      ["c", "d", 2],
      ["a", "b", 2],
    ]),
  ).toThrow(inputError({ code: "duplicate", positions: [0, 2] }));
  expect(() =>
    total([
      ["a", "b", 2],
      ["b", "a", 3],
    ]),
  ).toThrow(inputError({ positions: [0, 1] }));
  expect(() =>
    total([
      ["a", "b", 2],
      ["b", "a", 2],
      ["b", "a", 2],
    ]),
  ).toThrow(inputError({ positions: [0, 2] }));
  expect(() =>
    decomposeMatrix({
      order: 1,
      entries: [
        [0, 0, 1],
        [0, 0, 1],
      ],
    }),
  ).toThrow(inputError({ code: "duplicate" }));
});

test.each([
  [[[1, 0], [0]], /row 2 has 1 entries/],
  [
    [
      [1, 0],
      [0, Number.NaN],
    ],
    /row 2, column 2: .*NaN/,
  ],
  [[1], /row 1 is 1/],
  [{ order: 2, entries: [[0, 2, 1]] }, /2 is not an index/],
  [{ order: 4e9, entries: [] }, /order must be/],
  [null, /expected rows/],
])("a malformed matrix names the place: %j", (matrix, message) => {
  expect(() => decomposeMatrix(matrix)).toThrow(inputError({ message: expect.stringMatching(message) }));
});

test.each([
  { strategy: "best" },
  { tolerence: 0.1 },
  { tolerance: -1 },
  { maxTerms: 1.5 },
  { total: 3 },
  { scale: true },
  { partial: true, total: "x" },
  { partial: true, total: -1 },
  { oddCut: {} },
  null,
])("the options %j are refused", (options) => {
  expect(() => decompose(prism(1, 1), options)).toThrow(inputError({ code: "bad-option" }));
});
