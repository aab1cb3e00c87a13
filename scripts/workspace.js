// What the scripts and the root tests know about the repository.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

export function readManifest(folder) {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

/** The packages that go to npm. `name` has no scope, and `entries` are the specifiers that import code. */
export function publishedPackages() {
  return ["packages", "apps"]
    .flatMap((group) => readdirSync(join(ROOT, group)).map((name) => ({ name, folder: join(ROOT, group, name) })))
    .filter(({ folder }) => existsSync(join(folder, "package.json")))
    .map((each) => ({ ...each, manifest: readManifest(each.folder) }))
    .filter(({ manifest }) => !manifest.private)
    .map((each) => ({ ...each, entries: entriesOf(each.manifest) }));
}

function entriesOf({ name, exports }) {
  return Object.keys(exports)
    .filter((subpath) => !subpath.endsWith(".json"))
    .map((subpath) => name + subpath.slice(1));
}
