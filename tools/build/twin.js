// Copies each `NAME.kernel.ts` (doubles) to `NAME.bigint.ts` beside it, changing only imports: the one that says what
// an amount is, and those of other kernels. Each algorithm has one source, `tsc` checks it under both types, and the
// engine optimises the copies apart, so a big-integer run cannot slow a later run on doubles.
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

export function writeTwins(packageFolder) {
  const source = join(packageFolder, "src");
  if (!existsSync(source)) return;
  const paths = readdirSync(source, { recursive: true }).map((name) => join(source, name));
  for (const stale of paths.filter((path) => path.endsWith(".bigint.ts"))) rmSync(stale);
  for (const kernel of paths.filter((path) => path.endsWith(".kernel.ts"))) {
    const text = readFileSync(kernel, "utf8")
      .replaceAll("@bvn/internal/double", "@bvn/internal/bigint")
      .replaceAll('.kernel";', '.bigint";');
    const notice = `// Generated from ${basename(kernel)}. Edit that file.\n`;
    writeFileSync(kernel.replace(/\.kernel\.ts$/, ".bigint.ts"), notice + text);
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeTwins(process.cwd());
