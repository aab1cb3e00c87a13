import { decompose } from "@bvn/decompose";
import { Rational } from "@bvn/rational";
import fc from "fast-check";
import { expect, test } from "vitest";
import { schedule, scheduleMatrix, verifySchedule } from "../src/index";

/** Checks the slots against `[u, v, demand]`, where the two ends are told apart by `side`. */
function expectServed(demands, { slots, length, delay, whole }, side = "") {
  const keyOf = (u, v) => `${[`${u}`, `${side}${v}`].sort()}`;
  const left = new Map(demands.map(([u, v, demand]) => [keyOf(u, v), Rational.from(demand)]));
  for (const { duration, pairs } of slots) {
    expect(duration.sign() > 0 && (!whole || duration.isInteger())).toBe(true);
    expect(new Set(pairs.flatMap(([u, v]) => [`${u}`, `${side}${v}`])).size).toBe(2 * pairs.length);
    for (const [u, v] of pairs) left.set(keyOf(u, v), left.get(keyOf(u, v)).subtract(duration));
  }
  expect([...left].filter(([, rest]) => rest.sign() > 0)).toEqual([]);
  expect(`${slots.reduce((sum, { duration }) => sum.add(duration).add(delay), Rational.ZERO)}`).toBe(`${length}`);
}

const entriesOf = (rows) => rows.flatMap((row, i) => row.map((value, j) => [i, j, value]));
const amount = fc.oneof(
  fc.nat(9),
  fc.nat(9),
  fc.nat(40).map((top) => `${top}/7`),
  fc.nat(1000).map((top) => top / 3),
);
const tablesOf = (cell, side) =>
  fc
    .integer({ min: 1, max: side })
    .chain((width) =>
      fc.array(fc.array(cell, { minLength: width, maxLength: width }), { minLength: 1, maxLength: side }),
    );
const graphsOf = (demand, most) =>
  fc.uniqueArray(
    fc.tuple(fc.nat(6), fc.nat(6), demand).filter(([u, v]) => u < v),
    { selector: ([u, v]) => `${u} ${v}`, maxLength: most, size: "max" },
  );
const options = fc.record({
  delay: fc.constantFrom(0, 1, "1/3", 0.05, 100),
  whole: fc.boolean(),
  effort: fc.constant(0.05),
});

test("a matrix is served, at its largest sum when switching is free", () => {
  const property = fc.property(tablesOf(amount, 6), options, (rows, given) => {
    const result = scheduleMatrix(rows, given);
    expectServed(entriesOf(rows), result, "to ");
    expect(verifySchedule(rows, JSON.parse(JSON.stringify(result)))).toMatchObject({ problems: [], boundProven: true });
    const needed = (value) => (given.whole ? -Rational.from(value).negate().floor() : value);
    const sums = [...rows, ...rows[0].map((_, j) => rows.map((row) => row[j]))].map((line) =>
      line.reduce((sum, value) => sum.add(needed(value)), Rational.ZERO),
    );
    if (given.delay === 0) expect(`${result.length}`).toBe(`${sums.sort((a, b) => b.compare(a))[0]}`);
  });
  fc.assert(property, { numRuns: 250 });
});

test("a graph is served, in no more than its plain decomposition takes", () => {
  const property = fc.property(graphsOf(amount, 15), options, (edges, given) => {
    const result = schedule(edges, given);
    expectServed(edges, result);
    expect(verifySchedule(edges, result)).toMatchObject({ problems: [], boundProven: true });
    const { total, terms } = decompose(edges, { partial: true, tolerance: 0 });
    if (!given.whole)
      expect(result.length.compare(total.add(result.delay.multiply(terms.length)))).toBeLessThanOrEqual(0);
    else if (given.delay === 0) expect(result.length.subtract(result.lengthBound).compare(1)).toBeLessThanOrEqual(0);
  });
  fc.assert(property, { numRuns: 250 });
});

/** The least length in whole slots, by trying every matching for every duration. */
function shortestWhole(edges, delay) {
  const matchings = edges.reduce(
    (all, [u, v], at) =>
      all.concat(
        all
          .filter((taken) => taken.every((other) => !edges[other].slice(0, 2).some((end) => end === u || end === v)))
          .map((taken) => [...taken, at]),
      ),
    [[]],
  );
  const known = new Map();
  const solve = (left) => {
    const first = left.findIndex((rest) => rest > 0);
    if (first < 0) return 0;
    if (!known.has(`${left}`)) {
      const lengths = matchings
        .filter((taken) => taken.includes(first))
        .flatMap((taken) =>
          Array.from(
            { length: Math.max(...left) },
            (_, less) =>
              less +
              1 +
              delay +
              solve(left.map((rest, at) => (taken.includes(at) ? Math.max(0, rest - less - 1) : rest))),
          ),
        );
      known.set(`${left}`, Math.min(...lengths));
    }
    return known.get(`${left}`);
  };
  return solve(edges.map(([, , demand]) => demand));
}

