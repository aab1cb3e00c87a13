import { readFileSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import { describe, expect, test } from "vitest";
import { SQUARE, workspace } from "./run";

const { folder, save, bvn, json } = workspace();
const schema = JSON.parse(
  readFileSync(new URL("../../../packages/formats/result.schema.json", import.meta.url), "utf8"),
);
const fitsSchema = new Ajv({ strict: false }).compile(schema);

const PLACES = save("places.csv", "student,district,Lab,Clinic\nAl,N,.5,.5\nBea,N,.5,.5\nCy,S,.25,.75\nDi,S,.75,.25\n");
const DISTRICTS = save("districts.csv", "name,district\nDi,S\nCy,S\nBea,N\nAl,N\n");
const TRIO = save("trio.csv", "Ana,Bo,0.5\nBo,Cy,0.5\nAna,Cy,0.25\n");
const MATRIX = save("matrix.csv", "5,3,2,0\n0,5,3,2\n2,0,5,3\n3,2,0,5\n");
const TRAFFIC = save("traffic.csv", "sender,receiver,load\na,b,4\nb,a,1.5\nb,c,2\n");

describe.concurrent("what is stored fits the schema and verifies", () => {
  test.each([
    ["decompose", PLACES, "--row-groups district"],
    ["decompose", PLACES, `--row-groups ${DISTRICTS}`],
    ["decompose", TRAFFIC, "--partial"],
    ["decompose", TRAFFIC, "--partial --undirected"],
    ["draw", PLACES, "--row-groups district"],
    ["draw", PLACES, "--partial"],
    ["draw", TRIO, "--partial"],
    ["draw", MATRIX, "--seed x"],
    ["draw", MATRIX, "--scale"],
    ["draw", TRAFFIC, "--total 8"],
    ["schedule", TRAFFIC, "--delay 0.25"],
    ["schedule", TRAFFIC, "--undirected --whole"],
    ["schedule", TRIO, "--delay 1/3"],
  ])("%s %s %s", async (command, file, flags) => {
    const result = await json(`${command} ${file} ${flags}`);
    expect(fitsSchema(result) ? [] : fitsSchema.errors).toEqual([]);
    expect(await bvn(`verify ${file} -`, JSON.stringify(result))).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^Valid/),
    });
  });
});

describe.concurrent("draw", () => {
  test("says who is left out, and that weights are not chances", async () => {
    const { stdout } = await bvn(`draw ${TRIO} --partial --seed 1`);
    expect(stdout).toMatch(
      /^\w+ – \w+\n\nLeft out: \w+\.\n.*total is 1.25, so a pair of weight 0.5 is drawn 40% of the time/,
    );
  });

  test("prints a secure seed that repeats it", async () => {
    const first = await bvn(`draw ${PLACES}`);
    const [, seed] = /--seed ([0-9a-f]{32})\n/.exec(first.stderr) ?? [];
    expect((await bvn(`draw ${PLACES} --seed ${seed}`)).stdout).toBe(first.stdout);
  });

  test("takes a stored result, and is checked against it or against its input", async () => {
    await bvn(`decompose ${TRIO} --partial -o published.json`);
    const record = JSON.stringify(await json("draw published.json --seed beacon"));
    for (const file of ["published.json", TRIO]) expect((await bvn(`verify ${file} -`, record)).status).toBe(0);
    await bvn("decompose -o other.json", SQUARE);
    expect((await bvn("verify other.json -", record)).stdout).toMatch(/other terms/);
  });

  test.each([
    [PLACES, (record) => record.cells[0].splice(1, 1, 1 - record.cells[0][1]), /another outcome/],
    [PLACES, (record) => record.rowNames.reverse(), /names/],
    [PLACES, (record) => Object.assign(record, { digest: "0" }), /digest/],
    [TRIO, (record) => Object.assign(record, { matching: [] }), /outcome/],
    [TRIO, (record) => Object.assign(record, { leftOut: [] }), /outcome/],
    [TRIO, (record) => Object.assign(record, { term: 9 }), /gives term/],
  ])("a changed record is not valid: %#", async (file, change, message) => {
    const record = await json(`draw ${file} --seed s${file === TRIO ? " --partial" : ""}`);
    change(record);
    expect(await bvn(`verify ${file} -`, JSON.stringify(record))).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(message),
    });
  });
});

