import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { publishedPackages, readManifest } from "../../../scripts/workspace.js";
import { packagesInBundle } from "../support/bundle";
import { bareMachine, freshCheckout } from "../support/checkout";
import { checkTypes, publintMessages } from "../support/lint";
import { runMainJobs } from "../support/manual";
import { compileAndRun, install } from "../support/project";
import { run } from "../support/run";

const entries = ["bvn", ...publishedPackages().flatMap((each) => each.entries.map((entry) => entry.slice(1)))];

let project: string;
beforeAll(async () => {
  project = await install([`git+${pathToFileURL(await freshCheckout())}`], bareMachine());
});

test("after a git install, every package does its main job", async () => {
  await runMainJobs(project, "bvn/");
});

test("it gives the libraries to ESM, CommonJS and TypeScript, with one copy of each class", async () => {
  const printed = "2\ntrue true true\n";
  expect(await compileAndRun(project, "repository")).toEqual({ esm: printed, commonjs: printed });
});

test("every subpath of every package loads", async () => {
  const load = (entry: string) => `require("${entry}"); import("${entry}");`;
  const script = `${entries.map(load).join("")} console.log(require("bvn/formats/result.schema.json").$schema);`;
  expect((await run(project, ["node", "--eval", script])).stdout).toContain("json-schema");
});

test("it passes publint and attw", async () => {
  expect(await publintMessages(join(project, "node_modules/bvn"))).toEqual([]);
  await run(join(project, "node_modules"), ["tar", "czf", "../bvn.tgz", "bvn"]);
  await checkTypes(join(project, "bvn.tgz"), "--entrypoints", ...entries);
});

test("a bundle of one function leaves the other libraries out", async () => {
  expect(await packagesInBundle(project, "maximumMatching", "bvn/matching")).toEqual(["graph", "matching", "rational"]);
});

test("it depends on just what the packages do", () => {
  const needed = publishedPackages()
    .flatMap(({ manifest }) => Object.entries(manifest.dependencies))
    .filter(([name]) => !name.startsWith("@bvn/"));
  expect(readManifest(join(project, "node_modules/bvn")).dependencies).toEqual(Object.fromEntries(needed));
});
