import { InputError } from "@bvn/graph";
import { pushRelabel } from "@bvn/maxflow";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { growingSink, minOddCut, minTCut, oddCutsBelow, padbergRao, rizzi } from "../src/index";
import { cutValue, graphs, isOdd, lightest } from "./oracle";

const triangles = ["ab", "bc", "ca", "xy", "yz", "zx"].map(([u, v]) => [u, v, 1] as const);

describe.each([growingSink, padbergRao, rizzi, rizzi.withFlow(pushRelabel)])("$name", (strategy) => {
  test("finds the minimum odd cut that brute force finds", () => {
    let largerThanOneVertex = 0;
    fc.assert(
      fc.property(graphs(12), (graph) => {
        const { value, side } = minOddCut(graph, { strategy });
        const least = lightest(graph.vertices, graph.edges, graph.vertices);
        expect([value.numerator, cutValue(graph.edges, side), side.length % 2]).toEqual([least, least, 1]);
        expect(side.length).toBeLessThanOrEqual(graph.vertices.length / 2);
        largerThanOneVertex += Number(side.length > 1);
      }),
      { numRuns: 200 },
    );
    expect(largerThanOneVertex).toBeGreaterThan(0);
  });

  const withTerminals = graphs(10).chain((graph) =>
    fc.tuple(
      fc.constant(graph),
      fc.shuffledSubarray(graph.vertices, { minLength: 2 }).map((some) => some.slice(some.length % 2)),
    ),
  );

  test("finds the minimum T-cut that brute force finds", () => {
    fc.assert(
      fc.property(withTerminals, ([graph, terminals]) => {
        const { value, side } = minTCut(graph, terminals, { strategy });
        const least = lightest(graph.vertices, graph.edges, terminals);
        expect([value.numerator, cutValue(graph.edges, side), isOdd(side, terminals)]).toEqual([least, least, true]);
      }),
      { numRuns: 200 },
    );
  });

  test("lists distinct cuts below a bound, a lightest one first, and none when there is none", () => {
    fc.assert(
      fc.property(withTerminals, fc.bigInt(1n, 3n), ([graph, terminals], factor) => {
        const least = lightest(graph.vertices, graph.edges, terminals);
        expect(oddCutsBelow(graph, least, { strategy, terminals })).toEqual([]);
        const bound = least * factor + 1n;
        const cuts = oddCutsBelow(graph, bound, { strategy, terminals });
        expect(cuts[0].value.numerator).toBe(least);
        expect(new Set(cuts.map(({ side }) => side.join())).size).toBe(cuts.length);
        for (const { value, side } of cuts) {
          expect([cutValue(graph.edges, side), isOdd(side, terminals)]).toEqual([value.numerator, true]);
          expect(value.numerator).toBeLessThan(bound);
        }
      }),
    );
  });

  test("two disjoint triangles have an odd cut of value 0", () => {
    expect(JSON.stringify(minOddCut(triangles, { strategy }))).toBe('{"value":"0","side":["a","b","c"]}');
  });

  test("a bound may be finer than the weights, negative or huge", () => {
    const joined = [...triangles, ["a", "x", "1/2"] as const];
    const values = (bound: string) => oddCutsBelow(joined, bound, { strategy }).map(({ value }) => String(value));
    expect(["-3", "1/2", "0.5000000000000000000001"].map(values)).toEqual([[], [], ["1/2"]]);
    expect(values("1e400")[0]).toBe("1/2");
  });

  test("with no terminals there is no cut below any bound", () => {
    expect(oddCutsBelow(triangles, 9, { strategy, terminals: [] })).toEqual([]);
    expect(oddCutsBelow([], 9, { strategy })).toEqual([]);
  });
});

test.each<[string, RegExp, () => unknown]>([
  ["odd-vertex-count", /there are 3/, () => minOddCut(triangles.slice(3))],
  ["no-cut", /no vertices/, () => minOddCut([])],
  ["no-cut", /no terminals/, () => minTCut(triangles, [])],
  ["odd-terminal-count", /there are 1/, () => minTCut(triangles, ["a"])],
  ["unknown-vertex", /"q"/, () => minTCut(triangles, ["a", "q"])],
  ["repeated-terminal", /"a" stands twice/, () => minTCut(triangles, ["a", "a"])],
  ["bad-input", /list of terminals/, () => minTCut(triangles, "ab")],
  ["negative-weight", /-1\/4 is negative \(at index 6\)/, () => minOddCut([...triangles, ["a", "x", -0.25]])],
  ["negative-weight", /at index 0/, () => minOddCut([[0, 1, -(10n ** 30n)]])],
  ["bad-weight", /at index 0/, () => minOddCut([[0, 1, Number.NaN]])],
  ["bad-option", /bad bound/, () => oddCutsBelow(triangles, "low")],
  ["bad-option", /not "rizzi"/, () => minOddCut(triangles, { strategy: "rizzi" as never })],
])("refuses bad input with %s: %s", (code, message, call) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(expect.objectContaining({ code, message: expect.stringMatching(message) }));
});

test("a misspelt option is ignored, with one warning", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const options = { terminal: [0, 1], strategy: undefined };
  for (let call = 0; call < 2; call++) {
    expect(oddCutsBelow([[0, 1, 5]], 6, options)).toHaveLength(1);
    minOddCut([[0, 1, 5]], options);
    minTCut([[0, 1, 5]], [0, 1], options);
  }
  expect(warn.mock.calls.map(([text]) => text.replace(/ ignores.* is/, ""))).toEqual([
    'bvn: oddCutsBelow "terminals"',
    'bvn: minOddCut "strategy"',
    'bvn: minTCut "strategy"',
  ]);
  warn.mockRestore();
});
