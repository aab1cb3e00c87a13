import { existsSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { slug } from "github-slugger";
import { expect, test } from "vitest";
import { ROOT } from "../scripts/workspace.js";
import { markdownFiles, tokensIn } from "./support/markdown";

function relativeLinksIn(path: string): string[] {
  return tokensIn(path)
    .flatMap((token) =>
      token.type === "html" ? (token.text.match(/(?<=(?:src|srcset|href)=")[^"]+/g) ?? []) : (token.href ?? []),
    )
    .filter((link) => !/^[a-z]+:/.test(link));
}

function resolves(link: string, from: string): boolean {
  const [path, anchor] = link.split("#").map(decodeURIComponent);
  const target = path === "" ? from : join(dirname(from), path);
  if (!existsSync(target)) return false;
  if (anchor === undefined) return true;
  // A folder is shown with its README.
  const page = statSync(target).isDirectory() ? join(target, "README.md") : target;
  return tokensIn(page).some((token) => token.type === "heading" && slug(token.text) === anchor);
}

test.each(markdownFiles())("the links in %s lead to files and headings that exist", (file) => {
  const path = join(ROOT, file);
  expect(relativeLinksIn(path).filter((link) => !resolves(link, path))).toEqual([]);
});
