import { beforeAll, expect, test } from "vitest";
import { publishedPackages } from "../../../scripts/workspace.js";
import { packagesInBundle } from "../support/bundle";
import { install, tarball } from "../support/project";

let project: string;
beforeAll(async () => {
  project = await install(publishedPackages().map(({ name }) => tarball(name)));
});

test.each([
  ["Rational", "@bvn/rational", "rational"],
  ["Rational", "@bvn/rational/jsbi", "jsbi rational"],
  ["maximumMatching", "@bvn/matching", "graph matching rational"],
  ["assign", "@bvn/matching", "graph matching rational"],
  ["drawAllocation", "@bvn/lottery", "@noble graph lottery rational"],
  ["maxFlow", "@bvn/maxflow", "graph maxflow rational"],
  ["minOddCut", "@bvn/oddcut", "graph oddcut rational"],
  ["sample", "@bvn/decompose", "decompose graph rational"],
  ["decompose", "@bvn/decompose", "decompose graph laminar matching oddcut rational"],
  ["writeResult", "@bvn/formats", "formats papaparse rational"],
])("a bundle of %s from %s holds only: %s", async (name, entry, packages) => {
  expect(await packagesInBundle(project, name, entry)).toEqual(packages.split(" "));
});
