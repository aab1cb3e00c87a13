import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { dinic, gomoryHuTree, pushRelabel } from "../src/index";
import { cutValue, lightestCut, networks } from "./oracle";

describe.each([dinic, pushRelabel])("$name", (strategy) => {
  test("each tree edge splits the vertices along a lightest cut between its ends", () => {
    fc.assert(
      fc.property(networks(8), (network) => {
        const { edges } = gomoryHuTree(network, { strategy });
        expect(edges).toHaveLength(network.vertices.length - 1);
        for (const removed of edges) {
          const side = new Set([removed[0]]);
          for (const vertex of side) {
            for (const edge of edges) {
              if (edge !== removed && (edge[0] === vertex || edge[1] === vertex)) side.add(edge[0]).add(edge[1]);
            }
          }
          const { value } = lightestCut(network.vertices, network.edges, removed[0], removed[1], true);
          expect(side.has(removed[1])).toBe(false);
          expect([removed[2].numerator, cutValue(network.edges, [...side], true)]).toEqual([value, value]);
        }
      }),
    );
  });

  test("answers for any pair", () => {
    fc.assert(
      fc.property(networks(8), fc.nat(), (network, pick) => {
        const tree = gomoryHuTree(network, { strategy });
        const u = pick % network.vertices.length;
        for (const v of network.vertices.filter((vertex) => vertex !== u)) {
          const cut = tree.minCut(u, v);
          const { value } = lightestCut(network.vertices, network.edges, u, v, true);
          expect([cut.side.includes(u), cut.side.includes(v)]).toEqual([true, false]);
          expect([cut.value.numerator, cutValue(network.edges, cut.side, true)]).toEqual([value, value]);
          expect(cut.edges.reduce((sum, edge) => sum + (edge[2] as bigint), 0n)).toBe(value);
        }
      }),
    );
  });

  test("the tree of the unit K4 is a star of weight-3 edges", () => {
    const complete = ["ab", "ac", "ad", "bc", "bd", "cd"].map(([u, v]) => [u, v, 1] as const);
    const { edges } = gomoryHuTree(complete, { strategy });
    expect(edges.map((edge) => String(edge[2]))).toEqual(["3", "3", "3"]);
    expect([..."abcd"].filter((centre) => edges.every((edge) => edge.includes(centre)))).toHaveLength(1);
  });
});

test("graphs of no vertex and of one have no tree edges", () => {
  expect(gomoryHuTree([]).edges).toEqual([]);
  expect(gomoryHuTree([["a", "a", 1]]).edges).toEqual([]);
});

test("a question about a stranger or about one vertex is refused", () => {
  const tree = gomoryHuTree<string>([["a", "b", 1]]);
  expect(() => tree.minCut("a", "z")).toThrow('"z" is not a vertex');
  expect(() => tree.minCut("a", "a")).toThrow('both "a"');
});
