import { seededRandom, shuffle } from "@bvn/internal/random";
import { expect, test } from "vitest";
import { decompose } from "../src/index";
import { expectGraphSum } from "./oracle";

/** The union of random perfect matchings that share no edge, in shuffled order. */
function regular(order, degree, seed) {
  const random = seededRandom(seed);
  const edges = new Map();
  while (edges.size < (order * degree) / 2) {
    const vertices = shuffle([...Array(order).keys()], random);
    const pairs = Array.from({ length: order / 2 }, (_, at) => vertices.slice(2 * at, 2 * at + 2).sort());
    if (!pairs.some((pair) => edges.has(`${pair}`))) for (const pair of pairs) edges.set(`${pair}`, [...pair, 1]);
  }
  return shuffle([...edges.values()], random);
}

function flowerSnark(petals) {
  return [...Array(petals).keys()].flatMap((at) => {
    const next = (at + 1) % petals;
    const spokes = ["b", "c", "d"].map((ring) => [`a${at}`, ring + at, 1]);
    return [
      ...spokes,
      [`b${at}`, `b${next}`, 1],
      [`c${at}`, (next ? "c" : "d") + next, 1],
      [`d${at}`, (next ? "d" : "c") + next, 1],
    ];
  });
}

test.each([3, 4, 5])("a graph that is %i matchings takes as many terms", (degree) => {
  for (let seed = 1; seed <= 10; seed++) {
    const edges = regular(300, degree, seed);
    const result = decompose(edges);
    expectGraphSum(edges, result);
    expect(result.terms).toHaveLength(degree);
  }
});

test.each([5, 21, 101])("the flower snark J%i takes few terms", (petals) => {
  const result = decompose(flowerSnark(petals));
  expectGraphSum(flowerSnark(petals), result);
  expect(result.terms.length).toBeLessThanOrEqual(12);
});
