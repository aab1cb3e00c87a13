import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";
import { minWeightPerfectMatching } from "../src/index";
import { nestedTriangles } from "./graphs";

it.each([
  ["module", 'await import("@bvn/matching")'],
  ["commonjs", 'require("@bvn/matching")'],
])("gives the same result for a graph with blossoms when built as %s", (type, load) => {
  const edges = nestedTriangles(3);
  const script = `console.log(JSON.stringify((${load}).minWeightPerfectMatching(${JSON.stringify(edges)})))`;
  const cwd = fileURLToPath(new URL("..", import.meta.url));
  const printed = execFileSync(process.execPath, [`--input-type=${type}`, "-e", script], { cwd, encoding: "utf8" });
  expect(JSON.parse(printed).certificate.blossoms).not.toEqual([]);
  expect(printed.trim()).toBe(JSON.stringify(minWeightPerfectMatching(edges)));
});
