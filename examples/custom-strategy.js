// Checks the strategy in heavy-edges.js, and then sets it beside the built-in ones.
import { decompose } from "@bvn/decompose";
import { checkDecompositionStrategy } from "@bvn/decompose/testing";
import { heavyEdges } from "./heavy-edges.js";

checkDecompositionStrategy(heavyEdges);
console.log(`${heavyEdges.name} passes the conformance check.\n`);

// A sum of 16 matchings: the 11 rounds of a round-robin among 12 players, and 5 more with the players reseated.
/** @type {[number, number, number][]} */
const games = [];
for (let round = 0; round < 16; round++) {
  /** @param {number} seat */
  const player = (seat) => (round < 11 ? seat : (5 * seat + 1) % 12);
  games.push([player(11), player(round % 11), round + 1]);
  for (let step = 1; step <= 5; step++) {
    games.push([player((round + step) % 11), player((round + 11 - step) % 11), round + 1]);
  }
}

for (const strategy of /** @type {const} */ (["any", "bottleneck", "widest", heavyEdges])) {
  const { terms } = decompose(games, { strategy, duplicates: "sum" });
  console.log(`${typeof strategy === "string" ? strategy : strategy.name}: ${terms.length} terms`);
}
