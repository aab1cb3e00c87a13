import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { readInput } from "../src/index";
import { contents, faultOf } from "./helpers";

const EDGES = [
  ["a", "b", "0.5"],
  ["c", "d", "0.5"],
  ["a", "c", 2],
  ["b", "d", 2],
];
const BODY = "a,b,0.5\nc,d,0.5\na,c,2\nb,d,2\n";
const CSV = `source,target,weight\n${BODY}`;
const SPACED = BODY.replaceAll(",", " ");

describe("layouts", () => {
  test.each(
    Object.entries({
      spaces: SPACED,
      "tabs and spaces": "a b\t0.5\nc d\t0.5\na c\t2\nb d\t2\n",
      "aligned with tabs": "a\t\tb\t0.5\nc\td\t0.5\na\tc\t\t2\nb\td\t2\n",
      "no header": BODY,
      header: CSV,
      tabs: CSV.replaceAll(",", "\t"),
      bars: CSV.replaceAll(",", "|"),
      "semicolons and decimal commas": CSV.replaceAll(",", ";").replaceAll(".", ","),
      "spaces and decimal commas": SPACED.replaceAll(".", ","),
      "quoted decimal commas": CSV.replaceAll("0.5", '"0,5"'),
      "every cell quoted": CSV.replace(/[^,\n]+/g, '"$&"'),
      "spaces round quotes": CSV.replace(/[^,\n]+/g, ' "$&" '),
      "trailing separators": `${CSV.replaceAll("\n", ",,\n")},,,,\n`,
      "a declared separator": `sep=;\n${CSV.replaceAll(",", ";")}`,
      "comments of each kind": `# one, "odd\n% two\n// three\n${CSV.replace("2\n", "2 # four, five\n")}`,
      "a comment after an edge": SPACED.replaceAll("\n", " # seen, twice\n"),
      "a code fence": `\`\`\`csv\n${CSV}\`\`\`\n`,
      "a title": `Pairs from May to June 2024\n\n${CSV}`,
      "a title and no header": `Our pairs\n${SPACED}`,
      "a padded title": `Report,,\nExported,2024,\n,,\n${CSV}`,
      "an unknown header": `Von;Nach;Gewicht\n${BODY.replaceAll(",", ";")}`,
      "a short header": `u v w\n${SPACED}`,
      "a header in a comment": "# weight source target\n0.5 a b\n0.5 c d\n2 a c\n2 b d\n",
      "Gephi's columns": "Id,WEIGHT,Target,Type,Source\n0,0.5,b,U,a\n1,0.5,d,U,c\n2,2,c,U,a\n3,2,d,U,b\n",
      "an index from pandas": ",from,to,load\n0,a,b,0.5\n1,c,d,0.5\n2,a,c,2\n3,b,d,2\n",
      "row numbers from R": '"from" "to" "weight"\n"1" "a" "b" 0.5\n"2" "c" "d" 0.5\n"3" "a" "c" 2\n"4" "b" "d" 2\n',
      "NetworkX's dictionaries": SPACED.replace(/[\d.]+/g, "{'colour': 'red', 'weight': $&}"),
      "a line of counts": `4 4\n${SPACED}`,
      "mixed line ends": "a b 0.5\rc d 0.5\r\n\n  \na c 2\nb d 2",
    }),
  )("%s", async (_, text) => {
    expect(await contents(text)).toEqual(EDGES);
  });

  test("columns chosen by heading or by number", async () => {
    const text = "n,x,who,whom\n7,0.5,a,b\n7,0.5,c,d\n7,2,a,c\n7,2,b,d\n";
    expect(await contents(text, { columns: ["Who", "whom", "x"] })).toEqual(EDGES);
    expect(await contents(text, { columns: ["3", "4", "2"] })).toEqual(EDGES);
  });

  test("two columns are edges of weight 1, and a note says so", async () => {
    const input = await readInput("Team 1,Team 2\nTeam 3,Team 4\n");
    expect(input).toMatchObject({
      vertices: ["Team 1", "Team 2", "Team 3", "Team 4"],
      notes: [expect.stringMatching(/weighs 1/)],
    });
  });

  test("vertices called u and v are no header", async () => {
    expect(await contents("u v\nv w\nw x\n")).toHaveLength(3);
    expect(await contents("u v 1\nw x 1\n")).toHaveLength(2);
    expect(await contents("from to 1\nw x 1\n")).toHaveLength(2);
  });

  test("a first line that may be a title or a header is pointed out", async () => {
    expect((await readInput(`Weekly pairs 2024\n${SPACED}`)).notes.join()).toMatch(/^line 1: read as an edge/);
    expect((await readInput("left,right\n1,2\n")).notes.join()).toMatch(/line 1: read as an edge/);
    expect((await readInput("Ana Bo 1\nCy Di 1\n")).notes).toEqual([]);
  });

  test("an edge that is skipped as a comment is pointed out", async () => {
    expect((await readInput("a,b,1\n#1,#2,1\n")).notes).toEqual([
      expect.stringMatching(/^line 2: skipped as a comment/),
    ]);
    expect(await contents('a,b,1\n"#1",#2,1\n')).toHaveLength(2);
  });
});

