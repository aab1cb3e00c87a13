import { readdirSync } from "node:fs";

const tables = readdirSync("tables").map((file) => [`table-${file.replace(/\.ts$/, "")}`, `tables/${file}`]);

export default {
  entry: {
    main: "main.ts",
    contestant: "speed/contestant.ts",
    "draw-reviews": "jobs/draw-reviews.ts",
    "report-peak": "speed/report-peak.ts",
    ...Object.fromEntries(tables),
  },
  format: "esm",
  target: "node20",
  clean: true,
  noExternal: [/^@bvn\/internal/],
};
