/** The flags that commands share, and the parsers of their values. */
import { InvalidArgumentError, Option } from "commander";

/** Parses a number that `accepts` passes. */
export function numberThat(expected: string, accepts: (value: number) => boolean): (text: string) => number {
  return (text) => {
    const [, digits, percent] = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)(%?)$/i.exec(text.trim()) ?? [];
    const value = Number(digits) / (percent ? 100 : 1);
    if (Number.isFinite(value) && accepts(value)) return value;
    throw new InvalidArgumentError(`It must be ${expected}.`);
  };
}

/** Parses a whole number from `least` on. */
export function wholeNumber(least: number): (text: string) => number {
  return numberThat(`a whole number, at least ${least}`, (value) => Number.isSafeInteger(value) && value >= least);
}

/** Parses names between commas. A name that holds a comma goes in double quotes. */
export function nameList(text: string): string[] {
  const names = text.match(/\s*"[^"]*"\s*|[^,]+/g) ?? [];
  return names.map((name) =>
    name
      .trim()
      .replace(/^"(.*)"$/, "$1")
      .normalize("NFC"),
  );
}

function columnList(text: string): string[] {
  const names = nameList(text);
  if ((names.length === 2 || names.length === 3) && new Set(names).size === names.length) return names;
  throw new InvalidArgumentError("It must be two or three different columns, such as from,to,load or 1,2,4.");
}

export function seedFlag(description: string): Option {
  return new Option("--seed <n>", description).argParser(numberThat("a whole number", Number.isSafeInteger));
}

export function toleranceFlag(description: string): Option {
  const parse = numberThat("from 0 up to, not including, 1, such as 1e-4", (value) => value >= 0 && value < 1);
  return new Option("--tolerance <share>", description).argParser(parse);
}

/** What is to be decomposed. `decompose` and `check` share these. */
export function problemFlags(): Option[] {
  return [
    new Option("--partial", "let matchings leave vertices out").conflicts(["scale", "abs"]),
    new Option("--total <amount>", "with --partial, what the coefficients add up to (default: the least that works)")
      .implies({ partial: true })
      .conflicts(["scale", "abs"]),
    new Option("--scale", "scale a matrix's rows and columns to sum to 1 first"),
    new Option("--abs", "take the absolute values of a matrix's entries first"),
    toleranceFlag("the error allowed, as a share of the total; 0 demands an exact result"),
  ];
}

export function asFlag(): Option {
  return new Option("--as <kind>", "override what the file's shape suggests").choices([
    "graph",
    "symmetric",
    "permutation",
  ]);
}

export function duplicatesFlag(): Option {
  return new Option("--duplicates <rule>", "what a repeated pair means; an error by default").choices(["error", "sum"]);
}

/** How cells are to be read. */
export function cellFlags(): Option[] {
  return [
    new Option("--columns <u,v,weight>", "an edge list's columns, by heading or by number from 1").argParser(
      columnList,
    ),
    new Option("--decimal <mark>", "the decimal mark, where the file leaves it open").choices(["point", "comma"]),
  ];
}

export function outputFlags(formats: readonly string[]): Option[] {
  return [
    new Option("-f, --format <format>", "text, unless the extension given to -o says otherwise").choices(formats),
    new Option("-o, --output <file>", "write to a file, whole or not at all"),
    new Option("-q, --quiet", "show no progress bar, and no notes on how the file was read"),
  ];
}
