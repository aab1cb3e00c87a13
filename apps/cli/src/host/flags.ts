/** The flags that commands share, and the parsers of their values. */
import { InvalidArgumentError, Option } from "commander";
import { STRATEGIES } from "../job";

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

/** What is to be decomposed. `decompose`, `draw` and `check` share these. */
export function problemFlags(): Option[] {
  return [
    new Option("--partial", "let matchings leave vertices, rows or columns out").conflicts(["scale", "abs"]),
    new Option("--total <amount>", "with --partial, what the coefficients add up to (default: the least that works)")
      .implies({ partial: true })
      .conflicts(["scale", "abs"]),
    new Option("--scale", "scale a matrix's rows and columns to sum to 1 first"),
    new Option("--abs", "take the absolute values of a matrix's entries first"),
    toleranceFlag("the error allowed, as a share of the total; 0 demands an exact result"),
  ];
}

export function groupFlags(): Option[] {
  return (["row", "column"] as const).map((axis) => {
    const description = `give each group of ${axis}s a quota; a heading, or a file of names and groups`;
    return new Option(`--${axis}-groups <source>`, description).conflicts(["partial", "total", "scale", "abs"]);
  });
}

export function methodFlags(): Option[] {
  const parseStrategy = (name: string): string => {
    if (STRATEGIES.some((each) => each === name) || /[\\/]|\.[cm]?js$/.test(name)) return name;
    throw new InvalidArgumentError(`Allowed choices are ${STRATEGIES.join(", ")}, or the path of a module.`);
  };
  const [effort, timeLimit] = searchFlags("sparse");
  return [
    new Option(
      "-s, --strategy <name>",
      "how each matching is chosen, or a module that exports a strategy; sparse spends more time for fewer terms",
    )
      .choices(STRATEGIES)
      .argParser(parseStrategy)
      .default("widest"),
    new Option("--max-terms <n>", "stop after this many terms").argParser(wholeNumber(0)),
    effort.implies({ strategy: "sparse" }),
    timeLimit.implies({ strategy: "sparse" }),
    seedFlag("varies the search of sparse"),
    new Option("--algorithm <name>", "vazirani suits small graphs only").choices(["lazy", "vazirani"]).default("lazy"),
  ];
}

export function searchFlags(search: string): [effort: Option, timeLimit: Option] {
  const atLeastZero = numberThat("a number, at least 0", (value) => value >= 0);
  return [
    new Option("--effort <factor>", `how much work ${search} does, as a multiple of its default`).argParser(
      atLeastZero,
    ),
    new Option("--time-limit <seconds>", `make ${search} return its best after this long; so does Ctrl-C`).argParser(
      atLeastZero,
    ),
  ];
}

export function asFlag(...kinds: string[]): Option {
  return new Option("--as <kind>", "override what the file's shape suggests").choices(kinds);
}

export function directionFlags(): Option[] {
  return [
    new Option("--directed", "a pair's two directions are two things").conflicts("undirected"),
    new Option("--undirected", "a pair is one link, and its two directions add up"),
  ];
}

/** How cells are to be read. `byDefault` says what becomes of a repeated pair. */
export function cellFlags(byDefault: string = "an error"): Option[] {
  return [
    new Option("--duplicates <rule>", `what a repeated pair means; ${byDefault} by default`).choices(["error", "sum"]),
    new Option("--layout <form>", "whether each row is a pair, or the cells are a grid").choices([
      "list",
      "grid",
      "transposed",
    ]),
    new Option("--header", "the first row is a header"),
    new Option("--no-header", "the first row is data"),
    new Option("--row-names", "a grid's first column names its rows"),
    new Option("--no-row-names", "a grid's first column is data"),
    new Option("--sheet <name>", "a workbook's sheet, by name or by number from 1"),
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
