import { describe, expect, test } from "vitest";
import { SQUARE, TRIANGLES, workspace } from "./run";

const { save, bvn, json } = workspace();

const STORED = JSON.stringify({
  version: 1,
  kind: "graph",
  total: "3",
  exact: true,
  error: 0,
  terms: [
    {
      coefficient: "2",
      matching: [
        ["a", "c"],
        ["b", "d"],
      ],
    },
    {
      coefficient: "1",
      matching: [
        ["a", "b"],
        ["c", "d"],
      ],
    },
  ],
});

describe.concurrent("commands", () => {
  test("check", async () => {
    expect(await json("check", SQUARE)).toEqual({ version: 1, decomposable: true, total: "3", exact: true });
    expect(await bvn("check", TRIANGLES)).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^Not decomposable: .*odd/),
    });
  });

  test("verify finds a changed coefficient", async () => {
    const outcome = await bvn(`verify - ${save("wrong.json", STORED.replace('"2"', '"3/2"'))}`, SQUARE);
    expect(outcome).toMatchObject({ status: 1, stdout: expect.stringMatching(/^Not valid/) });
  });

  test("verify matches numbers in a result to the text of a file", async () => {
    const numbered = (text: string) => text.replace(/"?\b([a-d])\b"?/g, (_, letter) => String("abcd".indexOf(letter)));
    expect(await json(`verify - ${save("numbers.json", numbered(STORED))}`, numbered(SQUARE))).toMatchObject({
      valid: true,
    });
  });

  test("sample draws in proportion, and a reported seed repeats the draw", async () => {
    const first = await bvn("sample -n 3000 -f json", STORED);
    const { seed, samples } = JSON.parse(first.stdout);
    expect(first.stderr).toContain(`--seed ${seed}`);
    expect((await json(`sample -n 3000 --seed ${seed}`, STORED)).samples).toEqual(samples);
    const rows = (await bvn("sample -n 3000 --seed 1 -f csv", STORED)).stdout;
    expect(Math.abs((rows.match(/,1,a,c/g)?.length ?? 0) - 2000)).toBeLessThan(100);
  });

  test("match tells heaviest from lightest perfect, and gives a barrier", async () => {
    const graph = "0 5 21\n1 4 5\n1 5 34\n1 6 46\n2 7 42\n2 6 10\n3 6 36\n3 7 37\n";
    expect((await bvn("match", graph)).stdout).toMatch(/3 pairs on 6 of 8 vertices, weight 112/);
    expect(await json("match --objective lightest", graph)).toMatchObject({ weight: "73" });
    expect(await json("match --objective bottleneck", "0 1 1\n0 2 1\n0 3 1\n")).toMatchObject({
      refusal: { barrier: ["0"] },
    });
  });

  test("oddcut", async () => {
    const { value, side } = await json("oddcut", `${TRIANGLES}a x 1/2\n`);
    expect([value, side.length]).toEqual(["1/2", 3]);
    expect(await json("oddcut --terminals 1,2", "[[1,2,5],[2,3,1]]")).toMatchObject({ value: "5" });
  });

  test("generate repeats itself, and what it makes decomposes", async () => {
    const text = (await bvn("generate tight 30 6 --seed 2")).stdout;
    expect(await json("generate tight 30 6 --seed 2")).toEqual(
      text
        .trim()
        .split("\n")
        .map((line) => line.split(" ").map(Number)),
    );
    expect((await bvn("generate tight 30 6 --seed 3")).stdout).not.toBe(text);
    expect(await json("decompose --strategy sparse --effort 0.1 --seed 4", text)).toMatchObject({ exact: true });
  });

  test("help has examples", async () => {
    expect(await bvn("decompose --help")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("Examples:\n  bvn decompose"),
    });
  });

  test.each([
    ["decompose missing.csv", /missing.csv: .*no such file/],
    ["decompose --stratgey any", /Did you mean --strategy/],
    ["decompose --tolerance 2", /--tolerance.*from 0/],
    ["decompose --scale", /need a matrix.*--as symmetric/],
    ["generate planted 4000000000 3", /limit/],
    ["split", /no command "split"/],
  ])("%s is wrong usage", async (words, message) => {
    expect(await bvn(words, SQUARE)).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
  });
});
