import { blossom, type MatchingStrategy, maxWeightMatching, verifyMaxWeightMatching } from "@bvn/matching";
import { checkMatchingStrategy } from "@bvn/matching/testing";

const edges: [string, string, number | string][] = [
  ["a", "b", 3],
  ["b", "c", 5],
  ["c", "d", "7/3"],
];
const result = maxWeightMatching(edges);
// @ts-expect-error: labels keep their type, so the declarations were found.
result.pairs satisfies number[][];

checkMatchingStrategy(blossom satisfies MatchingStrategy);
console.log(result.pairs.join(" "), String(result.weight), verifyMaxWeightMatching(edges, result).valid);
