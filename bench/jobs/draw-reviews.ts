// Times one cold draw in a process of its own, so that its memory can be told: draw-reviews.js PAPERS REVIEWERS.
import { drawAllocation } from "@bvn/lottery";
import { peakBytes } from "../speed/peak";
import { reviews } from "./workloads";

const [papers, reviewers] = process.argv.slice(2).map(Number);
const idleBytes = peakBytes();
const table = reviews(papers, reviewers);
const start = performance.now();
const { cells } = drawAllocation(table, { seed: "benchmark" });
const seconds = (performance.now() - start) / 1000;
if (cells.length !== 4 * papers) throw new Error("the papers do not have four reviews each");
console.log(JSON.stringify({ seconds, bytes: peakBytes() - idleBytes }));
