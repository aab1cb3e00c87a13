import fc from "fast-check";
import { expect, test } from "vitest";
import { crossingWeights, LaminarFamily, uncross } from "../src/index";

const vertices = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];
const within = (inner, outer) => inner.every((vertex) => outer.includes(vertex));
const cross = (a, b) => a.some((vertex) => b.includes(vertex)) && !within(a, b) && !within(b, a);
const leaving = (set, pairs) => pairs.filter(([u, v]) => set.includes(u) !== set.includes(v)).length;

test("the forest, refusals and crossing weights agree with their definitions", () => {
  const pairs = vertices.flatMap((u) => vertices.map((v) => [u, v]));
  fc.assert(
    fc.property(fc.array(fc.shuffledSubarray(vertices, { minLength: 1 }), { maxLength: 30, size: "max" }), (sets) => {
      const family = new LaminarFamily(vertices.length);
      const kept = [];
      for (const set of sets) {
        if (kept.some((other) => cross(set, other))) {
          expect(cross(set, kept[family.findCrossing(Int32Array.from(set))])).toBe(true);
          expect(() => family.insert(Int32Array.from(set))).toThrow(/crosses/);
          continue;
        }
        const isNew = !kept.some((other) => within(set, other) && within(other, set));
        expect(family.insert(Int32Array.from(set))).toBe(isNew);
        if (isNew) kept.push(set);
      }
      for (const [index, set] of kept.entries()) {
        const [parent] = kept
          .filter((other) => other !== set && within(set, other))
          .sort((a, b) => a.length - b.length);
        expect(family.parentOf(index)).toBe(kept.indexOf(parent));
      }
      const expected = pairs.map((pair) => kept.filter((set) => leaving(set, [pair]) === 1).length);
      expect([...family.crossingWeights(Int32Array.from(pairs.flat()))]).toEqual(expected);
      expect(crossingWeights(pairs, kept)).toEqual(expected);
    }),
  );
});

test("an odd overlap uncrosses to the intersection or the union", () => {
  const matching = [
    ["a", "x"],
    ["b", "y"],
    ["c", "z"],
    ["d", "e"],
  ];
  expect(uncross("abc", ["cde"], matching).sort()).toEqual([..."abcde"]);
});

test("an even overlap uncrosses to a difference", () => {
  const matching = [
    ["a", "x"],
    ["b", "y"],
    ["c", "z"],
    ["d", "e"],
    ["f", "w"],
  ];
  expect(uncross("abcde", ["def"], matching).sort()).toEqual([..."abc"]);
});

test("bad sets and matchings are refused", () => {
  const code = (expected) => expect.objectContaining({ name: "InputError", code: expected });
  expect(() =>
    uncross(
      "abc",
      [],
      [
        ["a", "b"],
        ["c", "x"],
      ],
    ),
  ).toThrow(code("bad-set"));
  expect(() =>
    uncross(
      "abc",
      [],
      [
        ["a", "x"],
        ["a", "y"],
      ],
    ),
  ).toThrow(code("bad-matching"));
  expect(() =>
    uncross(
      "abc",
      ["bcd"],
      [
        ["a", "d"],
        ["b", "x"],
        ["c", "y"],
      ],
    ),
  ).toThrow(code("not-tight"));
  expect(() => crossingWeights([], ["ab", "bc"])).toThrow(/crosses an earlier one \(at index 1\)/);
  for (const set of [[], [1, 1], [3]])
    expect(() => new LaminarFamily(3).insert(Int32Array.from(set))).toThrow(code("bad-set"));
});

test("deep nesting needs no recursion", () => {
  const family = new LaminarFamily(3001);
  for (let size = 3; size < 3001; size += 2) family.insert(Int32Array.from({ length: size }, (_, vertex) => vertex));
  expect([...family.crossingWeights(Int32Array.of(0, 3000))]).toEqual([1499]);
});
