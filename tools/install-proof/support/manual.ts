import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { publishedPackages, ROOT } from "../../../scripts/workspace.js";
import { codeBlocks, statedOutput } from "../../../test/support/markdown";
import { run } from "./run";

/** Runs the first example of each library's README, and the command's jobs. `prefix` is what stands for `@bvn/`. */
export async function runMainJobs(project: string, prefix: string) {
  const blocks = codeBlocks("js");
  for (const { name, folder } of publishedPackages().filter(({ entries }) => entries.length > 0)) {
    const { code } = blocks.find(({ file }) => join(ROOT, file) === join(folder, "README.md"));
    writeFileSync(join(project, `${name}.mjs`), code.replaceAll('"@bvn/', `"${prefix}`));
    expect((await run(project, ["node", `${name}.mjs`])).stdout, name).toBe(statedOutput(code));
  }
  for (const [command, file, printed] of [
    ["decompose", "examples/data/coffee-pairs.csv", "4 perfect matchings, total 1, exact."],
    ["draw", "examples/data/coffee-pairs.csv", "Nobody is left out."],
    ["schedule", "examples/data/traffic.csv", "Length 7,"],
    ["match", "examples/data/costs.csv", "weight 41."],
    ["check", "packages/formats/test/written/python/graph-known.xlsx", "Decomposable"],
    ["check", "packages/formats/test/written/python/matrix.npy", "Decomposable"],
  ]) {
    const { stdout } = await run(project, [join(project, "node_modules/.bin/bvn"), command, join(ROOT, file)]);
    expect(stdout).toContain(printed);
  }
}
