import { randomInstance } from "@bvn/internal/instances";
import { LaminarFamily } from "@bvn/laminar";
import { padbergRao, rizzi } from "@bvn/oddcut";
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { checkMembership, decompose, streamTerms } from "../src/index";
import { TentativeSteps } from "../src/peel/tentative-steps";
import { petersen, prism, regularGraphs } from "./inputs";
import {
  expectGraphSum,
  inCommonUnits,
  isDecomposable,
  keyOf,
  leaving,
  oddSets,
  perfectMatchings,
  refusalOf,
  weightOf,
} from "./oracle";

const settings = ["widest", "bottleneck", "any"].flatMap((strategy) => [
  { strategy },
  { strategy, stepSearch: "binary" },
  { strategy, algorithm: "vazirani" },
]);

afterEach(() => vi.restoreAllMocks());

/** Asserts that each coefficient is the paper's min(β, γ): it empties an edge, or makes tight a cut crossed often. */
function expectMaximalSteps(order, edges, result) {
  const units = inCommonUnits(result.terms.map((term) => term.coefficient));
  const left = edges.map(([u, v, weight]) => [u, v, units(weight)]);
  let degree = units(result.total);
  for (const { coefficient, matching } of result.terms) {
    const used = left.filter((edge) => matching.map(keyOf).includes(keyOf(edge)));
    for (const edge of used) edge[2] -= units(coefficient);
    degree -= units(coefficient);
    if (used.some((edge) => edge[2] === 0n)) continue;
    expect(
      [...oddSets(order)].some((set) => leaving(set, used).length > 1 && weightOf(leaving(set, left)) === degree),
    ).toBe(true);
  }
}

describe.each(settings)("%j", (options) => {
  test("decomposes just the graphs that brute force allows, by maximal steps", () => {
    const seen = { decomposed: 0, refused: 0 };
    fc.assert(
      fc.property(regularGraphs, ({ order, edges }) => {
        if (isDecomposable(order, edges)) {
          const result = decompose(edges, options);
          expect(expectGraphSum(edges, result)).toBe(0);
          expect(result.terms.length).toBeLessThanOrEqual(edges.length - order / 2 + 1);
          expectMaximalSteps(order, edges, result);
          seen.decomposed++;
        } else {
          const { code, side, value } = refusalOf(() => decompose(edges, options));
          expect([code, side.length % 2, String(value)]).toEqual([
            "odd-cut",
            1,
            String(weightOf(leaving(side, edges))),
          ]);
          expect([...oddSets(order)].every((set) => value.compare(weightOf(leaving(set, edges))) <= 0)).toBe(true);
          seen.refused++;
        }
      }),
      { numRuns: 40 },
    );
    expect(Math.min(seen.decomposed, seen.refused)).toBeGreaterThan(0);
  });

  test.each(["planted", "tight", "near"])("decomposes the %s family, in big integers too", (family) => {
    const order = options.algorithm ? 14 : 60;
    for (const largest of [10, 2 ** 50]) {
      const edges = randomInstance(family, order, options.algorithm || largest > 10 ? 4 : 10, 1, largest);
      expect(expectGraphSum(edges, decompose(edges, options))).toBe(0);
    }
  });

  test("needs all six matchings of the Petersen graph", () => {
    const result = decompose(petersen("1/3"), options);
    expect(result.terms.map((term) => String(term.coefficient))).toEqual(Array(6).fill("1/6"));
    expect(expectGraphSum(petersen("1/3"), result)).toBe(0);
  });
});

