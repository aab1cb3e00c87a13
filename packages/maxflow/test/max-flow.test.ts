import { buildGraph, InputError } from "@bvn/graph";
import { randomBelow, seededRandom } from "@bvn/internal/random";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createFlowSolver, dinic, maxFlow, minCut, pushRelabel } from "../src/index";
import { type Arc, lightestCut, networks } from "./oracle";

function expectFlow(arcs: Arc[], flows: bigint[], source: number, sink: number, value: bigint, undirected: boolean) {
  const outflow = new Map([
    [source, -value],
    [sink, value],
  ]);
  arcs.forEach(([u, v], edge) => {
    outflow.set(u, (outflow.get(u) ?? 0n) + flows[edge]);
    outflow.set(v, (outflow.get(v) ?? 0n) - flows[edge]);
  });
  expect(arcs.filter(([, , most], edge) => flows[edge] > most || flows[edge] < (undirected ? -most : 0n))).toEqual([]);
  expect([...outflow].filter(([, net]) => net !== 0n)).toEqual([]);
}

describe.each([dinic, pushRelabel, undefined].map((strategy) => ({ strategy })))("$strategy.name", ({ strategy }) => {
  test("finds the value and the smallest side that brute force finds, with a flow to match", () => {
    fc.assert(
      fc.property(networks(8), fc.boolean(), (network, undirected) => {
        const expected = lightestCut(network.vertices, network.edges, 0, 1, undirected);
        const flow = maxFlow(network, 0, 1, { strategy, undirected });
        expect({ value: flow.value.numerator, side: flow.side }).toEqual(expected);
        const flows = flow.flows.map((each) => each.numerator);
        expectFlow(network.edges, flows, 0, 1, expected.value, undirected);
        const cut = minCut(network, 0, 1, { strategy, undirected });
        expect(cut.side).toEqual(expected.side);
        expect(cut.edges.reduce((sum, edge) => sum + (edge[2] as bigint), 0n)).toBe(expected.value);
      }),
      { numRuns: 400 },
    );
  });

  test("stops at a bound", () => {
    fc.assert(
      fc.property(networks(7), fc.boolean(), fc.bigInt(0n, 5n), (network, undirected, quarters) => {
        const most = lightestCut(network.vertices, network.edges, 0, 1, undirected);
        const bound = (most.value * quarters + 1n) / 4n;
        const { value, side, flows } = maxFlow(network, 0, 1, { strategy, undirected, bound });
        const expected = bound <= most.value ? { value: bound, side: null } : most;
        expect({ value: value.numerator, side }).toEqual(expected);
        const amounts = flows.map((each) => each.numerator);
        expectFlow(network.edges, amounts, 0, 1, expected.value, undirected);
      }),
      { numRuns: 200 },
    );
  });

  test("stops at a bound that is finer than the capacities, or far above them", () => {
    const arcs = [["s", "t", "1/2"]] as const;
    expect(JSON.stringify(maxFlow(arcs, "s", "t", { strategy, bound: "1/3" }))).toBe(
      '{"value":"1/3","side":null,"flows":["1/3"]}',
    );
    expect(String(maxFlow(arcs, "s", "t", { strategy, bound: "1e400" }).value)).toBe("1/2");
  });

  test.each([false, true])("fills its own cut on a large grid and a random graph (undirected: %s)", (undirected) => {
    const random = seededRandom(3);
    const capacity = () => BigInt(1 + randomBelow(random, 1000));
    const width = 40;
    const [source, sink] = [width * width, width * width + 1];
    const banks = Array.from({ length: width }, (_, row): Arc[] => [
      [source, row * width, 10_000n],
      [row * width + width - 1, sink, 10_000n],
    ]).flat();
    const grid = Array.from({ length: width * (width - 1) }, (_, cell): Arc[] => [
      [cell, cell + width, capacity()],
      [cell + width, cell, capacity()],
      [cell, cell + Number((cell + 1) % width > 0), capacity()],
    ]).flat();
    const tangle = grid.map((): Arc => [randomBelow(random, source), randomBelow(random, source), capacity()]);
    for (const arcs of [grid.concat(banks), tangle.concat(banks)]) {
      const { value, side, flows } = maxFlow(arcs, source, sink, { strategy, undirected });
      const inside = new Set(side);
      const cut = arcs.filter(([u, v]) => inside.has(u) !== inside.has(v) && (undirected || inside.has(u)));
      expect([inside.has(source), inside.has(sink)]).toEqual([true, false]);
      expect(cut.reduce((sum, arc) => sum + arc[2], 0n)).toBe(value.numerator);
      const amounts = flows.map((each) => each.numerator);
      expectFlow(arcs, amounts, source, sink, value.numerator, undirected);
    }
  });

  test("carries 1 along a path of 100,000 vertices", () => {
    const path = Array.from({ length: 99_999 }, (_, vertex) => [vertex, vertex + 1, 1] as const);
    expect(String(maxFlow(path, 0, 99_999, { strategy }).value)).toBe("1");
  });

  test("gives the right side as well as the right value", () => {
    const arcs = "1 2 1, 2 1 0.1, 1 3 2, 0 1 2, 0 2 2, 1 4 1, 2 4 1, 3 4 2"
      .split(", ")
      .map((line) => line.split(" ").map(Number) as [number, number, number]);
    const { value, side } = maxFlow(arcs, 0, 4, { strategy });
    expect([String(value), side.sort()]).toEqual(["31/10", [0, 2]]);
  });

  test("treats a source or sink that no edge names as isolated", () => {
    const summary = (source: number, sink: number) => JSON.stringify(maxFlow([[0, 1, 1]], source, sink, { strategy }));
    expect(summary(0, 2)).toBe('{"value":"0","side":[0,1],"flows":["0"]}');
    expect(summary(2, 1)).toBe('{"value":"0","side":[2],"flows":["0"]}');
    expect(summary(2, 3)).toBe('{"value":"0","side":[2],"flows":["0"]}');
  });

  test("is exact with tiny capacities beside huge ones", () => {
    const arcs: Arc[] = [
      [0, 1, 2n ** 63n],
      [1, 2, 2n ** 63n],
      [0, 2, 1n],
    ];
    expect(maxFlow(arcs, 0, 2, { strategy }).value.numerator).toBe(2n ** 63n + 1n);
  });
});

