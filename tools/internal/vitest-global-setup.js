import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { writeTwin } from "./twin.js";

/** Refreshes the big-integer kernels, so that tests never run a stale copy. */
export function setup() {
  const packages = new URL("../../packages/", import.meta.url);
  for (const name of readdirSync(packages)) writeTwin(fileURLToPath(new URL(name, packages)));
}
