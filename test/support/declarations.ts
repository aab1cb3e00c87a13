/** Reads what the built packages declare to their users. */
import { join, sep } from "node:path";
import ts from "typescript";
import { publishedPackages } from "../../scripts/workspace.js";

/** Each importable subpath of each published package. */
export const ENTRIES = publishedPackages().flatMap(({ name, folder, manifest, entries }) =>
  entries.map((specifier) => {
    const { types, default: code } = manifest.exports[specifier.replace(manifest.name, ".")].import;
    return { owner: name, specifier, dist: join(folder, "dist"), types: join(folder, types), code: join(folder, code) };
  }),
);
type Entry = (typeof ENTRIES)[number];

const program = ts.createProgram(
  ENTRIES.map(({ types }) => types),
  { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, lib: ["lib.es2022.d.ts"], types: [] },
);
const checker = program.getTypeChecker();

const original = (symbol: ts.Symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

/** The declarations of each export: several for overloads, or for a type and a value of one name. */
export function exportsOf({ types }: Entry): Map<string, ts.Declaration[]> {
  const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types)));
  return new Map(symbols.map((symbol) => [symbol.name, original(symbol).declarations]));
}

/** The package's own declarations that its exports reach, whether or not they are exported themselves. */
export function reachedFrom(entry: Entry): ts.Declaration[] {
  const reached = new Set<ts.Declaration>();
  const reach = (declaration: ts.Declaration) => {
    const isOwn = declaration.getSourceFile().fileName.replaceAll("/", sep).startsWith(entry.dist);
    if (isOwn && ts.isSourceFile(statementOf(declaration).parent)) reached.add(declaration);
  };
  const visit = (node: ts.Node) => {
    const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    if (symbol) original(symbol).declarations?.forEach(reach);
    node.forEachChild(visit);
  };
  [...exportsOf(entry).values()].flat().forEach(reach);
  // A set's iterator also meets what is added on the way.
  for (const declaration of reached) visit(declaration);
  return [...reached];
}

export const nameOf = (declaration: ts.Declaration) => ts.getNameOfDeclaration(declaration).getText();

export const isDocumented = (declaration: ts.Declaration) =>
  ts.getJSDocCommentsAndTags(declaration).some((doc) => Boolean(doc.comment));

/** A declaration without its comments and private members. */
export function signatureOf(declaration: ts.Declaration): string {
  return ts
    .createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed })
    .printNode(ts.EmitHint.Unspecified, statementOf(declaration), declaration.getSourceFile())
    .replace(/^ *private (?!constructor).*\n/gm, "")
    .replace(/^declare /, "");
}

const statementOf = (declaration: ts.Declaration) =>
  ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
