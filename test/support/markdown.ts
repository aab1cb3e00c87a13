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

/** The fenced blocks in these languages, numbered from 1 in each file. */
export function codeBlocks(...languages: string[]) {
  return markdownFiles().flatMap((file) =>
    tokensIn(join(ROOT, file))
      .filter((token) => token.type === "code" && languages.includes(token.lang))
      .map(({ text, lang }, index) => ({ file, number: index + 1, code: text, language: lang })),
  );
}

/** What a block says that it prints, each line as `console.log(x); // TEXT`. */
export function statedOutput(code: string): string {
  return [...code.matchAll(/console\.log\(.*?\); \/\/ ([^\n]*)/gs)].map(([, text]) => `${text}\n`).join("");
}