test("the true optimum of a small case lies between the bound and the length, and is nearly always found", () => {
  let missed = 0;
  const property = fc.property(
    graphsOf(fc.integer({ min: 1, max: 4 }), 6),
    fc.integer({ min: 1, max: 2 }),
    (edges, delay) => {
      const { length, lengthBound } = schedule(edges, { delay, whole: true });
      const optimum = shortestWhole(edges, delay);
      expect([lengthBound.compare(optimum) <= 0, length.compare(optimum) >= 0]).toEqual([true, true]);
      if (!length.equals(optimum)) missed++;
    },
  );
  fc.assert(property, { numRuns: 100 });
  expect(missed).toBeLessThanOrEqual(2);
});

const PETERSEN = [0, 1, 2, 3, 4].flatMap((at) => [
  [at, (at + 1) % 5, 1],
  [at, at + 5, 1],
  [at + 5, ((at + 2) % 5) + 5, 1],
]);

test("the Petersen graph takes 3, and 4 in whole slots", () => {
  expect([schedule(PETERSEN).length, schedule(PETERSEN, { whole: true }).length].map(String)).toEqual(["3", "4"]);
});

test("no demand takes no slot", () => {
  for (const result of [
    schedule([]),
    schedule([["a", "b", 0]], { delay: 1 }),
    scheduleMatrix([[0, 0]], { delay: 1, whole: true }),
  ]) {
    expect([`${result.length}`, result.slots, result.shortest]).toEqual(["0", [], true]);
  }
});

test.each([
  [() => schedule([["a", "b", -1]]), /"a" and "b" has the negative demand -1/],
  [() => scheduleMatrix([[1, -2]]), /row 1, column 2 has the negative demand/],
  [() => schedule([], { delay: -1 }), /delay must be/],
  [() => schedule([], { dealy: 1 }), /nearest is "delay"/],
  [
    () =>
      schedule([
        ["a", "b", 1],
        ["b", "a", 2],
      ]),
    /given twice/,
  ],
])("bad input is a typed error: %#", (call, message) => {
  expect(call).toThrow(expect.objectContaining({ name: "InputError", message: expect.stringMatching(message) }));
});

const TRAFFIC = Array.from({ length: 12 }, (_, i) =>
  Array.from({ length: 12 }, (_, j) => ((i * 37 + j * j * 11 + i * j) % 97) + 1),
);

test("results repeat, and a signal returns the best so far", () => {
  const full = scheduleMatrix(TRAFFIC, { delay: 5, effort: 0.2 });
  expect(scheduleMatrix(TRAFFIC, { delay: 5, effort: 0.2 })).toEqual(full);
  const controller = new AbortController();
  const stopped = scheduleMatrix(TRAFFIC, {
    delay: 5,
    signal: controller.signal,
    onProgress: ({ slots }) => slots > 0 && controller.abort(),
  });
  expectServed(entriesOf(TRAFFIC), stopped, "to ");
  expect(stopped.length.compare(full.length)).toBe(1);
  expect(() => scheduleMatrix(TRAFFIC, { signal: AbortSignal.abort(new Error("stop")) })).toThrow("stop");
});

test("the verifier finds each kind of fault", () => {
  const good = JSON.parse(
    JSON.stringify(
      scheduleMatrix(
        [
          [2, 1],
          [0, 2],
        ],
        { delay: 1 },
      ),
    ),
  );
  const problemOf = (changes) =>
    verifySchedule(
      [
        [2, 1],
        [0, 2],
      ],
      { ...good, ...changes },
    ).problems.join();
  expect(problemOf({ slots: good.slots.slice(1) })).toMatch(/that it needs/);
  expect(
    problemOf({
      slots: [
        {
          duration: "4",
          pairs: [
            [0, 0],
            [0, 1],
            [1, 1],
          ],
        },
      ],
    }),
  ).toMatch(/uses row 1 twice/);
  expect(problemOf({ length: "4" })).toMatch(/slots and delays take 5/);
  expect(problemOf({ delay: "2", length: "8", lengthBound: "8" })).toMatch(/does not follow/);
});
