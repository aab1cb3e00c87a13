import { gzipSync } from "node:zlib";
import { InputError } from "@bvn/graph";
import { Rational } from "@bvn/rational";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  explainRefusal,
  formatAmount,
  formatLabel,
  locateError,
  pairsOf,
  type Result,
  readInput,
  readResult,
  type WriteOptions,
  writeRefusal,
  writeResult,
} from "../src/index";
import { faultOf } from "./helpers";

const written = (result: Result, options?: WriteOptions) => [...writeResult(result, options)].join("");
const EXACT = { total: Rational.ONE, exact: true, error: 0 };
const GRAPH: Result = {
  kind: "graph",
  ...EXACT,
  lowerBound: 2,
  shortest: true,
  terms: [
    {
      coefficient: Rational.of(1, 3),
      matching: [
        ["=1+1", "b"],
        ["Doe, J", "\x1b[2J"],
      ],
    },
    {
      coefficient: Rational.of(2, 3),
      matching: [
        ["=1+1", "Doe, J"],
        ["b", "\x1b[2J"],
      ],
    },
  ],
};
const SWAP: Result = { kind: "symmetric", ...EXACT, terms: [{ coefficient: Rational.ONE, permutation: [1, 0, 2] }] };

describe("writing", () => {
  test("a table, largest first, with a summary", () => {
    expect(written(GRAPH).split("\n")).toEqual([
      "term  coefficient   share  matching",
      '   1          2/3  66.67%  =1+1–"Doe, J", b–"\\u001b[2J"',
      '   2          1/3  33.33%  =1+1–b, "Doe, J"–"\\u001b[2J"',
      "",
      "2 perfect matchings, total 1, exact.",
      "This is the shortest possible: no decomposition has fewer terms.",
      "",
    ]);
  });

  test("only a terminal cuts a long term short, and says so", () => {
    const matching = Array.from({ length: 500 }, (_, at): [number, number] => [2 * at, 2 * at + 1]);
    const result: Result = { kind: "graph", ...EXACT, terms: [{ coefficient: Rational.ONE, matching }] };
    expect(written(result)).toContain("998–999");
    const shown = written(result, { width: 80 });
    expect(shown).toMatch(/… and 4\d\d more[^$]*cut short/);
    expect(Math.max(...shown.split("\n").map((line) => line.length))).toBeLessThanOrEqual(80);
  });

  test("CSV", () => {
    expect(written(GRAPH, { format: "csv" }).split("\n").slice(0, 3)).toEqual([
      "term,coefficient,numerator,denominator,source,target",
      `1,0.6666666666666666,2,3,"'=1+1","Doe, J"`,
      "1,0.6666666666666666,2,3,b,\\u001b[2J",
    ]);
  });

  test("a coefficient beyond the range of a double is not lost in CSV", () => {
    const terms = [{ coefficient: Rational.from("25e-500"), permutation: [0] }];
    const [, decimal] = written({ kind: "permutation", ...EXACT, terms }, { format: "csv" })
      .split("\n")[1]
      .split(",");
    expect(Rational.from(decimal).equals("25e-500")).toBe(true);
  });

  test("pairs of a matrix go by name, and a swap stands once", async () => {
    expect(pairsOf(SWAP, SWAP.terms[0])).toEqual([
      [1, 2],
      [3, 3],
    ]);
    const names = { rowNames: ["a", "b", "c"], columnNames: ["x", "y", "z"] };
    expect(pairsOf({ ...SWAP, ...names }, SWAP.terms[0])).toEqual([
      ["a", "y"],
      ["b", "x"],
      ["c", "z"],
    ]);
    const input = await readInput(",x,y,z\na,0,1,0\nb,1,0,0\nc,0,0,1\n");
    expect(JSON.parse(written(SWAP, { format: "json", input }))).toMatchObject(names);
  });

  test("amounts are decimals only if the input's are, and nothing is lost", async () => {
    const [decimals, fractions] = [await readInput("a b 0.25"), await readInput("a b 1/4")];
    const amounts = ["-5/4", "100", "0", "1/3"].map((text) => Rational.from(text));
    expect(amounts.map((amount) => formatAmount(amount, decimals))).toEqual(["-1.25", "100", "0", "1/3"]);
    expect(formatAmount(amounts[0], fractions)).toBe("-5/4");
  });

  test("no label acts on a terminal or a spreadsheet", () => {
    const label = fc.string({ unit: fc.constantFrom(..."a =+-@,;\"'\t\r\n\x1b\x7f\x9b\u202e\u2028") });
    fc.assert(
      fc.property(label, (text) => {
        for (const format of ["text", "csv", "json"] as const) {
          expect(formatLabel(text, format)).not.toMatch(/[\p{Cc}\u202e\u2028]/u);
        }
        expect(formatLabel(text, "csv")).not.toMatch(/^"?\s*[=+\-@]/);
        expect(JSON.parse(formatLabel(text, "json"))).toBe(text);
      }),
    );
  });
});

describe("reading back", () => {
  const MINIMAL = `{ "version": 1, "kind": "graph", "total": "3", "exact": true, "error": 0,
    "terms": [{ "coefficient": "1/2", "matching": [["a", "b"], ["c", "d"]] }] }`;

  test("whatever the labels", async () => {
    const label = fc.oneof(fc.string({ unit: "binary" }), fc.constantFrom('"terms":[', "\\", "]},"), fc.integer());
    await fc.assert(
      fc.asyncProperty(fc.array(fc.tuple(label, label)), async (matching) => {
        const result: Result = {
          kind: "graph",
          partial: true,
          ...EXACT,
          terms: [{ coefficient: Rational.ONE, matching }],
        };
        expect(await readResult(written(result, { format: "json" }))).toEqual(result);
      }),
    );
  });

  test("a result that an editor saved in Windows-1252", async () => {
    const { terms } = await readResult(Buffer.from(MINIMAL.replace('"b"', '"Zoë"'), "latin1"));
    expect(JSON.stringify(terms)).toContain("Zoë");
  });

  test("a scaled matrix with names", async () => {
    const result: Result = {
      ...SWAP,
      abs: true,
      scaling: { rows: [0.1, 2, 3], columns: [0.1, 2, 3] },
      rowNames: ["a", "b", "c"],
    };
    expect(await readResult(written(result, { format: "json" }))).toEqual(result);
  });

  test.each([
    ["as it is", MINIMAL],
    ["gzipped", gzipSync(MINIMAL)],
    ["with a byte-order mark", Buffer.from(`\ufeff${MINIMAL}`)],
    ["in UTF-16", Buffer.from(`\ufeff${MINIMAL}`, "utf16le")],
    [
      "with unknown fields",
      MINIMAL.replace('"terms"', '"later": {"terms": [1]}, "name": "terms", "list": [2], "terms"'),
    ],
  ])("the minimal form of version 1, %s", async (_, source) => {
    const terms = [
      {
        coefficient: Rational.of(1, 2),
        matching: [
          ["a", "b"],
          ["c", "d"],
        ],
      },
    ];
    expect(await readResult(source)).toEqual({ kind: "graph", total: Rational.from(3), exact: true, error: 0, terms });
  });

  test.each([
    [MINIMAL.slice(0, -9), /^line 2: the JSON ends early/],
    [MINIMAL.replace('"1/2"', "0.5"), /^line 2 \(term 1\): "coefficient" must be a string/],
    [MINIMAL.replace("1/2", "1e999999999"), /exponent/],
    [MINIMAL.replace('"b"', "null"), /"matching" must be a list of pairs/],
    [MINIMAL.replace('"version": 1', '"version": 2'), /upgrade/],
    [writeRefusal({ code: "odd-cut", message: "no" }), /holds a refusal/],
    ["a b 1", /not a result/],
  ])("%j is refused with %s", async (text, message) => {
    expect((await faultOf(readResult(text))).message).toMatch(message);
  });
});

describe("explaining", () => {
  test("positions become lines", async () => {
    const input = await readInput("# pairs\na b 1\n\nc d 1\na b 2\n");
    const { message } = locateError(new InputError("duplicate", "a pair stands twice", [0, 2]), input);
    expect(message).toMatch(/^line 2 and line 5: a pair stands twice; .*--duplicates sum/);
  });

  test("remedies become flags, and rows get their names", async () => {
    const input = await readInput(",a,b\na,1,2\nb,2,1\n");
    const remedies = [{ symmetric: false }, { abs: true, scale: true }, { maxTerms: 3 }];
    expect(explainRefusal({ code: "odd-cut", message: "no", side: [1], remedies }, input)).toBe(
      'no; row 2 is "b"; --as permutation will work; or try --abs --scale or --max-terms 3',
    );
  });

  test("labels that look alike are pointed out", async () => {
    const explain = async (text: string) =>
      explainRefusal({ code: "odd-order", message: "odd", remedies: [] }, await readInput(text));
    expect(await explain("Zoë,Bo,1\nzoe.,Bo,1\n")).toBe('odd; note that "Zoë" and "zoe." are two vertices');
    expect(await explain("r1_12,Bo,1\nr11_2,Bo,1\n")).toBe("odd");
  });
});
