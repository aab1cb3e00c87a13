import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { publishedPackages } from "./workspace.js";

/**
 * Gathers the built packages under `folder/dist`, where the root package's `exports` and `bin` point. Their imports of
 * `@bvn/NAME` become `bvn/NAME`, by which that package refers to itself, so no class is there twice.
 */
export function assemble(folder) {
  const dist = join(folder, "dist");
  rmSync(dist, { recursive: true, force: true });
  for (const { name, folder: source, manifest } of publishedPackages()) {
    for (const file of manifest.files) cpSync(join(source, file), join(dist, name, file), { recursive: true });
  }
  for (const file of readdirSync(dist, { recursive: true }).filter((name) => /\.c?[jt]s$/.test(name))) {
    const path = join(dist, file);
    writeFileSync(path, readFileSync(path, "utf8").replace(/(?<=["'])@bvn\//g, "bvn/"));
  }
}
