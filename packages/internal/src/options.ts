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

/** Says once that an option is ignored, for a function that must go on accepting it. */
export function warnOfUnknownOption(functionName: string, options: unknown, known: readonly string[]): void {
  const problem = unknownOption(options, known);
  const warning = `bvn: ${functionName} ignores an option: ${problem}`;
  if (problem === undefined || warned.has(warning)) return;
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
