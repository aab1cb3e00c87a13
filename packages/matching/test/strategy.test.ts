import { buildGraph, StrategyError } from "@bvn/graph";
import { randomBelow, seededRandom } from "@bvn/internal/random";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { blossom, maximumMatching, verifyMaximumMatching } from "../src/index";
import { checkMatchingStrategy } from "../src/testing";
import { allMatchings, least, verticesOf, weightOf } from "./brute-force";
import { randomGraph, smallGraphs, thrownBy } from "./graphs";

const solverFor = (order, edges) =>
  blossom.createSolver(buildGraph(order, Int32Array.from(edges.flatMap((edge) => edge.slice(0, 2)))));

describe("the blossom solver", () => {
  it("answers a run of questions as brute force does, where a loop covers its vertex", () => {
    const property = fc.property(smallGraphs, fc.nat(), (edges, seed) => {
      const random = seededRandom(seed);
      const order = 1 + Math.max(-1, ...verticesOf(edges));
      const solver = solverFor(order, edges);
      const perfect = allMatchings(edges, true).filter(
        (matching) => verticesOf(matching.map((edge) => edges[edge])).size === order,
      );
      for (let round = 0; round < 8; round++) {
        const listed = Int32Array.from(edges.keys()).filter(() => random() < 0.85);
        const costed = edges.map(([u, v]) => [u, v, round % 3 === 0 ? 0 : randomBelow(random, 7) - 3]);
        const costs = round % 3 === 0 ? undefined : Float64Array.from(costed, (edge) => edge[2]);
        const allowed = perfect.filter((matching) => matching.every((edge) => listed.includes(edge)));
        const answer = solver.perfectMatching(listed, costs);
        expect(answer === null).toBe(allowed.length === 0);
        if (answer === null) continue;
        const chosen = [...new Set(answer)].sort((left, right) => left - right);
        expect(allowed.map(String)).toContain(String(chosen));
        expect(weightOf(costed, chosen)).toBe(least(allowed.map((matching) => weightOf(costed, matching))));
      }
    });
    fc.assert(property, { numRuns: 200 });
  });

  it("agrees with a fresh solver over long runs of small changes", () => {
    for (let seed = 0; seed < 24; seed++) {
      const random = seededRandom(seed);
      const range = [2, 20, 2 ** 44][seed % 3];
      const edges = randomGraph(60, 200, range, seed, 5).map(([u, v, cost], edge) => [u, edge < 196 ? v : u, cost]);
      const solver = solverFor(60, edges);
      for (let round = 0; round < 40; round++) {
        for (let changes = 3; changes > 0; changes--) edges[randomBelow(random, 200)][2] = randomBelow(random, range);
        const listed = Int32Array.from(edges.keys()).filter((edge) => edge < 30 || random() < 0.99);
        const costs = Float64Array.from(edges, (edge) => edge[2]);
        const chosen = [...new Set(solver.perfectMatching(listed, seed % 4 === 0 ? Array.from(costs, BigInt) : costs))];
        const covered = chosen.flatMap((edge) => [...verticesOf([edges[edge]])]);
        expect([covered.length, new Set(covered).size]).toEqual([60, 60]);
        expect(chosen.every((edge) => listed.includes(edge))).toBe(true);
        const fresh = new Set(solverFor(60, edges).perfectMatching(listed, costs));
        expect(weightOf(edges, chosen)).toBe(weightOf(edges, [...fresh]));
      }
    }
  });

  it("decides large sparse graphs, whose trees must grow together, as a verified maximum matching does", () => {
    const outcomes = new Set<boolean>();
    for (let seed = 0; seed < 150; seed++) {
      const random = seededRandom(seed);
      const order = 400 + (seed % 2);
      // Each vertex has two edges or more, so that no small tree gets stuck. Loops are few.
      const edges = Array.from({ length: 2 * order }, (_, edge) => [edge % order, randomBelow(random, order)]).filter(
        ([u, v]) => u !== v || seed % 3 === 0,
      );
      const answer = solverFor(order, edges).perfectMatching(Int32Array.from(edges.keys()));
      // Two copies, joined where a loop was, have a perfect matching just when the graph has.
      const doubled = edges.flatMap(([u, v]): [number, number][] =>
        u === v
          ? [[u, u + order]]
          : [
              [u, v],
              [u + order, v + order],
            ],
      );
      const largest = maximumMatching(doubled);
      expect(verifyMaximumMatching(doubled, largest).valid).toBe(true);
      expect(answer !== null).toBe(largest.pairs.length === order);
      outcomes.add(answer !== null);
      const covered = [...new Set(answer)].flatMap((edge) => [...new Set(edges[edge])]);
      if (answer) expect([covered.length, new Set(covered).size]).toEqual([order, order]);
    }
    expect(outcomes.size).toBe(2);
  });

  it("keeps its last answer while that is allowed and costs tie", () => {
    const edges = randomGraph(100, 500, 1, 2);
    const solver = solverFor(100, edges);
    const all = Int32Array.from(edges.keys());
    const first = solver.perfectMatching(all.subarray(40));
    expect(first).not.toBeNull();
    expect(solver.perfectMatching(all)).toEqual(first);
    expect(solver.perfectMatching(all, new Float64Array(500).fill(7))).toEqual(first);
  });

  it("stays exact when the duals pass 2^53 midway, though every cost is small enough for doubles", () => {
    // Along this path the potentials must drift by 2^46 a step, and the choice at its far end turns on a unit.
    const edges = Array.from({ length: 1999 }, (_, u) => [u, u + 1, u % 2 === 0 ? 2 ** 46 - 1 : 1]);
    edges.push([1998, 1999, 2 ** 46 - 2], [0, 1, 2 ** 46]);
    const costs = Float64Array.from(edges, (edge) => edge[2]);
    const answer = solverFor(2000, edges).perfectMatching(Int32Array.from(edges.keys()), costs);
    expect(weightOf(edges, [...new Set(answer)])).toBe(1000n * (2n ** 46n - 1n) - 1n);
  });

  it("names a bad edge or cost, and carries on", () => {
    const solver = solverFor(2, [[0, 1]]);
    const only = Int32Array.of(0);
    expect(thrownBy(() => solver.perfectMatching(Int32Array.of(1))).code).toBe("bad-edge");
    expect(thrownBy(() => solver.perfectMatching(Int32Array.of(0, 0))).code).toBe("bad-edge");
    for (const costs of [Float64Array.of(0.5), Float64Array.of(Number.NaN), new Float64Array(0), []]) {
      expect(thrownBy(() => solver.perfectMatching(only, costs))).toMatchObject({ code: "bad-weight", positions: [0] });
    }
    expect(solver.perfectMatching(only, Float64Array.of(2 ** 60))).toEqual(Int32Array.of(0, 0));
  });
});

