import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { publishedPackages } from "../../../scripts/workspace.js";
import { run } from "./run";

/** Makes the folder that all proofs work in, and packs each built package into it as `NAME.tgz`. */
export async function setup({ provide }) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "bvn-install-")));
  provide("scratch", scratch);
  await Promise.all(
    publishedPackages().map(({ name, folder }) => run(folder, ["pnpm", "pack", "--out", join(scratch, `${name}.tgz`)])),
  );
  return () => rmSync(scratch, { recursive: true });
}
