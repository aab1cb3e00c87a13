// Copies a package's `src/kernel` (doubles) to `src/kernel-bigint`, changing only the import that says what an amount
// is. Each algorithm has one source, `tsc` checks it under both types, and the engine optimises the copies apart, so a
// big-integer run cannot slow a later run on doubles.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export function writeTwin(packageFolder) {
  const source = join(packageFolder, "src", "kernel");
  const twin = join(packageFolder, "src", "kernel-bigint");
  if (!existsSync(source)) return;
  rmSync(twin, { recursive: true, force: true });
  for (const file of readdirSync(source, { recursive: true }).filter((name) => name.endsWith(".ts"))) {
    const text = readFileSync(join(source, file), "utf8").replaceAll("@bvn/internal/double", "@bvn/internal/bigint");
    mkdirSync(dirname(join(twin, file)), { recursive: true });
    writeFileSync(join(twin, file), `// Generated from ../kernel/${file}. Edit that file.\n${text}`);
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeTwin(process.cwd());
