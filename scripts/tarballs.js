// `npm run tarballs`: builds, then packs every published package into tarballs/, ready for `npm install`.
import { execSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { buildQuietly } from "./build-quietly.js";
import { publishedPackages, ROOT, readManifest } from "./workspace.js";

buildQuietly();
const folder = join(ROOT, "tarballs");
rmSync(folder, { recursive: true, force: true });
const filters = publishedPackages().map(({ manifest }) => `--filter=${manifest.name}`);
execSync(`npx -y ${readManifest(ROOT).packageManager} ${filters.join(" ")} pack --pack-destination "${folder}"`, {
  cwd: ROOT,
});
console.log(`In your project, run: npm install ${join(folder, "*.tgz")}`);
