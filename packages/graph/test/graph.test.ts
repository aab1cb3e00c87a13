import fc from "fast-check";
import Graphology from "graphology";
import { expect, test } from "vitest";
import { buildGraph, InputError, readGraph } from "../src/index";

test("labels come back as given, in order of first appearance", () => {
  const labels = ["007", 7, "7", "__proto__", -1, 2.5, 1e9, 0];
  const graph = readGraph(labels.map((label, at) => [label, labels[(at + 1) % labels.length], 1]));
  expect(graph.labels).toEqual(labels);
  expect(labels.map(graph.vertexOf)).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
  expect([graph.vertexOf(3), graph.vertexOf("constructor")]).toEqual([-1, -1]);
});

test("weights go over one denominator, in doubles only while every sum is exact", () => {
  const read = (...weights) => readGraph(weights.map((weight, at) => [at, at + 1, weight]));
  expect(read(0.1, "1/3", -2n)).toMatchObject({ weights: Float64Array.of(3, 10, -60), denominator: 30n });
  expect(read(2 ** 50).weights).toEqual(Float64Array.of(2 ** 50));
  expect(read(2 ** 50, -1).weights).toEqual([2n ** 50n, -1n]);
  expect(read(1e30).weights).toEqual([10n ** 30n]);
});

test("a decimal means its digits, as a number or as text, however many places the others have", () => {
  const digits = fc
    .integer({ min: 0, max: 15 })
    .chain((length) => fc.bigInt(1n - 10n ** BigInt(length), 10n ** BigInt(length) - 1n));
  const decimal = fc.tuple(digits, fc.nat(18), fc.boolean());
  fc.assert(
    fc.property(fc.array(decimal, { minLength: 1, maxLength: 3 }), (decimals) => {
      const given = decimals
        .map(([whole, places]) => Number(`${whole}e-${places}`))
        .map((value, at) => (decimals[at][2] ? String(value) : value));
      const { weights, denominator } = readGraph(given.map((weight, at) => [at, at + 1, weight]));
      const scaled = Array.from(weights, BigInt);
      expect(scaled.map((weight, at) => weight * 10n ** BigInt(decimals[at][1]))).toEqual(
        decimals.map(([whole]) => whole * denominator),
      );
      expect([2n, 5n].filter((prime) => [denominator, ...scaled].every((value) => value % prime === 0n))).toEqual([]);
    }),
    { numRuns: 3000 },
  );
});

test("takes any iterable, a list of vertices, and a graphology graph", () => {
  expect(readGraph(new Set([["a", "b", 2]]).values()).labels).toEqual(["a", "b"]);
  expect(readGraph({ vertices: ["alone"], edges: [["a", "b", 2]] }).labels).toEqual(["alone", "a", "b"]);
  const graphology = new Graphology();
  graphology.addNode("alone");
  graphology.mergeEdge("a", "b", { weight: 0.5 });
  graphology.mergeEdge("b", "c");
  expect(readGraph(graphology)).toMatchObject({
    labels: ["alone", "a", "b", "c"],
    weights: Float64Array.of(1, 2),
    denominator: 2n,
  });
});

test.each([
  [[0, 1, Number.NaN], "bad-weight", /NaN is not a finite/],
  [[0, 1, Number.POSITIVE_INFINITY], "bad-weight", /Infinity/],
  [[0, 1, "\u001b[2J"], "bad-weight", /"\\u001b\[2J" is not a number/],
  [[0, 1], "bad-weight", /missing/],
  [[0, 1, null], "bad-weight", /null/],
  [[0, null, 1], "bad-label", /null/],
  [[Number.NaN, 1, 1], "bad-label", /NaN/],
  [[0, 1, 2, 3], "bad-edge", /array of 4/],
  ["0 1 2", "bad-edge", /"0 1 2"/],
])("names the place and cause of %j", (edge, code, cause) => {
  expect(() => readGraph([[5, 6, 1], edge])).toThrow(
    expect.objectContaining({ name: "InputError", code, positions: [1], message: expect.stringMatching(cause) }),
  );
});

test.each([null, "a b 1", 3, {}])("refuses %j as a graph", (input) => {
  expect(() => readGraph(input)).toThrow(InputError);
});

test("the adjacency lists each arc once, under the vertex it leaves, in order", () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(6), fc.nat(6))), (edges) => {
      const ends = edges.flat();
      const { arcs, firstArc } = buildGraph(7, Int32Array.from(ends));
      for (let vertex = 0; vertex < 7; vertex++) {
        expect([...arcs.subarray(firstArc[vertex], firstArc[vertex + 1])]).toEqual(
          [...ends.keys()].filter((arc) => ends[arc] === vertex),
        );
      }
    }),
  );
  expect(() => buildGraph(2, Int32Array.of(0, 2))).toThrow(InputError);
});

test("edges may be objects, and a weight under another name is not passed over", () => {
  const graph = readGraph([["a", "b", 1], { source: "b", target: "c", weight: "1/2", colour: 3 }]);
  expect([graph.labels, [...graph.weights], graph.denominator]).toEqual([["a", "b", "c"], [2, 1], 2n]);
  const read = (edge) => readGraph([{ source: 1, target: 2, ...edge }], { defaultWeight: 1 });
  expect([...read({ id: 7 }).weights]).toEqual([1]);
  expect(() => read({ cost: 7 })).toThrow('the edge has no "weight", but it has "cost" (at index 0)');
});
