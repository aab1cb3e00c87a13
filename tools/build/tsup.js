/** The build every library shares: ESM, CommonJS and declarations, with `@bvn/internal` bundled in. */
export function libraryConfig(entry) {
  return {
    entry,
    format: ["esm", "cjs"],
    target: "es2022",
    platform: "neutral",
    // `typecheck` checks the source, so the declarations need not check it again.
    dts: { compilerOptions: { noCheck: true } },
    clean: true,
    // Entries share one copy of each class, so `instanceof` holds across subpaths.
    splitting: true,
    noExternal: [/^@bvn\/internal/],
  };
}
