import { InputError } from "@bvn/graph";
import { CALLBACK, COUNT, FLAG, optionFault, type Rule, SHARE, SIGNAL } from "@bvn/internal/options";
import type { CommonOptions, GraphOptions, MatrixOptions } from "./options";

type Options = GraphOptions & MatrixOptions;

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
    tolerance: SHARE,
    maxTerms: COUNT,
    duplicates: oneOf("error", "sum"),
    effort: numberThat("a finite number, at least 0", (value) => value >= 0 && Number.isFinite(value)),
    seed: numberThat("a whole number", Number.isSafeInteger),
    timeLimit: numberThat("a number of seconds, at least 0", (value) => value >= 0),
    signal: SIGNAL,
    onProgress: CALLBACK,
  };
}

/** Throws an `InputError` for an option that is unknown, or has a value it cannot take. */
export function validateOptions(options: Options, kind: "graph" | "matrix"): void {
  const total: Rule = ["used only with partial", () => options.partial === true];
  const unlessPartial: Rule = [
    "true or false, and false with partial",
    (value) => value === false || (value === true && !options.partial),
  ];
  const ownRules: Record<string, Rule> =
    kind === "graph" ? {} : { symmetric: unlessPartial, scale: unlessPartial, abs: FLAG };
  const fault = optionFault(options, { ...commonRules(), partial: FLAG, total, ...ownRules });
  if (fault) throw new InputError("bad-option", fault);
}
