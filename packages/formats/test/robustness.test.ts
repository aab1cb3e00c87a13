import { gzipSync } from "node:zlib";
import { Rational } from "@bvn/rational";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { FormatError, LIMITS, type ReadOptions, readInput, readResult } from "../src/index";
import { contents, faultOf } from "./helpers";

describe("limits", () => {
  const market = "%%MatrixMarket matrix coordinate real general\n";
  const unlikeFractions = Array.from({ length: 1000 }, (_, at) => `a${at} b${at} 1/${10n ** 30n + BigInt(at)}`);

  test.each([
    ["an exponent", () => "a b 1e999999999", /^line 1: .*exponent/],
    ["an exponent in JSON", () => '[["a","b",1e-999999999]]', /exponent/],
    ["digits", () => `a b ${"9".repeat(1_000_000)}`, /2,000 digits/],
    ["a common denominator", () => unlikeFractions.join("\n"), /common denominator/],
    ["declared rows", () => `${market}4000000000 4000000000 1\n`, /^line 2: .*4,000,000,000 rows/],
    ["declared entries", () => `${market}9 9 4000000000\n`, /4,000,000,000 entries/],
    ["a declared array", () => `${market.replace("coordinate", "array")}100000 100000\n`, /entries/],
    ["columns", () => "1 ".repeat(200_000), /^line 1: .*100,000 columns/],
    ["quotes", () => `a b 1\n"${'""'.repeat(6_000_000)}" b 1`, /quoted cell is too long/],
    ["nesting", () => "[".repeat(1_000_000), /100 nested brackets/],
    ["rows", () => "a b\n".repeat(LIMITS.edges + 100), /10,000,000 rows/],
    ["unpacked size", () => Buffer.concat(Array(300).fill(gzipSync(Buffer.alloc(2 ** 20)))), /unpacks to more than/],
  ])("%s", async (_, source, message) => {
    expect(await faultOf(readInput(source()))).toMatchObject({
      code: "limit",
      message: expect.stringMatching(message),
    });
  });
});

const SAMPLES = [
  'source,target,weight\nAna,Bo,1/2\n# note\n"Cy, J",Di,50%\n',
  "4 2\na b 1e-3\nc d {'weight': 2}\n",
  ";a;b\na;0,5;0,5\nb;;1\n",
  ",0,1\n0,1,2\n1,2,1\n",
  "1 2 3\n2 3 1\n3 1 2\n",
  "%%MatrixMarket matrix coordinate real symmetric\n2 2 2\n1 1 .5\n2 1 .5\n",
  "%%MatrixMarket matrix array real general\n2 2\n1\n0\n0\n1\n",
  '{"nodes":[{"id":1},{"id":2}],"links":[{"source":1,"target":2,"weight":0.5}]}',
  "[[0.5,0.5],[0.5,0.5]]",
  '{"version":1,"kind":"graph","total":"1","exact":true,"error":0,"terms":[{"coefficient":"1","matching":[["a",2]]}]}',
];
const token = fc.constantFrom(
  ...' \t\n\r,;|"#%/{}[]:.-e019a\0é'.split(""),
  "",
  "NaN",
  "null",
  "source",
  "target",
  "u",
  "v",
  "Total",
);
const mutated = fc
  .tuple(fc.constantFrom(...SAMPLES), fc.array(fc.tuple(fc.nat(), fc.nat(6), token), { maxLength: 4 }))
  .map(([sample, edits]) =>
    edits.reduce((text, [place, removed, added]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + added + text.slice(at + removed);
    }, sample),
  );
const soup = fc.array(token, { maxLength: 40, size: "max" }).map((tokens) => tokens.join(""));
const text = fc.oneof(mutated, mutated, soup);
const bytes = fc.oneof(
  { weight: 10, arbitrary: text.map((each) => Buffer.from(each)) },
  fc.uint8Array({ maxLength: 200 }),
  fc.tuple(text, fc.nat(200)).map(([each, length]) => Buffer.from(`\ufeff${each}`, "utf16le").subarray(0, length)),
  fc.tuple(text, fc.nat(200)).map(([each, length]) => gzipSync(each).subarray(0, length)),
);
const options: fc.Arbitrary<ReadOptions> = fc.record(
  {
    as: fc.constantFrom("graph", "symmetric", "permutation"),
    name: fc.constantFrom("a.csv", "a.tsv", "a.edges", "a.json"),
    columns: fc.constantFrom(undefined, undefined, ["1", "2"], ["source", "target", "weight"]),
  },
  { requiredKeys: [] },
);

function expectTyped(error: unknown) {
  if (!(error instanceof FormatError)) throw error;
  expect(error.message).not.toMatch(/\p{Cc}|line (?:undefined|NaN|0)/u);
}

test("any bytes give a sound input or a typed error", async () => {
  let read = 0;
  const property = fc.asyncProperty(bytes, options, async (source, given) => {
    const input = await readInput(source, given).catch(expectTyped);
    if (!input) return;
    read++;
    const items = input.kind === "graph" ? input.edges : input.entries;
    items.forEach(([first, second, weight], position) => {
      expect(Rational.from(weight).denominator).toBeGreaterThan(0n);
      expect(input.placeOf(position).line).toBeGreaterThanOrEqual(1);
      if (input.kind === "graph") expect(input.vertices).toEqual(expect.arrayContaining([first, second]));
      else expect(Math.max(Number(first), Number(second))).toBeLessThan(input.order);
    });
  });
  await fc.assert(property, { numRuns: 4000 });
  expect(read).toBeGreaterThan(400);
});

test("any bytes give a result or a typed error", async () => {
  const property = fc.asyncProperty(bytes, async (source) => {
    const result = await readResult(source).catch(expectTyped);
    if (result) expect(result.terms.every(({ coefficient }) => coefficient instanceof Rational)).toBe(true);
  });
  await fc.assert(property, { numRuns: 2000 });
});

test("any edges come back from any dialect of CSV", async () => {
  const label = fc
    .string({ unit: fc.constantFrom(...'ab01 ,;\t|"#%\né='), minLength: 1, maxLength: 6 })
    .filter((each) => each === each.trim());
  const edges = fc.array(fc.tuple(label, label, fc.nat()), { minLength: 1 });
  const property = fc.asyncProperty(
    edges,
    fc.constantFrom(...",;\t"),
    fc.constantFrom("\n", "\r\n"),
    async (rows, separator, end) => {
      const cell = (value: unknown) => (/^\w+$/.test(`${value}`) ? value : `"${`${value}`.replaceAll('"', '""')}"`);
      const saved = [["source", "target", "weight"], ...rows].map((row) => row.map(cell).join(separator)).join(end);
      expect(await contents(saved)).toEqual(rows);
    },
  );
  await fc.assert(property, { numRuns: 500 });
});
