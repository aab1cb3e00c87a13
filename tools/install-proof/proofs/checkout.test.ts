import { appendFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { publishedPackages, readManifest } from "../../../scripts/workspace.js";
import { bareMachine, freshCheckout } from "../support/checkout";
import { run } from "../support/run";

let checkout: string;
let started: { stdout: string; stderr: string };
beforeAll(async () => {
  checkout = await freshCheckout();
  started = await run(checkout, ["npm", "start", "--silent"], bareMachine());
});

test("npm start works without pnpm, quietly, and assembles no root package", () => {
  expect(started.stdout).toMatch(/^term .*4 perfect matchings, total 1, exact\./s);
  expect(started.stderr).toMatch(/^Installing and building.*\nDecomposing .*\n\nbvn: .*: read as an edge list.*\n$/);
  expect(existsSync(join(checkout, "dist"))).toBe(false);
});

test("a change to packages/internal makes every cached build stale", async () => {
  const hashes = async () => {
    const { stdout } = await run(checkout, ["node_modules/.bin/turbo", "build", "--filter=@bvn/cli", "--dry=json"]);
    return JSON.parse(stdout).tasks.flatMap((task) => (task.command === "<NONEXISTENT>" ? [] : task.hash));
  };
  const before = await hashes();
  expect(await hashes()).toEqual(before);
  appendFileSync(join(checkout, "packages/internal/src/text.ts"), "// Changed.\n");
  const changed = (await hashes()).filter((hash) => !before.includes(hash));
  expect(changed.length).toBe(before.length);
});

test("a changeset raises the version and writes the changelog of published packages only", async () => {
  const releases = publishedPackages().map(({ manifest }) => `"${manifest.name}": minor\n`);
  writeFileSync(join(checkout, ".changeset/proof.md"), `---\n${releases.join("")}---\n\nProve a release.\n`);
  await run(checkout, ["npm", "run", "release:version"]);
  for (const { name, manifest } of publishedPackages()) {
    const folder = join(checkout, manifest.bin ? "apps" : "packages", name);
    expect(readManifest(folder).version).not.toBe(manifest.version);
    expect(readFileSync(join(folder, "CHANGELOG.md"), "utf8")).toContain("Prove a release.");
  }
  expect(readManifest(join(checkout, "examples")).version).toBe("0.0.0");
});
