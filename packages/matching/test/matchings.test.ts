import { InputError } from "@bvn/graph";
import { randomInstance } from "@bvn/internal/instances";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  bottleneckPerfectMatching,
  maximumMatching,
  maxWeightMatching,
  minWeightPerfectMatching,
  NoPerfectMatchingError,
  verifyBottleneckPerfectMatching,
  verifyMaximumMatching,
  verifyMaxWeightMatching,
  verifyMinWeightPerfectMatching,
  verifyNoPerfectMatching,
} from "../src/index";
import { allMatchings, least, most, verticesOf, weightOf } from "./brute-force";
import { nestedTriangles, randomGraph, smallGraphs, thrownBy } from "./graphs";

const VALID = { valid: true };
const PROBLEMS = [
  [maximumMatching, verifyMaximumMatching],
  [maxWeightMatching, verifyMaxWeightMatching],
  [minWeightPerfectMatching, verifyMinWeightPerfectMatching],
  [bottleneckPerfectMatching, verifyBottleneckPerfectMatching],
];
const parse = (text) => text.split(", ").map((edge) => edge.split(" ").map(Number));

function expectCertified(input) {
  for (const [solve, verify] of PROBLEMS) expect(verify(input, solve(input))).toEqual(VALID);
}

describe("against every matching of a small graph", () => {
  it("finds the largest and the heaviest", () => {
    const property = fc.property(smallGraphs, (edges) => {
      const matchings = allMatchings(edges);
      const largest = maximumMatching(edges);
      expect(largest.pairs.length).toBe(most(matchings.map((matching) => matching.length)));
      expect(verifyMaximumMatching(edges, largest)).toEqual(VALID);
      const heaviest = maxWeightMatching(edges);
      expect(heaviest.weight.numerator).toBe(most(matchings.map((matching) => weightOf(edges, matching))));
      expect(verifyMaxWeightMatching(edges, heaviest)).toEqual(VALID);
    });
    fc.assert(property, { numRuns: 600 });
  });

  it("finds the lightest perfect and the bottleneck one, or a barrier", () => {
    const seen = { perfect: 0, refused: 0, blossoms: 0 };
    const property = fc.property(smallGraphs, (edges) => {
      const order = verticesOf(edges).size;
      fc.pre(order > 0);
      const perfect = allMatchings(edges).filter((matching) => 2 * matching.length === order);
      if (perfect.length === 0) {
        seen.refused++;
        for (const solve of [minWeightPerfectMatching, bottleneckPerfectMatching]) {
          const error = thrownBy(() => solve(edges));
          expect(error).toBeInstanceOf(NoPerfectMatchingError);
          expect(verifyNoPerfectMatching(edges, error)).toEqual(VALID);
        }
        return;
      }
      seen.perfect++;
      const lightest = minWeightPerfectMatching(edges);
      seen.blossoms += lightest.certificate.blossoms.length;
      expect(lightest.weight.numerator).toBe(least(perfect.map((matching) => weightOf(edges, matching))));
      const bottlenecks = perfect.map((matching) => least(matching.map((edge) => BigInt(edges[edge][2]))));
      expect(bottleneckPerfectMatching(edges).bottleneck.numerator).toBe(most(bottlenecks));
      expectCertified(edges);
    });
    fc.assert(property, { numRuns: 2000 });
    expect(least(Object.values(seen))).toBeGreaterThan(5);
  });
});

describe("certificates past toy size", () => {
  it.each([2, 50, 10 ** 6])("verify on 1,000 vertices and 10,000 edges with weights to %i", (heaviest) => {
    expectCertified(randomGraph(1000, 10_000, heaviest, heaviest));
  });

  it("verify on bands, where blossoms are made and opened all the time", () => {
    for (let seed = 0; seed < 60; seed++) expectCertified(randomGraph(300, 900, 3 ** (1 + (seed % 6)), seed, 5));
  });

  it("verify on dense graphs whose vertices all want the same neighbours", () => {
    for (let seed = 0; seed < 10; seed++) {
      expectCertified(randomGraph(80, 3000, 1 + 30 * seed, seed).map(([u, v, noise]) => [u, v, u * v + noise]));
    }
  });

  it.each(["tight", "near"])("verify on the %s family", (family) => {
    expectCertified(randomInstance(family, 600, 12, 1, 1000));
  });

  it("stay linear in size, with no stack overflow, for deeply nested blossoms", () => {
    const edges = nestedTriangles(20_000);
    const result = minWeightPerfectMatching(edges);
    expect(result.weight.toString()).toBe("100000");
    const { blossoms } = result.certificate;
    const depths = [];
    for (const { parent } of blossoms) depths.push(parent < 0 ? 1 : depths[parent] + 1);
    expect(most(depths)).toBeGreaterThan(9000);
    expect(JSON.stringify(result.certificate).length).toBeLessThan(100 * 40_002);
    expect(verifyMinWeightPerfectMatching(edges, result)).toEqual(VALID);
    expect(maximumMatching(edges.toReversed()).pairs).toHaveLength(20_002);
  });

  it("verify on a path of 100,000 vertices whose one augmenting path is all of it", () => {
    const edges = Array.from({ length: 99_999 }, (_, u) => [u, u + 1, u % 2 === 0 ? 2 : 1]);
    const result = minWeightPerfectMatching(edges);
    expect(result.weight.toString()).toBe("100000");
    expect(verifyMinWeightPerfectMatching(edges, result)).toEqual(VALID);
  });
});

