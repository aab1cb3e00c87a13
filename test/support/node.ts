import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { ROOT } from "../../scripts/workspace.js";

/** What Node prints when run from the repository's root. It rejects unless the status is 0. */
export async function node(...words: string[]) {
  const env = { ...process.env, FORCE_COLOR: "0", NO_COLOR: undefined };
  return (await promisify(execFile)(process.execPath, words, { cwd: ROOT, env })).stdout;
}

/** What the built command prints. */
export const bvn = (...words: string[]) => node(join(ROOT, "apps/cli/bin/bvn.js"), ...words);
