packages:
  - packages/*
  - apps/*
  - tools/*
  - examples
  - bench

ignoredBuiltDependencies:
  - esbuild