describe("faults known from other libraries", () => {
  const mixed = parse("0 5 21, 1 4 5, 1 5 34, 1 6 46, 2 7 42, 2 6 10, 3 6 36, 3 7 37");

  it("finds the minimum without a wrong reduction", () => {
    expect(minWeightPerfectMatching(parse("1 4 2, 2 3 2, 1 2 1, 3 4 4")).weight.toString()).toBe("4");
  });

  it("tells heaviest, largest and perfect apart", () => {
    expect(maxWeightMatching(mixed).weight.toString()).toBe("112");
    expect(minWeightPerfectMatching(mixed).weight.toString()).toBe("73");
    expect(maximumMatching(mixed).pairs).toHaveLength(4);
    expect(bottleneckPerfectMatching(mixed).bottleneck.toString()).toBe("5");
  });

  it("refuses a star with its centre as the barrier", () => {
    const error = thrownBy(() => minWeightPerfectMatching(parse("0 1 1, 0 2 1, 0 3 1")));
    expect(error).toMatchObject({ name: "NoPerfectMatchingError", barrier: [0], oddComponents: 3 });
    expect(error.message).toContain("removing the vertex 0 leaves 3 components");
  });

  it("refuses two triangles with an empty barrier", () => {
    const error = thrownBy(() => bottleneckPerfectMatching(parse("0 1 1, 1 2 1, 2 0 1, 3 4 1, 4 5 1, 5 3 1")));
    expect(error).toMatchObject({ barrier: [], oddComponents: 2 });
  });

  it.each([10n ** 12n, 10n ** 30n])("gives the same matching for weights times %i", (factor) => {
    for (const edges of [mixed, randomGraph(200, 800, 5, 1, 6)]) {
      const scaled = edges.map(([u, v, weight]) => [u, v, BigInt(weight) * factor]);
      for (const [solve] of PROBLEMS) expect(solve(scaled).pairs).toEqual(solve(edges).pairs);
      expectCertified(scaled);
    }
  });

  it("takes a single edge, and equal weights", () => {
    for (const [solve] of PROBLEMS) expect(solve([[1, 2, "2.0"]]).pairs).toEqual([[1, 2]]);
    expectCertified(randomGraph(100, 400, 1, 1));
  });

  it("loses no digits", () => {
    const edges = [
      ["a", "b", "1.00001"],
      ["c", "d", "3.2000000000001"],
      ["b", "c", "4.2000100000000999999999"],
    ];
    expect(maxWeightMatching(edges).weight.equals("4.2000100000001")).toBe(true);
    expectCertified(edges);
  });
});

describe("input", () => {
  it("may be empty", () => {
    for (const [solve] of PROBLEMS) expect(solve([]).pairs).toEqual([]);
    expect(bottleneckPerfectMatching([]).bottleneck).toBeNull();
    expectCertified([]);
  });

  it("keeps its labels, and its parallel edges apart, and never has a loop matched", () => {
    const edges = [
      ["1", "1", 100],
      ["1", 1, 0.1],
      [1, "1", "1/3"],
    ];
    expect(maxWeightMatching(edges)).toMatchObject({ pairs: [[1, "1"]], positions: [2] });
    expect(minWeightPerfectMatching(edges).weight.toString()).toBe("1/10");
    expect(() => minWeightPerfectMatching([["a", "a", 1]])).toThrow("it has 1 component with an odd number");
  });

  it("may list vertices that have no edge", () => {
    const input = { vertices: ["x", "y"], edges: [["a", "b", 1]] };
    expect(verifyMaxWeightMatching(input, maxWeightMatching(input))).toEqual(VALID);
    expect(() => minWeightPerfectMatching(input)).toThrow(NoPerfectMatchingError);
  });

  it("needs weights only where they matter", () => {
    expect(maximumMatching([["a", "b"]]).weight.toString()).toBe("1");
    for (const [solve] of PROBLEMS.slice(1)) expect(() => solve([["a", "b"]])).toThrow(InputError);
  });

  it("has a bad weight named with its place", () => {
    for (const [solve] of PROBLEMS) {
      expect(thrownBy(() => solve(parse("0 1 1, 2 3 NaN")))).toMatchObject({ code: "bad-weight", positions: [1] });
    }
  });

  it("never puts a control character or a long barrier into a message", () => {
    const edges = Array.from({ length: 60 }, (_, leaf) => [`\u001b[${leaf % 20}`, leaf, 1]);
    const { message, barrier } = thrownBy(() => minWeightPerfectMatching(edges));
    expect(barrier).toHaveLength(20);
    expect(message).toMatch(/^[ -~…]{50,200}$/);
  });
});
