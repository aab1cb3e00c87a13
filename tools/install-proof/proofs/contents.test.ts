import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { publishedPackages } from "../../../scripts/workspace.js";
import { checkTypes, publintMessages } from "../support/lint";
import { newFolder, tarball } from "../support/project";
import { run } from "../support/run";

async function unpack(name: string) {
  const folder = newFolder();
  await run(folder, ["tar", "xzf", tarball(name)]);
  return join(folder, "package");
}

test.each(publishedPackages())("$name has its licence and README, and passes publint and attw", async ({ name }) => {
  const folder = await unpack(name);
  expect(readdirSync(folder)).toEqual(expect.arrayContaining(["LICENSE", "README.md"]));
  expect(await publintMessages(folder)).toEqual([]);
  await checkTypes(tarball(name));
});

test("publint and attw both notice a missing declaration file", async () => {
  const folder = await unpack("rational");
  rmSync(join(folder, "dist/jsbi.d.cts"));
  await run(join(folder, ".."), ["tar", "czf", "broken.tgz", "package"]);
  expect(await publintMessages(folder)).toEqual([expect.stringContaining("jsbi.d.cts")]);
  await expect(checkTypes(join(folder, "../broken.tgz"))).rejects.toThrow("No types");
});
