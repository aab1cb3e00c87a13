// The worker's side of the page, which needs no browser.
import { decompose, decomposeMatrix } from "@bvn/decompose";
import { readInput } from "@bvn/formats";
import { randomInstance } from "@bvn/internal/instances";
import { Rational } from "@bvn/rational";
import { expect, test } from "vitest";
import { Network } from "../src/worker/network";
import { Remainder } from "../src/worker/remainder";
import { Session } from "../src/worker/session";
import { spellerFor } from "../src/worker/spell";

async function solve(content, settings = {}) {
  const session = new Session();
  const outcome = await session.solve({ source: { content }, settings: { strategy: "widest", ...settings } }, () => {});
  return { outcome, answer: session.answer };
}

const least = (amounts) => amounts.sort((left, right) => left.compare(right))[0];

/** The most of a matching that can be taken, by trying every odd set. */
function allowedByBruteForce(network, { weights, total }, matching) {
  const vertices = [...network.names.keys()];
  const limits = matching.map((key) => weights.get(key));
  for (let mask = 1; mask < 2 ** vertices.length; mask++) {
    const side = vertices.filter((vertex) => mask & (1 << vertex));
    const crossings = network.leaving(side, matching).length;
    if (side.length % 2 === 0 || crossings === 1) continue;
    const exits = network.leaving(side, weights.keys());
    const slack = exits.reduce((sum, key) => sum.add(weights.get(key)), total.negate());
    limits.push(slack.divide(crossings - 1));
  }
  return least(limits);
}

/** The heaviest lightest edge of a perfect matching, by trying them all. */
function bottleneckByBruteForce(network, weights, [u, ...rest]) {
  if (u === undefined) return Number.POSITIVE_INFINITY;
  const options = [u, ...rest].map((v) => {
    const weight = weights.get(network.keyOf(u, v))?.toNumber();
    const others = rest.filter((other) => other !== v);
    return weight ? Math.min(weight, bottleneckByBruteForce(network, weights, others)) : 0;
  });
  return Math.max(...options);
}

/** Removing vertex 0 turns its edges into a diagonal, and leaves an odd order. */
function asSymmetricMatrix(edges) {
  const rows = Array.from({ length: 9 }, () => Array(9).fill(0));
  for (const [u, v, weight] of edges) {
    rows[(u || v) - 1][v - 1] = weight;
    rows[v - 1][(u || v) - 1] = weight;
  }
  return rows;
}

test.each(["graph", "partial", "symmetric"])("the limits on the steps of a %s agree with brute force", async (form) => {
  let limited = 0;
  for (let seed = 1; seed <= 12; seed++) {
    const edges = randomInstance("near", 10, 5, seed);
    const data = { graph: edges, partial: edges.slice(2), symmetric: asSymmetricMatrix(edges) }[form];
    const input = await readInput(JSON.stringify(data));
    const options = { strategy: "any", ...(form === "partial" && { partial: true }) };
    const { kind, terms } = form === "symmetric" ? decomposeMatrix(input, options) : decompose(input, options);
    const network = Network.of(input, kind, options);
    for (const [index, term] of terms.entries()) {
      const left = Remainder.of(network, terms.slice(index));
      const greedy = left.greedyMatching();
      const bottleneck = bottleneckByBruteForce(network, left.weights, [...network.names.keys()]);
      expect(left.reachOf(greedy).lightest.toNumber()).toBe(bottleneck);
      for (const matching of [network.edgesOf(term), greedy]) {
        const { allowed, lightest, obstacles } = left.reachOf(matching);
        expect(String(allowed)).toBe(String(allowedByBruteForce(network, left, matching)));
        expect(obstacles.length > 0).toBe(!allowed.equals(lightest));
        limited += obstacles.length;
      }
    }
  }
  expect(limited).toBeGreaterThan(0);
});

test.each([
  ["an odd order", "a b 1\nb c 1\nc a 1", {}, ["a b c"], []],
  ["a degree", "a b 1\nc d 1\ne f 2", {}, ["e"], ["e f"]],
  ["a loop", "a a 1\nb c 1", {}, ["a"], ["a a"]],
  ["a column's sum", "[[2, 0], [1, 1]]", {}, ["c1"], ["r1 c1", "r2 c1"]],
  ["an asymmetry", "[[0, 2, 1], [1, 0, 2], [2, 1, 0]]", { as: "symmetric" }, [], ["r1 c2", "r2 c1"]],
  ["an odd set of rows", "[[0, 1, 1], [1, 0, 1], [1, 1, 0]]", { as: "symmetric" }, ["1 2 3"], []],
  ["a pattern that cannot be scaled", "[[1, 1], [0, 1]]", { scale: true }, ["r2 c2"], ["r1 c2"]],
])("a refusal for %s marks its evidence", async (_, text, settings, sets, edges) => {
  const { scene, picture } = (await solve(text, settings)).outcome;
  const named = (vertices) => vertices.map((vertex) => scene.vertices[vertex].name).join(" ");
  expect(picture.sets.map(named)).toEqual(sets);
  expect(picture.edges.filter(({ tone }) => tone === "faulty").map(({ ends }) => named(ends))).toEqual(edges);
});

test.each([
  ["[[0, 1, 1], [1, 0, 1], [1, 1, 0]]", {}, "Use ordinary permutations"],
  ["[[1, 2], [3, 4]]", { as: "permutation" }, "Scale rows and columns"],
  ["a b 1000\nc d 1001", {}, /^Allow an error/],
  ["a b 1\nc d 2", { scale: true }, "Use symmetric permutations"],
])("each remedy offered for %j works", async (text, settings, label) => {
  const { remedies } = (await solve(text, settings)).outcome;
  expect(remedies.map((remedy) => remedy.label).some((each) => each.match(label))).toBe(true);
  for (const { changes } of remedies)
    expect((await solve(text, { ...settings, ...changes })).outcome.kind).toBe("decomposed");
});

test("a scaled matrix is drawn as scaled, and its steps say that they are not exact", async () => {
  const { outcome, answer } = await solve("[[1, 2], [3, 4]]", { scale: true });
  expect(answer.step(0).picture.edges.map(({ weight }) => weight)).toEqual(["≈0.449", "≈0.551", "≈0.551", "≈0.449"]);
  expect(answer.step(1).remarks.at(-1).lead).toBe("The result is not exact.");
  expect(answer.step(outcome.termCount + 1).remarks[0].lead).toBe("Next to nothing is left.");
});

test("an amount is exact where it fits, and is marked where it is rounded", async () => {
  const spell = spellerFor(await readInput("a b 1"));
  const amounts = ["22/7", "123456789/987654321", "-2e400", "3e-400"];
  expect(amounts.map((amount) => spell(Rational.from(amount), 7))).toEqual(["22/7", "≈0.125", "≈-2e400", "≈3e-400"]);
});
