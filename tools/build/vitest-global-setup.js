import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { writeTwins } from "./twin.js";

/** Refreshes the big-integer twins, so that tests never run a stale copy. */
export function setup() {
  const packages = new URL("../../packages/", import.meta.url);
  for (const name of readdirSync(packages)) writeTwins(fileURLToPath(new URL(name, packages)));
}
