// released/ holds what the release eb2bc93 declared, and its flags. Unlike the snapshots, it is never rewritten.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { ROOT } from "../scripts/workspace.js";
import { ENTRIES } from "./support/declarations";

const TYPES = join(ROOT, "test/released/types");
const released = readdirSync(TYPES).flatMap((owner) =>
  readdirSync(join(TYPES, owner))
    .filter((file) => /^(index|testing|jsbi)\./.test(file))
    .map((file) => ({
      specifier: `@bvn/${owner}/${file}`.replace(/(\/index)?\.d\.ts$/, ""),
      types: join(TYPES, owner, file),
    })),
);

// A released package's declarations see today's other packages, as a user's program does.
const program = ts.createProgram(
  [...released, ...ENTRIES].map(({ types }) => types),
  {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ["lib.es2022.d.ts"],
    types: [],
    paths: Object.fromEntries(ENTRIES.map(({ specifier, types }) => [specifier, [types]])),
  },
);
const checker = program.getTypeChecker();

function exportsOf(path: string) {
  const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)));
  const original = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  return new Map(symbols.map((symbol) => [symbol.name, original(symbol)]));
}

const membersOf = (symbol: ts.Symbol) =>
  checker.getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol)).map(({ name }) => name);

test("the released declarations resolve, so that no type passes as `any`", () => {
  const files = program.getSourceFiles().filter(({ fileName }) => fileName.includes("test/released/"));
  const faults = files.flatMap((file) => program.getSemanticDiagnostics(file));
  expect(faults.map(({ messageText }) => messageText)).toEqual([]);
});

describe.each(released)("$specifier", ({ specifier, types }) => {
  const before = exportsOf(types);
  const today = exportsOf(ENTRIES.find((entry) => entry.specifier === specifier).types);

  test("exports every released name, and each type has every released member", () => {
    expect([...today.keys()]).toEqual(expect.arrayContaining([...before.keys()]));
    for (const [name, symbol] of before) {
      if (!(symbol.flags & ts.SymbolFlags.Type)) continue;
      expect(membersOf(today.get(name)), name).toEqual(expect.arrayContaining(membersOf(symbol)));
    }
  });

  test("each value takes all that it took, and gives nothing that it did not", () => {
    const values = [...before].filter(([, symbol]) => symbol.flags & ts.SymbolFlags.Value);
    const fits = ([name, symbol]) =>
      checker.isTypeAssignableTo(checker.getTypeOfSymbol(today.get(name)), checker.getTypeOfSymbol(symbol));
    expect(values.filter((value) => !fits(value)).map(([name]) => name)).toEqual([]);
  });
});

/** Each command's flags, with each choice and default on its own. The API test keeps the snapshot true. */
function syntaxIn(path: string) {
  return readFileSync(join(ROOT, path), "utf8")
    .trim()
    .split("\n\n")
    .flatMap((section) => {
      const [usage, ...lines] = section.split("\n");
      return lines.flatMap((line) => {
        const [term, values = ""] = line.trim().replace(/<.*?>/, "<>").split(" (");
        return ["", ...(values.match(/(default: )?"[^"]*"|default: \d+/g) ?? [])].map(
          (value) => `${usage}: ${term} ${value}`,
        );
      });
    });
}

test("the command has every released flag, choice and default", () => {
  const today = new Set(syntaxIn("test/api/cli.txt"));
  expect(syntaxIn("test/released/cli.txt").filter((item) => !today.has(item))).toEqual([]);
});
