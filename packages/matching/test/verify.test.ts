import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  bottleneckPerfectMatching,
  maximumMatching,
  maxWeightMatching,
  minWeightPerfectMatching,
  verifyBottleneckPerfectMatching,
  verifyMaximumMatching,
  verifyMaxWeightMatching,
  verifyMinWeightPerfectMatching,
  verifyNoPerfectMatching,
} from "../src/index";
import { allMatchings, least, weightOf } from "./brute-force";
import { randomGraph } from "./graphs";

const PROBLEMS = {
  largest: [maximumMatching, verifyMaximumMatching],
  heaviest: [maxWeightMatching, verifyMaxWeightMatching],
  lightest: [minWeightPerfectMatching, verifyMinWeightPerfectMatching],
  bottleneck: [bottleneckPerfectMatching, verifyBottleneckPerfectMatching],
};
const throughJson = (value) => JSON.parse(JSON.stringify(value));

/** Two triangles and a bridge. A blossom is needed when the bridge is dear, or for the heaviest, light. */
const dumbbell = (bridge) => [...["ab", "bc", "ca", "de", "ef", "fd"].map(([u, v]) => [u, v, 4]), ["c", "d", bridge]];

function reasonAfter(problem, corrupt) {
  const [solve, verify] = PROBLEMS[problem];
  const edges = dumbbell(problem === "lightest" ? 9 : 1);
  const result = throughJson(solve(edges));
  expect(verify(edges, result)).toEqual({ valid: true });
  corrupt(result, result.certificate);
  return verify(edges, result).reason;
}

describe.each(Object.keys(PROBLEMS))("the verifier of the %s matching", (problem) => {
  const [solve, verify] = PROBLEMS[problem];

  it("accepts huge fractions that have been through JSON", () => {
    const edges = randomGraph(40, 120, 50, 1, 4).map(([u, v, weight]) => [`v${u}`, `v${v}`, `${10 ** 20}${weight}/7`]);
    expect(verify(edges, throughJson(solve(edges)))).toEqual({ valid: true });
  });

  it.each([
    ["the pairs weigh", (result) => Object.assign(result, { weight: "1/2" })],
    ["is not a number", (result) => Object.assign(result, { weight: "heavy" })],
    ["is not edge", (result) => result.positions.reverse()],
    ["is out of range", (result) => result.positions.fill(7)],
    ["2 pairs and 3 positions", (result) => result.pairs.pop()],
    ["is not two vertices", (result) => result.pairs[0].pop()],
    ["has no vertex", (result) => result.pairs[0].fill("z")],
    ["is matched twice", (result) => result.pairs.push(result.pairs[0]) && result.positions.push(result.positions[0])],
    ["is not a list", (result) => Object.assign(result, { pairs: 3 })],
    ["is missing", (result) => Object.assign(result, { certificate: null })],
  ])("says: %s", (reason, corrupt) => {
    expect(reasonAfter(problem, corrupt)).toContain(reason);
  });

  it("accepts another matching under the same certificate exactly when it is as good", () => {
    const scores = {
      largest: (_, matching) => matching.length,
      heaviest: weightOf,
      lightest: (edges, matching) => matching.length === 4 && weightOf(edges, matching),
      bottleneck: (edges, matching) => matching.length === 4 && least(matching.map((edge) => edges[edge][2])),
    };
    for (let seed = 0; seed < 15; seed++) {
      const edges = randomGraph(8, 16, 6, seed, 3);
      const best = solve(edges);
      for (const positions of allMatchings(edges)) {
        const pairs = positions.map((edge) => edges[edge].slice(0, 2));
        const bottleneck = Math.min(...positions.map((edge) => edges[edge][2]));
        const claim = { ...best, pairs, positions, bottleneck, weight: weightOf(edges, positions) };
        const optimal = scores[problem](edges, positions) === scores[problem](edges, best.positions);
        expect(verify(edges, claim).valid).toBe(optimal);
      }
    }
  });

  it("gives a verdict on anything", () => {
    const edges = dumbbell(1);
    const result = throughJson(solve(edges));
    const property = fc.property(fc.constantFrom(...Object.keys(result)), fc.jsonValue(), (field, junk) => {
      fc.pre(String(JSON.stringify(junk)).replaceAll('"', "") !== String(result[field]));
      expect(verify(edges, junk).valid).toBe(false);
      expect(verify(edges, { ...result, [field]: junk }).valid).toBe(false);
    });
    fc.assert(property);
  });
});

describe.each(["heaviest", "lightest"])("corrupted duals of the %s matching", (problem) => {
  const shift = (entry, step) => Object.assign(entry, { dual: entry.dual + step });

  it.each([
    ["break the constraint", ({ blossoms }) => blossoms.map((blossom) => shift(blossom, -blossom.dual))],
    ["break the constraint", ({ vertices }) => vertices.map((vertex) => Object.assign(vertex, { blossom: -1 }))],
    ["prove a bound of", ({ blossoms }) => shift(blossoms[0], 1)],
    ["blossom 0 has a negative dual", ({ blossoms }) => shift(blossoms[0], -1000)],
    ["is not an integer", ({ vertices }) => shift(vertices[0], 0.5)],
    ["parent is out of range", ({ blossoms }) => Object.assign(blossoms[0], { parent: 0 })],
    ["blossom is out of range", ({ vertices, blossoms }) => Object.assign(vertices[0], { blossom: blossoms.length })],
    ["has no dual", ({ vertices }) => vertices.pop()],
    ["has two duals", ({ vertices }) => vertices.push(vertices[0])],
    ["is not positive", (certificate) => Object.assign(certificate, { denominator: -4 })],
  ])("are rejected: %s", (reason, corrupt) => {
    expect(reasonAfter(problem, (_, certificate) => corrupt(certificate))).toContain(reason);
  });
});

it("rejects a negative vertex dual, which would prove only that no perfect matching is heavier", () => {
  const path = [
    [0, 1, 1],
    [1, 2, 4],
    [2, 3, 1],
  ];
  const vertices = [-1, 2, 2, -1].map((dual, label) => ({ label, dual, blossom: -1 }));
  const claim = { ...minWeightPerfectMatching(path), certificate: { denominator: 1, vertices, blossoms: [] } };
  expect(verifyMaxWeightMatching(path, claim).reason).toBe("vertex 0 has a negative dual");
});

it("rejects a wrong bottleneck, and a barrier that proves nothing", () => {
  expect(reasonAfter("bottleneck", (result) => Object.assign(result, { bottleneck: 4 }))).toContain("weighs 1, not 4");
  expect(reasonAfter("bottleneck", (_, { barrier }) => barrier.push("a", "d"))).toContain("does not rule out");
  expect(reasonAfter("largest", (_, { barrier }) => barrier.push("a", "d"))).toContain("accounts for only");
  expect(verifyBottleneckPerfectMatching([], { ...bottleneckPerfectMatching([]), bottleneck: 0 }).valid).toBe(false);
  const star = [1, 2, 3].map((leaf) => [0, leaf]);
  const verdicts = [[0], [], [1], [0, 0], [9]].map((barrier) => verifyNoPerfectMatching(star, { barrier }).valid);
  expect(verdicts).toEqual([true, false, false, false, false]);
});
