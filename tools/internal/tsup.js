/** The build every library shares: ESM, CommonJS and declarations, with `@bvn/internal` bundled in. */
export function libraryConfig(entry) {
  return {
    entry,
    format: ["esm", "cjs"],
    target: "es2022",
    platform: "neutral",
    dts: true,
    clean: true,
    // Entries share one copy of each class, so `instanceof` holds across subpaths.
    splitting: true,
    noExternal: [/^@bvn\/internal/],
  };
}
