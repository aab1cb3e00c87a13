import { cpSync, existsSync, symlinkSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { ROOT } from "../../../scripts/workspace.js";
import { newFolder } from "./project";
import { run } from "./run";

const NOT_COPIED = new Set([".git", ".turbo", "node_modules", "dist", "tarballs"]);

/** A new git repository that holds the working files, whether or not they are in one themselves. */
export async function freshCheckout() {
  const checkout = newFolder();
  cpSync(ROOT, checkout, { recursive: true, filter: (path) => path === ROOT || !NOT_COPIED.has(basename(path)) });
  const identity = ["-c", "user.name=bvn", "-c", "user.email=", "-c", "commit.gpgsign=false"];
  await run(checkout, ["git", "init", "--initial-branch=main"]);
  await run(checkout, ["git", "add", "."]);
  await run(checkout, ["git", ...identity, "commit", "--quiet", "--message=Copy the working files"]);
  return checkout;
}

/** The variables of a machine with Node, npm, git and a shell, and no pnpm. It reuses this checkout's build cache. */
export function bareMachine() {
  const programs = newFolder();
  const folders = process.env.PATH?.split(delimiter) ?? [];
  for (const name of ["node", "npm", "npx", "git", "sh", "basename", "dirname", "sed", "uname"]) {
    const path = folders.map((folder) => join(folder, name)).find(existsSync);
    if (!path) throw new Error(`${name} is not on PATH`);
    symlinkSync(path, join(programs, name));
  }
  return { PATH: programs, TURBO_CACHE_DIR: join(ROOT, ".turbo/cache") };
}
