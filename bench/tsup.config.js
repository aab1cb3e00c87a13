export default {
  entry: { main: "main.ts", contestant: "speed/contestant.ts", "report-peak": "speed/report-peak.ts" },
  format: "esm",
  target: "node20",
  clean: true,
  noExternal: [/^@bvn\/internal/],
};
