// npm installs only the root package of a git repository, and runs this first to fill it.
import { basename } from "node:path";
import { assemble } from "./assemble.js";
import { buildQuietly } from "./build-quietly.js";
import { ROOT } from "./workspace.js";

// pnpm runs this after every install in a checkout, including the one that the build starts.
// biome-ignore lint/suspicious/noUndeclaredEnvVars: turbo never runs this script.
if (!basename(process.env.npm_execpath ?? "").startsWith("pnpm")) {
  buildQuietly();
  assemble(ROOT);
}
