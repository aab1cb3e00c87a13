import { spawn } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const BIN = fileURLToPath(new URL("../bin/bvn.js", import.meta.url));

export const SQUARE = "a b 1\nc d 1\na c 2\nb d 2\n";
export const TRIANGLES = "a b 1\nb c 1\na c 1\nx y 1\ny z 1\nx z 1\n";

/** A scratch folder for one test file, and ways to run the built command in it. */
export function workspace() {
  const folder = mkdtempSync(join(tmpdir(), "bvn-"));
  afterAll(() => rmSync(folder, { recursive: true }));

  function save(name: string, contents: string | Uint8Array) {
    writeFileSync(join(folder, name), contents);
    return name;
  }

  function start(words: string | string[], input: string | Uint8Array = "") {
    const child = spawn(process.execPath, [BIN, ...(Array.isArray(words) ? words : words.split(" "))], { cwd: folder });
    child.stdin.on("error", () => {}).end(input);
    const text = { stdout: "", stderr: "" };
    for (const stream of ["stdout", "stderr"] as const) {
      child[stream].setEncoding("utf8").on("data", (chunk) => {
        text[stream] += chunk;
      });
    }
    const finished = new Promise<typeof text & { status: number | string | null }>((resolve) => {
      child.on("close", (code, signal) => resolve({ status: code ?? signal, ...text }));
    });
    return { child, finished };
  }

  const bvn = (words: string | string[], input?: string | Uint8Array) => start(words, input).finished;
  const json = async (words: string, input?: string | Uint8Array) =>
    JSON.parse((await bvn(`${words} -f json`, input)).stdout);
  return { folder, save, start, bvn, json };
}
