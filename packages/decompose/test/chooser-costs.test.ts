import { expect, test } from "vitest";
import { decompose } from "../src/index";

test("a strategy's array of costs may be longer than the edges", () => {
  const costs = Int32Array.of(1, 1, 0, 0, 7, 7);
  const strategy = {
    name: "roomy",
    createChooser: (remainder) => () => remainder.perfectMatching(remainder.support, costs),
  };
  const square = [
    ["a", "b", 1],
    ["c", "d", 1],
    ["a", "c", 2],
    ["b", "d", 2],
  ];
  expect(decompose(square, { strategy }).terms.map(({ coefficient }) => String(coefficient))).toEqual(["2", "1"]);
});
