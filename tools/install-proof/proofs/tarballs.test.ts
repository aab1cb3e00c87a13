import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { publishedPackages } from "../../../scripts/workspace.js";
import { compileAndRun, decomposeExample, install, tarball } from "../support/project";

test.each([
  { name: "matching", below: ["graph", "rational"], printed: "a,b c,d 16/3 true\n" },
  { name: "oddcut", below: ["graph", "maxflow", "rational"], printed: "1/2 3\n" },
])("$name works with only $below, from ESM, CommonJS and TypeScript", async ({ name, below, printed }) => {
  const project = await install([name, ...below].map(tarball));
  const installed = (folder: string) => readdirSync(join(project, folder)).filter((each) => !each.startsWith("."));
  expect(installed("node_modules")).toEqual(["@bvn", "jsbi"]);
  expect(installed("node_modules/@bvn")).toEqual([name, ...below].sort());
  expect(await compileAndRun(project, name)).toEqual({ esm: printed, commonjs: printed });
});

test("the command works from tarballs", async () => {
  const project = await install(publishedPackages().map(({ name }) => tarball(name)));
  expect(await decomposeExample(project)).toContain("4 perfect matchings, total 1, exact.");
});
