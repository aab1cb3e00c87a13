import { expect, test } from "vitest";
import { InputError, readTable } from "../src/index";

const entries = [
  [0, 0, 1],
  [0, 1, 2],
  [0, 2, 3],
  [1, 0, 4],
  [1, 1, 5],
  [1, 2, 6],
];
const data = Float64Array.of(1, 2, 3, 4, 5, 6);

test.each([
  [
    "rows",
    [
      [1, 2, 3],
      [4, 5, 6],
    ],
  ],
  ["typed rows", [Float32Array.of(1, 2, 3), Int32Array.of(4, 5, 6)]],
  ["entries", { rows: 2, columns: 3, entries }],
  ["a flat array", { data, shape: [2, 3], stride: [3, 1] }],
])("a table may be given as %s", (_, table) => {
  const { rows, columns, count, rowAt, columnAt, valueAt } = readTable(table);
  expect([rows, columns]).toEqual([2, 3]);
  expect(Array.from({ length: count }, (_, at) => [rowAt(at), columnAt(at), valueAt(at)])).toEqual(entries);
});

test.each([
  [[[1, 2], [3]], "row 2 has length 1, and row 1 has length 2"],
  [[[1], "2"], 'row 2 is "2"'],
  [[null], "row 1 is null"],
  [data, "needs its shape"],
  [{ data, shape: [2, 2] }, "must hold 2 × 2 values"],
  [{ data, shape: [2, 3], stride: [1, 2] }, "row after row"],
  [{ data, shape: [2, 3], fortranOrder: true }, "row after row"],
  [{ rows: 2, columns: 2, entries }, "2 is not a column from 0 to 1 (at index 2)"],
  [{ rows: 1e9, columns: 2, entries }, "rows must be a whole number"],
  [undefined, "expected rows"],
])("a malformed table is named: %#", (table, message) => {
  expect(() => readTable(table)).toThrow(InputError);
  expect(() => readTable(table)).toThrow(message);
});
