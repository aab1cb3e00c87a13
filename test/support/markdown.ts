import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Lexer, type Token, walkTokens } from "marked";
import { ROOT } from "../../scripts/workspace.js";

/** The repository's Markdown files, by their paths from its root. */
export function markdownFiles(folder = ""): string[] {
  return readdirSync(join(ROOT, folder), { withFileTypes: true })
    .filter(({ name }) => !/^(\..*|node_modules|dist)$/.test(name))
    .flatMap((entry) => (entry.isDirectory() ? markdownFiles(join(folder, entry.name)) : join(folder, entry.name)))
    .filter((path) => path.endsWith(".md"));
}

/** Every heading, link, code block and so on in a file, however deeply nested. */
export function tokensIn(path: string): Token[] {
  const tokens: Token[] = [];
  walkTokens(Lexer.lex(readFileSync(path, "utf8")), (token) => void tokens.push(token));
  return tokens;
}
