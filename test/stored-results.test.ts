// The files in stored-results/ were written by the command and stand for those that users keep. Never rewrite them.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readAnyResult, readResult, writeResult } from "../packages/formats/src/index";
import { ROOT } from "../scripts/workspace.js";
import { bvn } from "./support/node";

const FOLDER = join(ROOT, "test/stored-results/version-1");
const names = readdirSync(FOLDER).flatMap((file) => /^(.*)\.json$/.exec(file)?.[1] ?? []);

describe.each(names)("the version 1 result %s", (name) => {
  const path = join(FOLDER, `${name}.json`);

  test("opens with every field", async () => {
    const bytes = readFileSync(path);
    const { version, ...stored } = JSON.parse(String(bytes));
    expect(version).toBe(1);
    expect(JSON.parse(JSON.stringify(await readResult(bytes)))).toMatchObject(stored);
  });

  test("verifies against its input", async () => {
    const verdict = await bvn("verify", join(FOLDER, `${name}.csv`), path, "--format", "json");
    expect(JSON.parse(verdict)).toMatchObject({ valid: true, problems: [] });
  });

  test("gives the draws that it gave", async () => {
    const draws = await bvn("sample", path, "--seed", "7", "--count", "12", "--format", "csv");
    expect(draws).toBe(readFileSync(join(FOLDER, `${name}.draws.csv`), "utf8"));
  });
});

// Each is named KIND.INPUT.json, after a file of the same folder. To verify a draw is to repeat it.
const RECORDS = join(ROOT, "test/stored-results/version-1-jobs");
const records = readdirSync(RECORDS).filter((file) => file.split(".").length > 2);

describe.each(records)("the version 1 record %s", (file) => {
  const path = join(RECORDS, file);
  const input = join(RECORDS, file.split(".").slice(1, -1).join("."));
  const { version: _, ...stored } = JSON.parse(readFileSync(path, "utf8"));

  test("opens with every field, and verifies against its input", async () => {
    const written = [...writeResult(await readAnyResult(readFileSync(path)), { format: "json" })].join("");
    expect(JSON.parse(written)).toMatchObject(stored);
    expect(JSON.parse(await bvn("verify", input, path, "-f", "json"))).toMatchObject({ valid: true, problems: [] });
  });
});
