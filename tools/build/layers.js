// The rules that dependency-cruiser holds imports to, those of types included. docs/architecture.md draws them.

/** What each package builds on. It may import those, and whatever they may import. */
const BUILDS_ON = {
  internal: [],
  rational: ["internal"],
  graph: ["rational"],
  matching: ["graph"],
  maxflow: ["graph"],
  laminar: ["graph"],
  formats: ["graph"],
  oddcut: ["maxflow"],
  lottery: ["graph"],
  decompose: ["matching", "oddcut", "laminar"],
  schedule: ["decompose"],
  jobs: ["schedule", "lottery", "formats"],
  cli: ["jobs"],
  demo: ["jobs"],
};

/** Folders of a package's `src`, in order. Each imports only those before it, and none the entry points beside them. */
const FOLDERS = {
  decompose: ["model", "input", "peel", "admission", "strategies", "result"],
  lottery: ["model", "input", "rounding"],
  schedule: ["model", "input", "bound", "start", "search", "verify"],
};

const reachOf = (name) => [name, ...BUILDS_ON[name].flatMap(reachOf)];

const packageRules = Object.keys(BUILDS_ON).map((name) => {
  const allowed = `(${[...new Set(reachOf(name))].join("|")})`;
  return {
    name: `upward-from-${name}`,
    from: { path: `^(packages|apps)/${name}/src/` },
    // A package that the manifest does not list stays unresolved, as `@bvn/NAME`.
    to: { path: "^(packages|apps|@bvn)/", pathNot: `^(packages|apps|@bvn)/${allowed}(/|$)` },
  };
});

const folderRules = Object.entries(FOLDERS).flatMap(([name, folders]) => {
  const source = `^packages/${name}/src/`;
  return [
    ...folders.map((folder, index) => ({
      name: `upward-from-${name}-${folder}`,
      from: { path: `${source}${folder}/` },
      to: { path: source, pathNot: `${source}(${folders.slice(0, index + 1).join("|")})/` },
    })),
    { name: `folder-without-layer-in-${name}`, from: {}, to: { path: `${source}(?!(${folders.join("|")})/)[^/]+/` } },
  ];
});

const otherRules = [
  { name: "import-circle", from: {}, to: { circular: true } },
  { name: "tool-in-shipped-code", from: {}, to: { path: "^tools/" } },
  {
    name: "package-without-layer",
    from: { path: "^(packages|apps)/", pathNot: `^(packages|apps)/(${Object.keys(BUILDS_ON).join("|")})/` },
    to: {},
  },
];

export default {
  forbidden: [...packageRules, ...folderRules, ...otherRules].map((rule) => ({ ...rule, severity: "error" })),
  options: {
    tsPreCompilationDeps: true,
    doNotFollow: { path: "node_modules|/dist/" },
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "default"] },
  },
};