test("the tight and near families reach γ = 0, γ > 0 and both cases of uncrossing", () => {
  const steps = vi.spyOn(TentativeSteps.prototype, "takeMost");
  const overlaps = [0, 0];
  const { uncross } = LaminarFamily.prototype;
  vi.spyOn(LaminarFamily.prototype, "uncross").mockImplementation(function (set, mates) {
    const crossed = this.sets[this.findCrossing(set)];
    if (crossed) overlaps[set.filter((vertex) => crossed.includes(vertex)).length % 2]++;
    return uncross.call(this, set, mates);
  });
  for (let seed = 1; seed <= 40; seed++) {
    const edges = randomInstance(seed % 2 ? "tight" : "near", 40, 3 + (seed % 5), seed);
    // The growing sink splits the graph along the tight cuts that it knows, so its answers hardly ever cross them.
    expect(expectGraphSum(edges, decompose(edges, { strategy: "any", oddCut: padbergRao }))).toBe(0);
  }
  const gammas = steps.mock.results
    .filter(({ value }) => value.limitedByCut)
    .map(({ value }) => value.coefficient.sign());
  expect(new Set(gammas)).toEqual(new Set([0, 1]));
  expect(Math.min(...overlaps)).toBeGreaterThan(0);
});

test("Vazirani's maximal family leaves no round with γ = 0", () => {
  const steps = vi.spyOn(TentativeSteps.prototype, "takeMost");
  for (let seed = 1; seed <= 6; seed++) {
    const edges = randomInstance("tight", 16, 4, seed);
    decompose(seed % 2 ? edges : edges.slice(2), { strategy: "any", algorithm: "vazirani", partial: seed % 2 === 0 });
  }
  expect(steps.mock.results.filter(({ value }) => value.coefficient.sign() === 0)).toEqual([]);
  expect(steps.mock.results.length).toBeGreaterThan(20);
});

test("bottleneck's first matching is as good as any that crosses each tight cut once", () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const edges = randomInstance("tight", 10, 5, seed);
      const degree = weightOf(leaving([0], edges));
      const tight = [...oddSets(10)].filter((set) => weightOf(leaving(set, edges)) === degree);
      const lightest = (matching) => Math.min(...matching.map((edge) => edge[2]));
      const allowed = [...perfectMatchings([...Array(10).keys()], edges)].filter((matching) =>
        tight.every((set) => leaving(set, matching).length === 1),
      );
      const first = decompose(edges, { strategy: "bottleneck" }).terms[0].matching.map(keyOf);
      expect(lightest(edges.filter((edge) => first.includes(keyOf(edge))))).toBe(Math.max(...allowed.map(lightest)));
    }),
    { numRuns: 30 },
  );
});

test.each([
  ["any", 55.4 * 1.15],
  ["bottleneck", 23],
  ["widest", 13],
])("%s keeps to its bound on the first size of the paper's Table 1", (strategy, bound) => {
  const counts = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10].map(
    (seed) => decompose(randomInstance("planted", 50, 10, seed), { strategy }).terms.length,
  );
  expect(counts.reduce((a, b) => a + b) / 10).toBeLessThanOrEqual(bound);
});

test("a run moves from doubles to big integers when halves take it past their range", () => {
  const weight = 2 ** 46 - 1;
  const edges = [
    ...petersen(weight),
    ["a", "b", 3 * weight - 1],
    ["c", "d", 3 * weight - 1],
    ["a", "c", 1],
    ["b", "d", 1],
  ];
  const smaller = edges.map(([u, v, w]) => [u, v, w === 1 ? 1 : w - (w > weight ? 3 : 1) * 2 ** 44]);
  const kinds = [];
  const strategy = {
    name: "watching",
    createChooser(remainder) {
      kinds.push(remainder.weights.constructor.name);
      return () => remainder.perfectMatching(remainder.support);
    },
  };
  expect(expectGraphSum(smaller, decompose(smaller, { strategy }))).toBe(0);
  expect(kinds.slice(0, 2)).toEqual(["Float64Array", "Array"]);
});

test.each([10n ** 12n, 10n ** 30n + 1n])("multiplying by %s changes the coefficients only", (factor) => {
  const edges = randomInstance("near", 30, 6, 2);
  const scaled = decompose(edges.map(([u, v, weight]) => [u, v, BigInt(weight) * factor]));
  expect(scaled.terms).toEqual(
    decompose(edges).terms.map((term) => ({ ...term, coefficient: term.coefficient.multiply(factor) })),
  );
});

