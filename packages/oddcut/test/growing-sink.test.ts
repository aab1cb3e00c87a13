import { buildGraph } from "@bvn/graph";
import { randomInstance } from "@bvn/internal/instances";
import { randomBelow, seededRandom } from "@bvn/internal/random";
import { expect, test } from "vitest";
import { growingSink, minOddCut, minTCut, oddCutsBelow, padbergRao } from "../src/index";
import { cutValue, type Edge, lightest } from "./oracle";

const degreeOf = (edges: Edge[]) => cutValue(edges, [0]);

test.each(["planted", "tight", "near"] as const)("no odd cut of a %s instance is below its degree", (family) => {
  const edges = randomInstance(family, 2000, 12, 1);
  expect(minOddCut(edges).value.numerator).toBe(degreeOf(edges));
});

test("agrees with Padberg–Rao on long thin graphs, where flow must climb out of hollows", () => {
  const random = seededRandom(1);
  for (let trial = 0; trial < 60; trial++) {
    const size = 2 * (10 + randomBelow(random, 50));
    const [span, range] = [[3, 8, size][trial % 3], [3, 20, 2 ** 35][randomBelow(random, 3)]];
    const vertices = Array.from({ length: size }, (_, vertex) => vertex);
    const edges = vertices.flatMap((vertex): Edge[] => [
      [vertex, (vertex + 1) % size, 1 + randomBelow(random, range)],
      [vertex, (vertex + randomBelow(random, span)) % size, randomBelow(random, range)],
      [vertex, vertex ^ 1, randomBelow(random, 2 * range)],
    ]);
    const terminals = vertices.filter((vertex) => trial % 2 === 0 || vertex % 2 === 0 || vertex >= size - (size % 4));
    const { value } = minTCut(edges, terminals, { strategy: padbergRao });
    expect(oddCutsBelow(edges, value, { terminals })).toEqual([]);
    for (const bound of [value.add(1), value.multiply(3).add(1)]) {
      expect(oddCutsBelow(edges, bound, { terminals })[0].value).toEqual(value);
    }
  }
});

test("agrees with Padberg–Rao on multigraphs just too large to try every set, where short paths share edges", () => {
  const random = seededRandom(5);
  for (let trial = 0; trial < 400; trial++) {
    const vertices = Array.from({ length: 14 + 2 * (trial % 4) }, (_, vertex) => vertex);
    const edges = vertices.flatMap((vertex): Edge[] => [
      [vertex, (vertex + 1) % vertices.length, 1 + randomBelow(random, 4)],
      ...Array.from({ length: 4 }, (): Edge => [vertex, (vertex + 1 + (vertex % 2)) % vertices.length, trial % 3]),
      [vertex, randomBelow(random, vertices.length), randomBelow(random, 3)],
    ]);
    const { value } = minOddCut(edges, { strategy: padbergRao });
    expect(oddCutsBelow(edges, value)).toEqual([]);
    expect(oddCutsBelow(edges, value.add(1))[0].value).toEqual(value);
  }
});

test("agrees with brute force on chains between a few junctions, whichever vertices are terminals", () => {
  const random = seededRandom(3);
  const vertices = Array.from({ length: 10 }, (_, vertex) => vertex);
  for (let trial = 0; trial < 300; trial++) {
    const junctionCount = 1 + randomBelow(random, 3);
    const scale = trial % 5 === 0 ? 10n ** 30n : 1n;
    const edges: Edge[] = [];
    const join = (u: number, v: number) => edges.push([u, v, scale * BigInt(1 + randomBelow(random, 9))]);
    for (let vertex = junctionCount, startsChain = true; vertex < vertices.length; vertex++) {
      join(startsChain ? randomBelow(random, junctionCount) : vertex - 1, vertex);
      startsChain = vertex === vertices.length - 1 || random() < 0.25;
      if (startsChain) join(vertex, randomBelow(random, junctionCount));
    }
    const chosen = vertices.filter((vertex) => trial % 2 === 0 || vertex > 7 || random() < 0.5);
    const terminals = chosen.slice(chosen.length % 2);
    const value = lightest(vertices, edges, terminals);
    expect(oddCutsBelow({ vertices, edges }, value, { terminals })).toEqual([]);
    for (const bound of [value + 1n, 20n * scale])
      expect(oddCutsBelow({ vertices, edges }, bound, { terminals })[0].value.numerator).toBe(value);
  }
});