describe.concurrent("other jobs", () => {
  test("sample and check take an allocation", async () => {
    const stored = JSON.stringify(await json(`decompose ${PLACES}`));
    expect((await bvn("sample --seed 1", stored)).stdout).toMatch(/^Draw 1: term \d\n {2}Al → \w+\n/);
    expect((await bvn(`check ${PLACES}`)).stdout).toBe("Decomposable: a 4×2 table, with total 1.\n");
  });

  test("a schedule's CSV has a row for each pair in each slot", async () => {
    const { slots } = await json(`schedule ${TRAFFIC}`);
    const lines = (await bvn(`schedule ${TRAFFIC} -f csv`)).stdout.trim().split("\n");
    expect(lines).toHaveLength(1 + slots.flatMap(({ pairs }) => pairs).length);
  });

  test("a negative demand or delay names its place", async () => {
    expect(await bvn("schedule", "a b 1\nc d -2\n")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/line 2: .*negative/),
    });
    expect(await bvn("schedule --delay -1", SQUARE)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/delay must be/),
    });
  });

  test("thousands of unlike denominators are refused, and both remedies work", async () => {
    const primes = [];
    for (let number = 2; primes.length < 2400; number++)
      if (primes.every((prime) => number % prime)) primes.push(number);
    const path = (weightOf) => primes.map((prime, at) => `v${at} v${at + 1} ${weightOf(prime)}\n`).join("");
    const fractions = path((prime) => `1/${prime}`);
    for (const command of ["decompose --partial", "schedule"]) {
      expect(await bvn(command, fractions)).toMatchObject({
        status: 2,
        stderr: expect.stringMatching(/2,400 different denominators/),
      });
    }
    expect((await json("decompose --partial --max-terms 1", fractions)).terms).toHaveLength(1);
    expect(
      (
        await bvn(
          "schedule",
          path((prime) => (1 / prime).toFixed(5)),
        )
      ).status,
    ).toBe(0);
  });

  test("each flag that an ambiguous file names settles it", async () => {
    for (const text of ["12,7,9\n8,15,6\n11,5,14\n", "Ana,5,3\nBo,2,6\n", "E,M,L,N\n5,1,2,3\n7,1,1,1\n9,2,2,2\n"]) {
      const choices = [...(await bvn("match", text)).stderr.matchAll(/(?:pass|or) (--.*?) for/g)].map(
        ([, flags]) => flags,
      );
      const weights = await Promise.all(choices.map(async (flags) => (await json(`match ${flags}`, text)).weight));
      expect(new Set(weights.filter(Boolean)).size).toBe(2);
    }
  });

  test("a contributor's strategy is loaded from its file", async () => {
    save(
      "mine.mjs",
      'export default { name: "mine", createChooser: (rest) => () => rest.perfectMatching(rest.support) };',
    );
    save("broken.mjs", 'export const broken = { name: "broken", createChooser: () => () => null };');
    expect(await json("decompose --strategy ./mine.mjs", SQUARE)).toMatchObject({ exact: true });
    expect(await bvn("decompose -s broken.mjs", SQUARE)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/"broken".*no matching/),
    });
    expect((await bvn(["decompose", "-s", join(folder, "none.mjs")], SQUARE)).stderr).toMatch(/no such file/);
  });

  test("what JSON.stringify makes of a result opens", async () => {
    const { decompose } = await import("@bvn/decompose");
    const stored = JSON.stringify(
      decompose(
        SQUARE.trim()
          .split("\n")
          .map((line) => line.split(" ")),
      ),
    );
    expect((await bvn(`verify ${save("square.txt", SQUARE)} -`, stored)).status).toBe(0);
    expect((await bvn("sample --seed 1", stored)).stdout).toMatch(/^Draw 1/);
  });
});