describe("bad input", () => {
  const arcs = [["a", "b", 1]] as const;
  const solver = createFlowSolver(buildGraph(2, Int32Array.of(0, 1)), true, dinic);
  test.each<[string, RegExp, () => unknown]>([
    ["negative-weight", /-1\/2 is negative \(at index 1\)/, () => maxFlow([...arcs, ["b", "c", -0.5]], "a", "c")],
    ["negative-weight", /at index 0/, () => minCut([["a", "b", -(10n ** 30n)]], "a", "b")],
    ["bad-weight", /at index 0/, () => maxFlow([["a", "b", Number.NEGATIVE_INFINITY]], "a", "b")],
    ["bad-weight", /missing/, () => maxFlow([["a", "b"]], "a", "b")],
    ["same-vertex", /both "a"/, () => maxFlow(arcs, "a", "a")],
    ["bad-label", /undefined/, () => maxFlow(arcs, "a", undefined as never)],
    ["bad-option", /negative/, () => maxFlow(arcs, "a", "b", { bound: -1 })],
    ["bad-option", /bad bound/, () => maxFlow(arcs, "a", "b", { bound: "plenty" })],
    ["bad-option", /not "dinic"/, () => maxFlow(arcs, "a", "b", { strategy: "dinic" as never })],
    ["bad-option", /true or false/, () => maxFlow(arcs, "a", "b", { undirected: "no" as never })],
    ["unknown-vertex", /vertex 2/, () => solver.maxFlow(Float64Array.of(1), 0, 2)],
    ["same-vertex", /vertex 1/, () => solver.maxFlow(Float64Array.of(1), 1, 1)],
    ["bad-weight", /2 capacities for 1/, () => solver.maxFlow([1n, 1n], 0, 1)],
    ["bad-option", /negative/, () => solver.maxFlow([1n], 0, 1, -1n)],
  ])("%s: %s", (code, message, call) => {
    expect(call).toThrow(InputError);
    expect(call).toThrow(expect.objectContaining({ code, message: expect.stringMatching(message) }));
  });
});
