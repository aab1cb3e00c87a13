// Times one task in a process of its own: contestant.js TASK FILE [after-bigints]. The peers in ../peers print the same report.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { decompose } from "@bvn/decompose";
import { randomInstance } from "@bvn/internal/instances";
import { maxWeightMatching, minWeightPerfectMatching } from "@bvn/matching";
import { maxFlow } from "@bvn/maxflow";
import { minOddCut } from "@bvn/oddcut";
import type { Edges } from "./inputs";
import { peakBytes } from "./peak";

/** Runs are repeated for this long, the first half to warm up. A run that takes longer is made twice. */
const MILLISECONDS = 2000;

const TASKS: Record<string, (edges: Edges) => unknown> = {
  decompose: (edges) => decompose(edges),
  heaviest: (edges) => maxWeightMatching(edges).weight,
  lightest: (edges) => minWeightPerfectMatching(edges).weight,
  oddcut: (edges) => minOddCut(edges).value,
  flow: (edges) => maxFlow(edges, 0, 1).value,
  "npm-heaviest": (edges) => weightOf(edges, npmBlossom(edges, false)),
  "npm-lightest": (edges) =>
    weightOf(
      edges,
      npmBlossom(
        edges.map(([u, v, weight]) => [u, v, -weight]),
        true,
      ),
    ),
};

function npmBlossom(edges: Edges, largestFirst: boolean): number[] {
  return createRequire(import.meta.url)("edmonds-blossom-fixed")(edges, largestFirst);
}

/** Among parallel edges a matching would be ambiguous, so the inputs have none. */
function weightOf(edges: Edges, mates: number[]): number {
  return edges.reduce((sum, [u, v, weight]) => (mates[u] === v ? sum + weight : sum), 0);
}

function readEdges(path: string): Edges {
  const edges: Edges = [];
  for (const [, u, v, weight] of readFileSync(path, "latin1").matchAll(/(\d+) (\d+) (\d+)/g)) {
    edges.push([Number(u), Number(v), Number(weight)]);
  }
  return edges;
}

function medianSeconds(task: () => unknown, runsOnce: boolean): number {
  const times: number[] = [];
  const start = performance.now();
  do {
    const before = performance.now();
    task();
    times.push((performance.now() - before) / 1000);
  } while (!runsOnce && (times.length < 2 || performance.now() - start < MILLISECONDS));
  const warm = times.slice(times.length >> 1).sort((a, b) => a - b);
  return warm[warm.length >> 1];
}

/** Sends big integers through every solver, as an earlier call in a user's process might. */
function runOnBigints(): void {
  const huge = randomInstance("near", 100, 12, 1, 2 ** 48);
  for (const solve of ["decompose", "heaviest", "lightest", "oddcut", "flow"]) TASKS[solve](huge);
}

const [name, path, afterBigints] = process.argv.slice(2);
const task = TASKS[name];
const idleBytes = peakBytes();
const edges = readEdges(path);
if (afterBigints) runOnBigints();
let answer: unknown;
let bytes = 0;
const seconds = medianSeconds(() => {
  answer = task(edges);
  bytes ||= peakBytes() - idleBytes;
}, name.startsWith("npm-"));
console.log(JSON.stringify({ seconds, bytes, answer: typeof answer === "number" ? String(answer) : answer }));
