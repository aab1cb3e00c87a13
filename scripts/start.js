// What `npm start` runs once the build is done: `bvn decompose` on the user's file, or on the bundled example.
import { relative } from "node:path";
import { fileURLToPath } from "node:url";

const EXAMPLE = fileURLToPath(new URL("../examples/data/coffee-pairs.csv", import.meta.url));

// npm runs scripts in the package's root, and paths are meant from where the user typed the command.
// biome-ignore lint/suspicious/noUndeclaredEnvVars: turbo never runs this script.
process.chdir(process.env.INIT_CWD ?? ".");

const words = process.argv.slice(2);
if (words.length === 0) {
  words.push(relative(".", EXAMPLE));
  console.error(`Decomposing ${words[0]}. For a file of your own: npm start -- FILE\n`);
}
process.argv.splice(2, Number.POSITIVE_INFINITY, "decompose", ...words);
await import("../apps/cli/bin/bvn.js");
