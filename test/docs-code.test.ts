// A `js` or `ts` block compiles strictly and runs as it stands. It prints just the lines that it states, each as
// `console.log(x); // TEXT`.
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import ts from "typescript";
import { afterAll, beforeAll, expect, test } from "vitest";
import { publishedPackages, ROOT } from "../scripts/workspace.js";
import { codeBlocks, statedOutput } from "./support/markdown";
import { node } from "./support/node";

const project = mkdtempSync(join(tmpdir(), "bvn-docs-"));
const blocks = codeBlocks("js", "javascript", "ts", "typescript").map((block) => ({
  ...block,
  path: join(project, `${block.file.replaceAll(/\W/g, "-")}-${block.number}`),
}));

// The project has what the README's install gives.
let program: ts.Program;
afterAll(() => rmSync(project, { recursive: true }));
beforeAll(() => {
  const link = (name: string, target: string) => {
    const path = join(project, "node_modules", name);
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(target, path, "junction");
  };
  for (const { manifest, folder } of publishedPackages()) link(manifest.name, folder);
  for (const { path, code } of blocks) writeFileSync(`${path}.mts`, code);
  program = ts.createProgram(
    blocks.map(({ path }) => `${path}.mts`),
    { strict: true, module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, types: [] },
  );
});

test.each(blocks)("block $number of $file compiles, and prints what it states", async ({ code, path, language }) => {
  const source = program.getSourceFile(`${path}.mts`);
  const faults = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
  expect(faults.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))).toEqual([]);
  if (language.startsWith("j")) writeFileSync(`${path}.mjs`, code);
  else program.emit(source);
  expect(await node(`${path}.mjs`)).toBe(statedOutput(code));
});

test("every library's README has a block to run", () => {
  const libraries = publishedPackages().filter(({ entries }) => entries.length > 0);
  const readmes = libraries.map(({ folder }) => join(folder, "README.md"));
  expect(blocks.map(({ file }) => join(ROOT, file))).toEqual(expect.arrayContaining(readmes));
});
