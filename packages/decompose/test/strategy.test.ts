import { randomInstance } from "@bvn/internal/instances";
import { blossom } from "@bvn/matching";
import { growingSink } from "@bvn/oddcut";
import { expect, test } from "vitest";
import { decompose, StrategyError } from "../src/index";
import { anyMatching, bottleneck, widest } from "../src/strategies/built-in";
import { checkDecompositionStrategy } from "../src/testing";
import { petersen } from "./inputs";

const edges = randomInstance("tight", 100, 10, 1);

test.each([anyMatching, bottleneck, widest])("$name passes the conformance check", (strategy) => {
  expect(() => checkDecompositionStrategy(strategy)).not.toThrow();
});

const wrongChoices = {
  "gives up": () => () => null,
  "returns nothing": () => () => undefined,
  "returns no matching":
    ({ graph }) =>
    () =>
      new Int32Array(graph.vertexCount).fill(graph.edgeCount - 1),
  "repeats itself": (remainder) => {
    const first = remainder.perfectMatching(remainder.support);
    return () => first;
  },
  "ignores tight cuts": (remainder) => () => blossom.createSolver(remainder.graph).perfectMatching(remainder.support),
  "changes the weights": (remainder) => () => {
    const matching = remainder.perfectMatching(remainder.support);
    if (matching && typeof remainder.degree === "number")
      for (const edge of matching) remainder.weights[edge] = remainder.degree;
    return matching;
  },
};

test.each(Object.entries(wrongChoices))(
  "a strategy that %s fails the check, and decompose throws",
  (name, createChooser) => {
    for (const heedsCuts of [false, true]) {
      expect(() => checkDecompositionStrategy({ name, heedsCuts, createChooser })).toThrow(StrategyError);
      expect(() => decompose(edges, { strategy: { name, heedsCuts, createChooser } })).toThrow(StrategyError);
    }
  },
);

test.each([
  ["finds none", () => () => null],
  ["ignores costs", (solver) => (usable) => solver.perfectMatching(usable)],
  [
    "ignores the edges given",
    (solver, graph) => () => solver.perfectMatching(Int32Array.from(Array(graph.edgeCount).keys())),
  ],
  ["returns half a matching", (solver) => (usable) => solver.perfectMatching(usable)?.fill(-1, 20) ?? null],
])("a matching solver that %s makes decompose throw", (name, answer) => {
  const matching = { name, createSolver: (graph) => ({ perfectMatching: answer(blossom.createSolver(graph), graph) }) };
  for (const strategy of ["widest", "bottleneck", "any"])
    expect(() => decompose(edges, { matching, strategy })).toThrow(StrategyError);
});

test.each([
  ["finds none", () => []],
  ["returns a cut that is not light", () => [Int32Array.of(0)]],
  ["returns an even side", (cuts) => cuts.map((side) => side.subarray(1))],
  ["returns a vertex that is not there", () => [Int32Array.of(1000)]],
])("an odd-cut solver that %s makes decompose throw", (name, alter) => {
  const createSolver = (graph, terminals) => ({
    cutsBelow: (...question) => alter(growingSink.createSolver(graph, terminals).cutsBelow(...question)),
  });
  for (const strategy of ["widest", "any"])
    expect(() => decompose(petersen(1), { oddCut: { name, createSolver }, strategy })).toThrow(StrategyError);
});
