export default {
  // `main.js` starts `worker.js` by its path, so a bundle of the command must keep the two side by side.
  entry: ["src/main.ts", "src/worker.ts"],
  format: "esm",
  target: "node20",
  clean: true,
  noExternal: [/^@bvn\/(internal|jobs)/],
};
