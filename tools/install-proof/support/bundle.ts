import { build } from "esbuild";

/** The packages whose code ends up in a browser bundle of one export. Those of this repository have no scope. */
export async function packagesInBundle(project: string, name: string, entry: string) {
  const { metafile } = await build({
    stdin: { contents: `export { ${name} } from "${entry}";`, resolveDir: project },
    bundle: true,
    format: "esm",
    platform: "browser",
    metafile: true,
    write: false,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  const packages = Object.keys(inputs)
    .filter((path) => inputs[path].bytesInOutput > 0)
    .flatMap((path) => /.*node_modules\/(?:@bvn\/|bvn\/dist\/)?([^/]+)/.exec(path)?.[1] ?? []);
  return [...new Set(packages)].sort();
}