describe("checkMatchingStrategy", () => {
  it("passes the blossom strategy", () => {
    expect(() => checkMatchingStrategy(blossom)).not.toThrow();
  });

  const isProper = (graph) => (edge) => graph.ends[2 * edge] !== graph.ends[2 * edge + 1];
  const reusing = (solve, graph) => {
    const buffer = new Int32Array(graph.vertexCount);
    return (edges, costs) => {
      const answer = solve(edges, costs);
      buffer.set(answer ?? []);
      return answer && buffer;
    };
  };

  it.each([
    ["ignores costs", "where the cheapest costs", (solve) => (edges) => solve(edges)],
    [
      "rounds costs",
      "as bigints",
      (solve) => (edges, costs) => solve(edges, costs && Float64Array.from(costs, Number)),
    ],
    ["gives up", "it returned null", () => () => null],
    [
      "skips loops",
      "it returned null",
      (solve, graph) => (edges, costs) => solve(edges.filter(isProper(graph)), costs),
    ],
    [
      "uses any edge",
      "is not listed",
      (solve, graph) => (_, costs) =>
        solve(
          graph.ends.slice(graph.edgeCount).map((_, edge) => edge),
          costs,
        ),
    ],
    ["shifts its answer", "it returned [", (solve) => (edges, costs) => solve(edges, costs)?.sort() ?? null],
    ["returns a plain array", "neither null nor", (solve) => (edges, costs) => Array.from(solve(edges, costs) ?? [])],
    ["sorts its input", "it changed", (solve) => (edges, costs) => solve(edges.sort(), costs)],
    ["reuses its answer", "not a fresh array", reusing],
    ["throws", "it threw", () => () => [].reduce(Math.min)],
  ])("fails a strategy that %s", (name, reason, spoil) => {
    const createSolver = (graph) => {
      const solver = blossom.createSolver(graph);
      return { perfectMatching: spoil((edges, costs) => solver.perfectMatching(edges, costs), graph) };
    };
    const error = thrownBy(() => checkMatchingStrategy({ name, createSolver }));
    expect(error).toBeInstanceOf(StrategyError);
    for (const part of [name, reason, "ends: ["]) expect(error.message).toContain(part);
  });

  it("fails what is not a strategy", () => {
    for (const value of [undefined, {}, { name: "x" }])
      expect(() => checkMatchingStrategy(value)).toThrow(StrategyError);
  });
});
