// `npm start`: builds, then runs `bvn decompose` on the user's file, or on the bundled example.
import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { buildQuietly } from "./build-quietly.js";
import { ROOT } from "./workspace.js";

if (!existsSync(join(ROOT, "apps/cli/dist"))) console.error("Installing and building, which takes about a minute.");
buildQuietly();

// npm runs scripts in the package's root, and paths are meant from where the user typed the command.
// biome-ignore lint/suspicious/noUndeclaredEnvVars: turbo never runs this script.
process.chdir(process.env.INIT_CWD ?? ".");

const words = process.argv.slice(2);
if (words.length === 0) {
  words.push(relative(".", join(ROOT, "examples/data/coffee-pairs.csv")));
  console.error(`Decomposing ${words[0]}. For a file of your own: npm start -- FILE\n`);
}
process.argv.splice(2, Number.POSITIVE_INFINITY, "decompose", ...words);
await import("../apps/cli/bin/bvn.js");
