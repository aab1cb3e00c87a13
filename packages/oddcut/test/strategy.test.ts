import { StrategyError } from "@bvn/graph";
import { dinic, type FlowStrategy, pushRelabel } from "@bvn/maxflow";
import { expect, test } from "vitest";
import { growingSink, minOddCut, type OddCutSolver, type OddCutStrategy, padbergRao, rizzi } from "../src/index";
import { checkOddCutStrategy } from "../src/testing";

const wrapping = (wrap: (solver: OddCutSolver) => OddCutSolver["cutsBelow"]): OddCutStrategy => ({
  name: "faulty",
  createSolver: (graph, terminals) => ({ cutsBelow: wrap(growingSink.createSolver(graph, terminals)) }),
});
const changing = (change: (sides: Int32Array[]) => Int32Array[]) =>
  wrapping((solver) => (capacities, bound) => change(solver.cutsBelow(capacities, bound)));
const prism = ["ab", "bc", "ca", "xy", "yz", "zx", "ax"].map(([u, v]) => [u, v, 1] as const);

test.each([growingSink, padbergRao, rizzi, padbergRao.withFlow(pushRelabel), rizzi.withFlow(pushRelabel)])(
  "$name conforms",
  (strategy) => {
    expect(() => checkOddCutStrategy(strategy)).not.toThrow();
  },
);

test.each<[RegExp, OddCutStrategy]>([
  [/even number/, changing((sides) => sides.map((side) => side.subarray(1)))],
  [/repeats vertex/, changing((sides) => sides.map((side) => Int32Array.of(...side, side[0], side[0])))],
  [/no such vertex/, changing((sides) => sides.map((side) => Int32Array.of(...side, 99)))],
  [/not an Int32Array/, changing((sides) => sides.map((side) => [...side] as never))],
  [/not an array/, changing(() => undefined as never)],
  [/is not below/, wrapping((solver) => (capacities, bound) => solver.cutsBelow(capacities, bound + 1n))],
])("a wrong answer fails the check and the plain functions: %s", (message, strategy) => {
  expect(() => checkOddCutStrategy(strategy)).toThrow(/"faulty" is wrong.*\nFailing case: /);
  expect(() => minOddCut(prism, { strategy })).toThrow(StrategyError);
  expect(() => minOddCut(prism, { strategy })).toThrow(message);
});

test.each<[RegExp, OddCutStrategy]>([
  [/found no cut/, changing(() => [])],
  [/found no cut/, changing((sides) => sides.filter((side) => side.length === 1))],
  [/found no cut/, changing((sides) => sides.filter((side) => side.length > 1))],
  [
    /found no cut|not below/,
    wrapping((solver) => (capacities, bound) => solver.cutsBelow(capacities, BigInt(Number(bound)))),
  ],
  [
    /changed the capacities/,
    wrapping((solver) => (capacities, bound) => {
      const sides = solver.cutsBelow(capacities, bound);
      if (sides.length === 0) capacities.reverse();
      return sides;
    }),
  ],
  [/threw TypeError/, wrapping(() => undefined as never)],
  [/must have a name/, {} as never],
])("a subtler fault fails the check: %s", (message, strategy) => {
  expect(() => checkOddCutStrategy(strategy)).toThrow(StrategyError);
  expect(() => checkOddCutStrategy(strategy)).toThrow(message);
});

test("the minimum takes few rounds even if a strategy always returns the heaviest cut it may", () => {
  const weights = Array.from({ length: 199 }, (_, edge) => (edge % 2 === 1 ? 1000 : 1 + Math.abs(edge - 100)));
  let rounds = 0;
  const strategy = wrapping(() => (_, bound) => {
    rounds++;
    const edge = weights.indexOf(Math.max(...weights.filter((weight) => weight < bound)));
    return edge < 0 ? [] : [Int32Array.from({ length: edge + 1 }, (_, vertex) => vertex)];
  });
  const path = weights.map((weight, edge) => [edge, edge + 1, weight] as const);
  expect(String(minOddCut(path, { strategy }).value)).toBe("1");
  expect(rounds).toBeLessThan(16);
});

test.each([padbergRao, rizzi])("$name uses the flow strategy it is given, and checks it", (strategy) => {
  const boastful: FlowStrategy = {
    name: "boastful",
    createSolver: (graph, directed) => ({
      maxFlow: (...question) => ({ ...dinic.createSolver(graph, directed).maxFlow(...question), value: 99n }),
    }),
  };
  expect(() => minOddCut(prism, { strategy: strategy.withFlow(boastful) })).toThrow('"boastful" is wrong');
});