test("an edge-colouring of a triangular mesh needs many cuts, and stays short", () => {
  const side = 14;
  const edges = [...Array(side * side).keys()].flatMap((at) =>
    [1, side, side + 1]
      .filter((step) => at + step < side * side && (step === side || (at + 1) % side > 0))
      .map((step) => [at, at + step, 1]),
  );
  const result = decompose(edges, { partial: true });
  expect(expectGraphSum(edges, result)).toBe(0);
  expect(String(result.total)).toBe("6");
  expect(result.terms.length).toBeLessThanOrEqual(12);
});

test.each([padbergRao, rizzi])("works with the odd-cut strategy $name", (oddCut) => {
  const edges = randomInstance("near", 24, 6, 3);
  expect(expectGraphSum(edges, decompose(edges, { oddCut }))).toBe(0);
});

describe("a run", () => {
  const edges = randomInstance("tight", 80, 20, 1);

  test("streams the same terms, the first before the last is found", () => {
    const whole = decompose(edges);
    let calls = 0;
    const stream = streamTerms(edges, { onProgress: (progress) => (calls = progress.matchingCalls) });
    const first = stream.next().value;
    expect(calls).toBeLessThan(whole.counters.matchingCalls);
    expect([first, ...stream]).toEqual(whole.terms);
  });

  test("reports progress that rises to the whole", () => {
    const reports = [];
    const { counters, terms } = decompose(edges, { onProgress: (progress) => reports.push(progress) });
    const fractions = reports.map((report) => report.fraction);
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect(new Set(fractions).size).toBeGreaterThan(2);
    expect(reports.at(-1)).toEqual({ ...counters, terms: terms.length, fraction: 1 });
    expect(Math.min(...Object.values(counters))).toBeGreaterThan(0);
  });

  test("throws the signal's reason", () => {
    const controller = new AbortController();
    const onProgress = ({ terms }) => terms > 0 && controller.abort(new Error("enough"));
    expect(() => decompose(edges, { signal: controller.signal, onProgress })).toThrow("enough");
  });

  test.each([0, 1, 7])("stops at %i terms and says what is covered", (maxTerms) => {
    const result = decompose(edges, { maxTerms });
    expect(result.terms).toHaveLength(maxTerms);
    expect(expectGraphSum(edges, result)).toBeGreaterThan(0);
  });

  test("stops as soon as a tolerance is met", () => {
    const result = decompose(edges, { tolerance: 0.2 });
    expect(expectGraphSum(edges, result)).toBeLessThanOrEqual(0.2);
    expect(result.covered.compare(result.total.multiply(0.8))).toBeGreaterThanOrEqual(0);
    expect(result.covered.subtract(result.terms.at(-1).coefficient).compare(result.total.multiply(0.8))).toBe(-1);
  });
});

test("membership gives the total, or the violated constraint", () => {
  expect(JSON.parse(JSON.stringify(checkMembership(prism(1, 1))))).toEqual({
    decomposable: true,
    total: "3",
    exact: true,
  });
  const { refusal } = checkMembership(prism(2, 1));
  expect([refusal.code, refusal.side.length, String(refusal.value), String(refusal.required)]).toEqual([
    "odd-cut",
    3,
    "3",
    "5",
  ]);
});

test("nothing is the empty sum", () => {
  for (const edges of [[], [["a", "b", 0]]])
    expect(decompose(edges)).toMatchObject({ exact: true, error: 0, terms: [] });
});

test.each(["widest", "sparse", "bottleneck", "any"])(
  "%s covers a total with no vertices by the empty matching",
  (strategy) => {
    const { terms, exact } = decompose([], { partial: true, total: 3, strategy });
    expect([exact, terms.map(({ coefficient, matching }) => [String(coefficient), matching])]).toEqual([
      true,
      [["3", []]],
    ]);
  },
);
