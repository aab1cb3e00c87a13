import { randomInstance } from "@bvn/internal/instances";
import fc from "fast-check";
import { expect, test } from "vitest";
import { decompose, decomposeMatrix } from "../src/index";
import { petersen } from "./inputs";
import { expectGraphSum, perfectMatchings } from "./oracle";

/** The fewest terms with whole coefficients, by trying every coefficient of every matching. */
function fewestWholeTerms(edges) {
  const vertices = [...new Set(edges.flatMap((edge) => edge.slice(0, 2)))];
  const matchings = [...perfectMatchings(vertices, edges)].map((matching) => matching.map((e) => edges.indexOf(e)));
  const known = new Map();
  function fewest(left) {
    const first = left.findIndex((weight) => weight > 0);
    if (first < 0) return 0;
    if (known.has(left.join())) return known.get(left.join());
    let best = Number.POSITIVE_INFINITY;
    for (const matching of matchings.filter((candidate) => candidate.includes(first))) {
      for (let amount = 1; matching.every((edge) => left[edge] >= amount); amount++) {
        best = Math.min(best, 1 + fewest(left.map((weight, edge) => weight - (matching.includes(edge) ? amount : 0))));
      }
    }
    known.set(left.join(), best);
    return best;
  }
  return fewest(edges.map((edge) => edge[2]));
}

test("a tiny input gets the fewest terms, and the proof", () => {
  let beyondCheapBounds = 0;
  const term = fc.tuple(fc.shuffledSubarray([4, 5, 6, 7], { minLength: 4 }), fc.integer({ min: 1, max: 4 }));
  fc.assert(
    fc.property(fc.array(term, { minLength: 3, maxLength: 7, size: "max" }), (terms) => {
      const weightOf = (u, v) => terms.reduce((sum, [images, amount]) => sum + (images[u] === v ? amount : 0), 0);
      const edges = [0, 1, 2, 3].flatMap((u) => [4, 5, 6, 7].map((v) => [u, v, weightOf(u, v)])).filter((e) => e[2]);
      const result = decompose(edges, { strategy: "sparse" });
      expect(expectGraphSum(edges, result)).toBe(0);
      expect(result.terms.length).toBe(fewestWholeTerms(edges));
      expect(result.shortest).toBe(true);
      if (decompose(edges).lowerBound < result.lowerBound) beyondCheapBounds++;
    }),
    { numRuns: 40 },
  );
  expect(beyondCheapBounds).toBeGreaterThan(0);
});

test("the Petersen graph needs all six of its matchings", () => {
  expect(decompose(petersen(1), { strategy: "sparse" })).toMatchObject({ lowerBound: 6, shortest: true });
});

test("loops are searched too", () => {
  const rows = [
    [4005, 20, 300],
    [20, 4300, 5],
    [300, 5, 4020],
  ];
  expect(decomposeMatrix(rows, { strategy: "sparse" })).toMatchObject({
    kind: "symmetric",
    lowerBound: 4,
    shortest: true,
  });
});

test("no bound exceeds the number planted", () => {
  const sizes = fc.tuple(
    fc.integer({ min: 1, max: 6 }),
    fc.integer({ min: 1, max: 8 }),
    fc.constantFrom(3, 30, 10 ** 6),
  );
  fc.assert(
    fc.property(sizes, fc.nat(), ([pairs, count, largest], seed) => {
      const edges = randomInstance("planted", 2 * pairs, count, seed, largest);
      expect(decompose(edges, { strategy: "sparse", effort: 0.02 }).lowerBound).toBeLessThanOrEqual(count);
    }),
    { numRuns: 60 },
  );
});

test("two vertices with unlike weights need more terms than either has edges", () => {
  const rows = [
    [62, 23, 15],
    [24, 40, 36],
    [14, 37, 49],
  ];
  expect(decomposeMatrix(rows).lowerBound).toBe(4);
});
