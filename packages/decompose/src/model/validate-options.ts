import { InputError } from "@bvn/graph";
import { quote } from "@bvn/internal/text";
import type { CommonOptions, GraphOptions, MatrixOptions } from "./options";

type Options = GraphOptions & MatrixOptions;
type Rule = readonly [expected: string, accepts: (value: unknown) => boolean];

function oneOf(...names: string[]): Rule {
  return [`one of ${names.join(", ")}`, (value) => names.some((name) => name === value)];
}

function numberThat(expected: string, accepts: (value: number) => boolean): Rule {
  return [expected, (value) => typeof value === "number" && accepts(value)];
}

function objectWith(member: string, type: string): Rule {
  return [`an object with ${member}`, (value) => typeof Object(value)[member] === type];
}

function commonRules(): Record<keyof CommonOptions, Rule> {
  const [strategyNames, isStrategyName] = oneOf("widest", "sparse", "bottleneck", "any");
  const [strategyShape, isStrategy] = objectWith("createChooser", "function");
  return {
    strategy: [`${strategyNames}, or ${strategyShape}`, (value) => isStrategyName(value) || isStrategy(value)],
    algorithm: oneOf("lazy", "vazirani"),
    stepSearch: oneOf("newton", "binary"),
    matching: objectWith("createSolver", "function"),
    oddCut: objectWith("createSolver", "function"),
    tolerance: numberThat("a number from 0 up to, not including, 1", (value) => value >= 0 && value < 1),
    maxTerms: numberThat("a whole number, at least 0", (value) => value >= 0 && Math.floor(value) === value),
    duplicates: oneOf("error", "sum"),
    effort: numberThat("a finite number, at least 0", (value) => value >= 0 && Number.isFinite(value)),
    seed: numberThat("a whole number", Number.isSafeInteger),
    timeLimit: numberThat("a number of seconds, at least 0", (value) => value >= 0),
    signal: objectWith("aborted", "boolean"),
    onProgress: ["a function", (value) => typeof value === "function"],
  };
}

/** Throws an `InputError` for an option that is unknown, or has a value it cannot take. */
export function validateOptions(options: Options, kind: "graph" | "matrix"): void {
  if (typeof options !== "object" || options === null) {
    throw new InputError("bad-option", `options must be an object, not ${quote(options)}`);
  }
  const flag: Rule = ["true or false", (value) => typeof value === "boolean"];
  const total: Rule = ["used only with partial", () => options.partial === true];
  const ownRules = kind === "graph" ? { partial: flag, total } : { symmetric: flag, scale: flag, abs: flag };
  const rules = new Map<string, Rule | undefined>(Object.entries({ ...commonRules(), ...ownRules }));
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    const rule = rules.get(name);
    if (!rule) throw new InputError("bad-option", `${quote(name)} is not an option for a ${kind}`);
    const [expected, accepts] = rule;
    if (!accepts(value)) throw new InputError("bad-option", `${name} must be ${expected}; got ${quote(value)}`);
  }
}