describe("labels", () => {
  test.each(["007", "1e3", "Zoë", "Ana María", "__proto__", "=1+1", "Room #4", "Doe, J.", 'a "b"', "two\n# lines"])(
    "%j stays as it is",
    async (label) => {
      const cell = /[,"\n]/.test(label) ? `"${label.replaceAll('"', '""')}"` : label;
      expect(await contents(`7,${cell},1\n${cell},x,2\n`)).toEqual([
        ["7", label, 1],
        [label, "x", 2],
      ]);
    },
  );

  test("labels may hold another separator", async () => {
    expect(await contents("(0,1) (0,2) 1\n")).toEqual([["(0,1)", "(0,2)", 1]]);
    expect(await contents("Doe, J\tRoe, A\t1\n")).toEqual([["Doe, J", "Roe, A", 1]]);
    expect(await contents('"Ana María" Bo 1\n')).toEqual([["Ana María", "Bo", 1]]);
  });

  test("an accent stored apart names the same vertex", async () => {
    expect(await readInput("Zoë,a,1\nZoe\u0308,b,1\n")).toMatchObject({ vertices: ["Zoë", "a", "b"] });
  });
});

test("an attribute dictionary has its weight under a usual name, or a note says it has none", async () => {
  expect(await readInput("a b {'colour': 'red', 'capacity': 3}\nc d {'length': 2}\n")).toMatchObject({
    edges: [
      ["a", "b", 3],
      ["c", "d", 1],
    ],
    notes: [expect.stringContaining("no weight is given for 1 edge")],
  });
});

describe("encodings", () => {
  const text = "Zoë,Œuvre – 1,1\n";
  const windows = Buffer.from("Zo\xeb,\x8cuvre \x96 1,1\n", "latin1");
  test.each(
    Object.entries({
      "UTF-8 with a mark": Buffer.from(`\ufeff${text}`),
      "UTF-16 with a mark": Buffer.from(`\ufeff${text}`, "utf16le"),
      "big-endian UTF-16": Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
      "Windows-1252": windows,
      "both at once": Buffer.concat([Buffer.from("Zoë"), windows.subarray(3)]),
      gzip: gzipSync(text),
    }),
  )("%s", async (_, bytes) => {
    expect(await contents(bytes)).toEqual([["Zoë", "Œuvre – 1", 1]]);
  });

  test("UTF-16 with no mark", async () => {
    expect(await contents(Buffer.from(CSV, "utf16le"))).toEqual(EDGES);
  });
});

describe("numbers", () => {
  test.each([
    ["12", 12],
    ["+007", 7],
    ["−3", -3],
    ["9007199254740993", "9007199254740993"],
    ["0.250000", "0.250000"],
    ["3.2000000000001000000001", "3.2000000000001000000001"],
    [".5", "0.5"],
    ["1.5E-03", "1.5e-3"],
    ["1.0D+02", "1.0e2"],
    ["1/3", "1/3"],
    ["2 / 6", "2/6"],
    ["12.5%", "0.125"],
    ["5 %", "0.05"],
    ["150%", "1.50"],
    ["33,3%", "0.333"],
    ["1,234.5", "1234.5"],
    ["1.234,5", "1234.5"],
    ["1\u00a0234,5", "1234.5"],
    ["1,234,567", 1234567],
    ["0,125", "0.125"],
    ["1,250", "1.250"],
    ["１２", 12],
  ])("%s is %j", async (cell, weight) => {
    expect(await contents(`a;b;${cell}`)).toEqual([["a", "b", weight]]);
  });

  test.each(["1 1/2", "1½", "10²", "0x10", "1_000", "1,2,3", "1..2", "-", "1e", "$5 kg"])(
    "%s is no number",
    async (cell) => {
      expect(await faultOf(readInput(`source;target;weight\na;b;${cell}`))).toMatchObject({
        code: "bad-number",
        places: [{ line: 2 }],
      });
    },
  );

  test("other cells settle what 1,250 means, and otherwise the user must", async () => {
    const weightBeside = async (other: string, decimal?: "point") =>
      (await contents(`a\tb\t1,250\nc\td\t${other}`, { decimal }))[0][2];
    expect(await weightBeside("0,5")).toBe("1.250");
    expect(await weightBeside("0.5")).toBe(1250);
    expect(await weightBeside("7", "point")).toBe(1250);
    expect((await faultOf(weightBeside("7"))).message).toMatch(/line 1: "1,250" could be 1.250 or 1250.*--decimal/);
  });
});

test.each([
  ["a b 1\nc d\ne f 1\n", /^line 2: the weight is missing/],
  ["a b 1\nc d 1\nTotal 2\n", /^line 3: the weight is missing/],
  ["a b {'cost': 1, 'capacity': 2}\n", /^line 1: the weight could be "cost" or "capacity"/],
  ["a b\nc d 1\n", /^line 1: the row has 2 cells/],
  ["a b oops\nc d 1\n", /^line 1: "oops" is not a number/],
  ["Ana Bo NaN\nCy Di 1\n", /^line 1: "NaN" is not a finite number/],
  ["1 2 x\n3 4 1\n", /^line 1: "x" is not a number/],
  ["a b 1\nc d 1/0\n", /^line 2: "1\/0" divides by zero/],
  ["a b 1\nAna María Bo 1\nc d 1\n", /^line 2: the row has 4 cells.*quotes/],
  ["source,target,weight\na,b,0,5\n", /^line 2: the row has 4 cells/],
  ['"x\ny",b,1\n# note\n\nc,d,-inf\n', /^line 5: "-inf"/],
  ['a,b,1\n"c,d,1\ne,f,1\n', /^line 2: a quote is opened/],
  ["a b 1 2020\nc d 1 2021\n", /^line 1: the row has 4 cells.*--columns/],
  ["source,target,x,y\na,b,1,2\n", /^line 1: the weights could be "x" or "y"/],
  ["a,b,1\nsource,target,weight\nb,a,1\n", /^line 1: an edge stands above the header/],
  ["source,target,weight\n", /^line 1: there are no edges/],
  ["6 9\n1 2 1\n3 4 1\n", /^line 1: this header declares 9 edges, and the file ends after 2/],
  ["a,,b,1\nc,,d,1\ne,x,f,1\n", /^line 1 and line 3: column 2 is empty/],
  ["hello\n", /^line 1: the row has 1 cell/],
  ["# nothing\n", /only comments/],
  [" \n", /empty/],
  ['<?xml version="1.0"?>\n<graphml>', /XML/],
  [Buffer.from("PK\x03\x04…"), /spreadsheet; .* save the sheet as CSV/],
  [gzipSync(CSV).subarray(0, 30), /gzip data is cut short/],
])("%j is refused with %s", async (source, message) => {
  expect((await faultOf(readInput(source))).message).toMatch(message);
});
