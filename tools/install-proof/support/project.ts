import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inject } from "vitest";
import { ROOT } from "../../../scripts/workspace.js";
import { run } from "./run";

export const tarball = (name: string) => join(inject("scratch"), `${name}.tgz`);

export const newFolder = () => mkdtempSync(join(inject("scratch"), "folder-"));

/** A new npm project with these tarballs or addresses installed. */
export async function install(sources: string[], variables = {}) {
  const project = newFolder();
  writeFileSync(join(project, "package.json"), '{ "private": true }');
  await run(project, ["npm", "install", ...sources], variables);
  return project;
}

/**
 * Compiles one of `../programs` in a strict NodeNext project, as an ES module and as CommonJS, and returns what each
 * prints when Node runs it. Node may not `require` an ES module, as before 20.19.
 */
export async function compileAndRun(project: string, program: string) {
  const source = readFileSync(new URL(`../programs/${program}.ts`, import.meta.url));
  const files = [`${program}.mts`, `${program}.cts`];
  for (const file of files) writeFileSync(join(project, file), source);
  const compilerOptions = { module: "NodeNext", target: "ES2022", strict: true, skipLibCheck: false, types: [] };
  writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions, files }));
  await run(project, ["node", join(ROOT, "node_modules/typescript/bin/tsc")]);
  const print = async (file: string) => (await run(project, ["node", "--no-experimental-require-module", file])).stdout;
  return { esm: await print(`${program}.mjs`), commonjs: await print(`${program}.cjs`) };
}
