import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { bareMachine, freshCheckout } from "../support/checkout";
import { runMainJobs } from "../support/manual";
import { compileAndRun, install, tarball } from "../support/project";
import { run } from "../support/run";

test.each([
  { name: "lottery", below: ["graph", "rational"], outside: ["@noble"], printed: "2 true 3\n" },
  {
    name: "schedule",
    below: ["decompose", "graph", "laminar", "matching", "maxflow", "oddcut", "rational"],
    printed: "10 true\n",
  },
  { name: "matching", below: ["graph", "rational"], printed: "a,b c,d 16/3 true\n" },
  { name: "oddcut", below: ["graph", "maxflow", "rational"], printed: "1/2 3\n" },
])(
  "$name works with only $below, from ESM, CommonJS and TypeScript",
  async ({ name, below, outside = [], printed }) => {
    const project = await install([name, ...below].map(tarball));
    const installed = (folder: string) => readdirSync(join(project, folder)).filter((each) => !each.startsWith("."));
    expect(installed("node_modules")).toEqual(["@bvn", ...outside, "jsbi"]);
    expect(installed("node_modules/@bvn")).toEqual([name, ...below].sort());
    expect(await compileAndRun(project, name)).toEqual({ esm: printed, commonjs: printed });
  },
);

test("after the README's install, every package does its main job", async () => {
  const checkout = await freshCheckout();
  await run(checkout, ["npm", "run", "tarballs"], bareMachine());
  const folder = join(checkout, "tarballs");
  await runMainJobs(await install(readdirSync(folder).map((file) => join(folder, file))), "@bvn/");
});
