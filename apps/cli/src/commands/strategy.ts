import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { DecompositionStrategy, GraphOptions } from "@bvn/decompose";
import { codeOf, Failure } from "../failure";
import { STRATEGIES } from "../job";

/** A built-in strategy by its name, or the one that a module exports, by default or as its only one. */
export async function loadStrategy(name: string | undefined): Promise<GraphOptions["strategy"]> {
  const builtIn = STRATEGIES.find((each) => each === name);
  if (name === undefined || builtIn) return builtIn;
  const url = pathToFileURL(resolve(name)).href;
  const exported: Record<string, unknown> = await import(url).catch((error: unknown) => {
    const isMissing = codeOf(error) === "ERR_MODULE_NOT_FOUND" && String(error).includes(`'${resolve(name)}'`);
    throw new Failure(
      `${name}: cannot load it, as ${isMissing ? "there is no such file" : `it throws ${String(error)}`}`,
    );
  });
  const isStrategy = (value: unknown): value is DecompositionStrategy =>
    typeof Object(value).createChooser === "function";
  const found = isStrategy(exported.default) ? [exported.default] : Object.values(exported).filter(isStrategy);
  if (found.length === 1) return found[0];
  const fault = found.length === 0 ? "no object with a name and createChooser" : "several strategies";
  throw new Failure(`${name}: it exports ${fault}; make the strategy its default export`);
}
