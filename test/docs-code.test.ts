// A `js` block runs as it stands. It prints just the lines that it states, each as `console.log(x); // TEXT`.
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { assemble } from "../scripts/assemble.js";
import { publishedPackages, ROOT, readManifest } from "../scripts/workspace.js";
import { markdownFiles, tokensIn } from "./support/markdown";
import { node } from "./support/node";

const blocks = markdownFiles().flatMap((file) =>
  tokensIn(join(ROOT, file))
    .filter((token) => token.type === "code" && ["js", "javascript"].includes(token.lang))
    .map(({ text }, index) => ({ file, number: index + 1, code: text })),
);

// A project in which both `@bvn/NAME` and `bvn/NAME` are installed.
const project = mkdtempSync(join(tmpdir(), "bvn-docs-"));
afterAll(() => rmSync(project, { recursive: true }));
beforeAll(() => {
  const link = (name: string, target: string) => {
    const path = join(project, "node_modules", name);
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(target, path, "junction");
  };
  for (const { manifest, folder } of publishedPackages()) link(manifest.name, folder);
  for (const name of [...Object.keys(readManifest(ROOT).dependencies), "graphology"]) {
    link(name, join(ROOT, "node_modules", name));
  }
  assemble(join(project, "node_modules/bvn"));
  cpSync(join(ROOT, "package.json"), join(project, "node_modules/bvn/package.json"));
});

test.each(blocks)("block $number of $file prints what it states", async ({ code }) => {
  const path = join(project, "block.mjs");
  writeFileSync(path, code);
  const stated = [...code.matchAll(/console\.log\(.*?\); \/\/ ([^\n]*)/gs)].map(([, text]) => `${text}\n`);
  expect(await node(path)).toBe(stated.join(""));
});

test("every library's README has a block to run", () => {
  const libraries = publishedPackages().filter(({ entries }) => entries.length > 0);
  const readmes = libraries.map(({ folder }) => join(folder, "README.md"));
  expect(blocks.map(({ file }) => join(ROOT, file))).toEqual(expect.arrayContaining(readmes));
});
