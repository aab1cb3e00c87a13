import { quote } from "./text";

// Every host has a console, but the libraries are compiled without any host's types.
declare const console: { warn(message: string): void };

const warned: Set<string> = new Set();

/** Words the first option that is set and is not among the `known`, with the nearest that is. */
export function unknownOption(options: unknown, known: readonly string[]): string | undefined {
  // `graphs.map(solve)` passes an index here.
  if (typeof options !== "object" || options === null) return undefined;
  const [stray] = Object.entries(options).find(([name, value]) => value !== undefined && !known.includes(name)) ?? [];
  if (stray === undefined) return undefined;
  if (known.length === 0) return `${quote(stray)} is not an option; there are none`;
  const distances = known.map((name) => editDistance(name.toLowerCase(), stray.toLowerCase()));
  return `${quote(stray)} is not an option; the nearest is ${quote(known[distances.indexOf(Math.min(...distances))])}`;
}

/** What an option must be, in words and as a test. */
export type Rule = readonly [expected: string, accepts: (value: unknown) => boolean];

export const FLAG: Rule = ["true or false", (value) => typeof value === "boolean"];
export const CALLBACK: Rule = ["a function", (value) => typeof value === "function"];
export const SIGNAL: Rule = ["an object with aborted", (value) => typeof Object(value).aborted === "boolean"];
export const SHARE: Rule = [
  "a number from 0 up to, not including, 1",
  (value) => typeof value === "number" && value >= 0 && value < 1,
];
export const COUNT: Rule = [
  "a whole number, at least 0",
  (value) => typeof value === "number" && value >= 0 && Math.floor(value) === value,
];

/** Words the first option that has no rule, or that breaks its own. */
export function optionFault(options: unknown, rules: Readonly<Record<string, Rule>>): string | undefined {
  if (typeof options !== "object" || options === null) return `options must be an object, not ${quote(options)}`;
  const unknown = unknownOption(options, Object.keys(rules));
  if (unknown) return unknown;
  const [name, value] =
    Object.entries(options).find(([key, given]) => given !== undefined && !rules[key][1](given)) ?? [];
  return name === undefined ? undefined : `${name} must be ${rules[name][0]}; got ${quote(value)}`;
}

/** Says once that an option is ignored, for a function that must go on accepting it. */
export function warnOfUnknownOption(functionName: string, options: unknown, known: readonly string[]): void {
  const problem = unknownOption(options, known);
  if (problem !== undefined) warnOnce(`${functionName} ignores an option: ${problem}`);
}

export function warnOnce(message: string): void {
  const warning = `bvn: ${message}`;
  if (warned.has(warning)) return;
  warned.add(warning);
  console.warn(warning);
}

/** Levenshtein's distance. */
function editDistance(from: string, to: string): number {
  let previous = Array.from({ length: to.length + 1 }, (_, length) => length);
  for (let row = 0; row < from.length; row++) {
    const current = [row + 1];
    for (let column = 0; column < to.length; column++) {
      const replaced = previous[column] + (from[row] === to[column] ? 0 : 1);
      current.push(Math.min(replaced, previous[column + 1] + 1, current[column] + 1));
    }
    previous = current;
  }
  return previous[to.length];
}
