// A `console` block is a session in a copy of examples/data. It shows standard error and standard output as they come.
import { exec } from "node:child_process";
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { ROOT } from "../scripts/workspace.js";
import { codeBlocks } from "./support/markdown";

const PRELUDE = `exec 2>&1; bvn() { "${process.execPath}" "${join(ROOT, "apps/cli/bin/bvn.js")}" "$@"; };`;

test.each(codeBlocks("console"))("session $number of $file prints what it shows", async ({ code }) => {
  const cwd = mkdtempSync(join(tmpdir(), "bvn-session-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  cpSync(join(ROOT, "examples/data"), cwd, { recursive: true });
  let session = "";
  for (const [line, command] of code.matchAll(/^\$ (.*)$/gm)) {
    const printed = await new Promise((resolve) => exec(PRELUDE + command, { cwd }, (_, stdout) => resolve(stdout)));
    session += `${line}\n${printed}`;
  }
  expect(session).toBe(`${code}\n`);
});
