import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { Ajv } from "ajv";
import { describe, expect, test } from "vitest";
import { SQUARE, TRIANGLES, workspace } from "./run";

const { folder, save, bvn, json } = workspace();
const schemaText = readFileSync(createRequire(import.meta.url).resolve("@bvn/formats/result.schema.json"), "utf8");
const fitsSchema = new Ajv().compile(JSON.parse(schemaText));

function expectDocumented(output: Record<string, object>) {
  expect(fitsSchema(output), JSON.stringify(fitsSchema.errors)).toBe(true);
  for (const key of Object.keys({ ...output, ...output.refusal })) expect(schemaText).toContain(`"${key}":`);
}

describe.concurrent("results fit the schema, and verify accepts them", () => {
  test.each([
    [
      "exact",
      SQUARE,
      "--strategy any --algorithm vazirani",
      { total: "3", exact: true, lowerBound: 2, shortest: true },
    ],
    ["partial", "a b 1\nb c 1\na c 1\n", "--partial", { partial: true, total: "3" }],
    ["total", "a b 1\nb c 1\n", "--total 5/2", { partial: true, total: "5/2" }],
    ["stopped", SQUARE, "--max-terms 1", { exact: false, covered: "2" }],
    [
      "scaled",
      ",a,b\na,1,-2\nb,-2,5\n",
      "--abs --scale --tolerance 1e-4",
      { kind: "symmetric", abs: true, rowNames: ["a", "b"] },
    ],
    ["converted", TRIANGLES, "--as permutation", { kind: "permutation", exact: true }],
  ])("%s", async (name, input, flags, expected) => {
    const result = await json(`decompose ${save(name, input)} ${flags}`);
    expect(result).toMatchObject(expected);
    expectDocumented(result);
    expect(await bvn(`verify ${name} -`, JSON.stringify(result))).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^Valid/),
    });
    expect(fitsSchema({ ...result, terms: [{ coefficient: "1" }] })).toBe(false);
  });
});

test.concurrent.each([
  [TRIANGLES, { code: "odd-cut", value: "0", required: "2" }, /"[ax]"/],
  ["a b 1\nb c 1\n", { code: "odd-order", vertexCount: 3 }, /--partial/],
  ["2 -1 0\n-1 2 0\n0 0 1\n", { code: "negative-weight", value: "-1" }, /^line 1/],
  ["0 .5 .5\n.5 0 .5\n.5 .5 0\n", { code: "odd-cut", side: [0, 1, 2] }, /--as permutation will work/],
])("%j is refused with its evidence", async (input, evidence, message) => {
  const { status, stdout, stderr } = await bvn("decompose -f json", input);
  const output = JSON.parse(stdout);
  expect(status).toBe(1);
  expect(output.refusal).toMatchObject({ ...evidence, message: expect.stringMatching(message) });
  expect(stderr).toContain(output.refusal.message);
  expectDocumented(output);
});

test.concurrent("rounded input gets one warning, on standard error", async () => {
  const { status, stdout, stderr } = await bvn(
    "decompose -f json",
    "0.333 0.333 0.333\n0.333 0.334 0.333\n0.333 0.333 0.333\n",
  );
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ exact: false, warning: expect.any(String) });
  expect(stderr).toMatch(/^bvn: .*read as .*\nbvn: warning: .*\n$/);
});

test.concurrent("repeated pairs can be summed", async () => {
  expect(await json("decompose --duplicates sum", "a b 1\na b 2\n")).toMatchObject({ total: "3" });
});

test.concurrent("labels stay text in a terminal and a spreadsheet", async () => {
  const input = "=1+1,\x1b]0;x\x07\x9b,1\n";
  for (const format of ["text", "json", "csv"]) {
    const { status, stdout } = await bvn(`decompose -f ${format}`, input);
    expect(status).toBe(0);
    expect(stdout).not.toMatch(/(?!\n)\p{Cc}/u);
    if (format === "csv") expect(stdout).toContain(`"'=1+1"`);
  }
});

test("npm start decomposes the example, or a file relative to where it was typed", () => {
  const script = fileURLToPath(new URL("../../../scripts/start.js", import.meta.url));
  const start = (...words: string[]) =>
    execFileSync(process.execPath, [script, ...words], {
      env: { ...process.env, INIT_CWD: folder },
      encoding: "utf8",
      stdio: "pipe",
    });
  expect(start()).toMatch(/Ana–Bo[^$]*perfect matchings, total 1, exact/);
  expect(JSON.parse(start(save("own.txt", SQUARE), "--format", "json"))).toMatchObject({ total: "3" });
});