test("one solver agrees with Padberg–Rao as cuts become violated, tight and slack again", () => {
  const random = seededRandom(2);
  for (let seed = 0; seed < 6; seed++) {
    const edges = randomInstance(seed % 3 === 0 ? "near" : "tight", 90, 3 + 2 * seed, seed);
    const graph = buildGraph(90, Int32Array.from(edges.flatMap((edge) => edge.slice(0, 2))));
    const [solver, reference] = [growingSink, padbergRao].map((each) =>
      each.createSolver(graph, new Uint8Array(90).fill(1)),
    );
    const degree = degreeOf(edges);
    for (let round = 0; round < 12; round++) {
      // Weight moves between edges, so that some sets get lighter while most keep their value.
      const share = round < 2 ? 0.3 : 0.01;
      const moved = edges.map(
        ([u, v, weight]): Edge => [u, v, random() < share ? randomBelow(random, 2 * weight) : weight],
      );
      const weights = Float64Array.from(moved, (edge) => Number(edge[2]));
      const capacities = round % 4 === 3 ? Array.from(weights, BigInt) : weights;
      const values = solver.cutsBelow(capacities, degree).map((side) => {
        expect(side.length % 2).toBe(1);
        return Number(cutValue(moved, side));
      });
      expect(values.length > 0).toBe(reference.cutsBelow(weights, degree).length > 0);
      expect(values.filter((value) => value >= degree)).toEqual([]);
    }
  }
});

test("finds a light cut that crosses a tight one it has returned before", () => {
  // A cycle whose arcs have cuts at the bound, a little below it or a little above, as chords come and go.
  const size = 30;
  const random = seededRandom(4);
  const pairs = Array.from({ length: 2 * size }, (_, edge) => [edge % size, (edge + (edge < size ? 1 : 2)) % size]);
  const graph = buildGraph(size, Int32Array.from(pairs.flat()));
  const terminals = new Uint8Array(size).fill(1);
  const [solver, reference] = [growingSink, padbergRao].map((each) => each.createSolver(graph, terminals));
  const outcomes = new Set<boolean>();
  for (let round = 0; round < 200; round++) {
    const edges = pairs.map(
      ([u, v], edge): Edge => [u, v, edge < size ? 4 - Number(random() < 0.05) : Number(random() < 0.6)],
    );
    const weights = Float64Array.from(edges, (edge) => Number(edge[2]));
    const sides = solver.cutsBelow(weights, 8n);
    expect(sides.length > 0).toBe(reference.cutsBelow(weights, 8n).length > 0);
    expect(sides.filter((side) => side.length % 2 === 0 || cutValue(edges, side) >= 8n)).toEqual([]);
    outcomes.add(sides.length > 0);
  }
  expect(outcomes.size).toBe(2);
});

test("returns nested violated sets by the hundred", () => {
  // A ring of 100 loose rings, each of three heavy triangles.
  const next = (vertex: number, step: number, size: number) => vertex - (vertex % size) + ((vertex + step) % size);
  const edges = Array.from({ length: 900 }, (_, vertex): Edge[] => [
    [vertex, next(vertex, 1, 3), 100],
    [vertex, next(vertex, 3, 9), 5],
    [vertex, next(vertex, 9, 900), Number(vertex % 9 === 0)],
  ]).flat();
  const sizes = oddCutsBelow(edges, 50).map(({ side }) => side.length);
  expect(sizes.filter((size) => size === 3).length).toBeGreaterThanOrEqual(100);
  expect(sizes.filter((size) => size === 9).length).toBeGreaterThanOrEqual(99);
});

test("a long cycle of heavy pairs has no light odd cut, though every pair is a light even one", () => {
  const cycle = Array.from(
    { length: 20_000 },
    (_, vertex) => [vertex, (vertex + 1) % 20_000, vertex % 2 ? 3 : 7] as const,
  );
  expect(String(minOddCut(cycle).value)).toBe("10");
});

test("thousands of nested cuts give a list of linear size that still holds the lightest", () => {
  const size = 6000;
  const middle = size / 2 - 2;
  const path = Array.from(
    { length: size - 1 },
    (_, vertex): Edge => [vertex, vertex + 1, 1 + Math.abs(vertex - middle)],
  );
  const cuts = oddCutsBelow(path, 10 * size);
  expect([String(cuts[0].value), cuts[0].side.length]).toEqual(["1", middle + 1]);
  expect(cuts.reduce((sum, { side }) => sum + side.length, 0)).toBeLessThanOrEqual(17 * size);
});
