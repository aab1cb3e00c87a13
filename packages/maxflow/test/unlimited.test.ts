import { InputError } from "@bvn/graph";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { dinic, gomoryHuTree, maxFlow, minCut, pushRelabel, UnboundedFlowError } from "../src/index";
import { type Arc, lightestCut, networks } from "./oracle";

const HUGE = 10n ** 60n;

test("unlimited edges give what brute force gives with huge ones, or an unbounded path", () => {
  const cases = [networks(7), fc.infiniteStream(fc.nat(3)), fc.boolean(), fc.constantFrom(dinic, pushRelabel)] as const;
  fc.assert(
    fc.property(...cases, ({ vertices, edges: finite }, dice, undirected, strategy) => {
      const huge = finite.map(([u, v, capacity]): Arc => [u, v, dice.next().value === 0 ? HUGE : capacity]);
      const edges = huge.map(([u, v, capacity]) => [u, v, capacity === HUGE ? Infinity : capacity] as const);
      const expected = lightestCut(vertices, huge, 0, 1, undirected);
      const options = { undirected, strategy };
      const bounded = maxFlow({ vertices, edges }, 0, 1, { ...options, bound: "7/2" });
      expect(String(bounded.value)).toBe(expected.value > 3n ? "7/2" : String(expected.value));
      for (const solve of [maxFlow, minCut]) {
        const run = () => solve({ vertices, edges }, 0, 1, options);
        if (expected.value >= HUGE) expect(run).toThrow(UnboundedFlowError);
        else expect({ value: run().value.numerator, side: run().side }).toEqual(expected);
      }
    }),
  );
});

test("an unbounded flow names its path", () => {
  const roads = [
    { source: "b", target: "a", weight: Infinity },
    { source: "s", target: "t", weight: 0.5 },
    { source: "s", target: "a", weight: Infinity },
    { source: "b", target: "t", weight: Infinity },
  ];
  expect(maxFlow(roads.values(), "s", "t", { bound: Infinity }).flows.join()).toBe("0,1/2,0,0");
  const run = () => maxFlow(roads, "s", "t", { undirected: true });
  expect(run).toThrow(InputError);
  expect(run).toThrow('the flow from "s" to "t" is unbounded');
  expect(run).toThrow(expect.objectContaining({ code: "unbounded-flow", path: [..."sabt"], positions: [2, 0, 3] }));
});

test("a cut tree takes an unlimited loop, and no other unlimited edge", () => {
  const edges = [
    [0, 1, 2],
    [1, 1, Infinity],
  ];
  expect(String(gomoryHuTree(edges).minCut(0, 1).value)).toBe("2");
  expect(() => gomoryHuTree([...edges, [1, 2, Infinity]])).toThrow(expect.objectContaining({ path: [1, 2] }));
});

test.each([-Infinity, NaN, -1])("%d is no capacity", (capacity) => {
  const edges = [
    [0, 2, Infinity],
    [2, 1, capacity],
  ];
  expect(() => maxFlow(edges, 0, 1)).toThrow(expect.objectContaining({ name: "InputError", positions: [1] }));
});

test("a misspelt option is ignored, with one warning", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const options = { undirceted: true, strategy: dinic };
  for (let call = 0; call < 2; call++) {
    expect(String(maxFlow([[1, 0, 5]], 0, 1, options).value)).toBe("0");
    minCut([[1, 0, 5]], 0, 1, options);
    gomoryHuTree([[1, 0, 5]], options);
  }
  expect(warn.mock.calls.map(([text]) => text.replace(/ ignores.* is/, ""))).toEqual([
    'bvn: maxFlow "undirected"',
    'bvn: minCut "undirected"',
    'bvn: gomoryHuTree "strategy"',
  ]);
  warn.mockRestore();
});
