// Each pair of colleagues has an agreed chance of meeting. This finds a lottery over pairings of everyone that gives
// exactly those chances, and draws from it.
import { readFile } from "node:fs/promises";
import { decompose, sample } from "@bvn/decompose";
import { readInput } from "@bvn/formats";

const chances = await readInput(await readFile(new URL("data/coffee-pairs.csv", import.meta.url)));
if (chances.kind !== "graph") throw new Error("the file must list pairs and their chances");

/** @param {import("@bvn/decompose").GraphTerm} term */
const pairing = ({ matching }) => matching.map((pair) => pair.join(" & ")).join(", ");

const lottery = decompose(chances);
for (const term of lottery.terms) console.log(`${String(term.coefficient).padStart(5)}  ${pairing(term)}`);
console.log(`\nThis week: ${pairing(sample(lottery))}`);
