import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { workspace } from "./run";

const { save, bvn, json } = workspace();

describe.concurrent("every form of one graph gives the same terms", () => {
  const ROWS = [
    ["Ana María", "Zoë", 0.75],
    ["007", "__proto__", 0.75],
    ["Ana María", "007", 0.25],
    ["Zoë", "__proto__", 0.25],
  ];
  const TERMS = [
    { coefficient: "3/4", matching: ROWS.slice(0, 2).map((row) => row.slice(0, 2)) },
    { coefficient: "1/4", matching: ROWS.slice(2).map((row) => row.slice(0, 2)) },
  ];
  const body = ROWS.map((row) => `${row.join(",")}\n`).join("");
  const csv = `source,target,weight\n${body}`;
  const names = ["Ana María", "Zoë", "007", "__proto__"];
  const links = ROWS.map(([source, target, weight]) => ({ source, target, weight }));
  const nodes = names.map((id) => ({ id }));

  test.each(
    Object.entries({
      "spaces.txt": body.replaceAll(",", "  ").replaceAll("Ana María", '"Ana María"'),
      "no-header-cr.csv": body.replaceAll("\n", "\r"),
      "columns.CSV": `Id,WEIGHT,Target,Type,source\n${ROWS.map(([u, v, w], at) => `${at},${w},${v},x,${u}\n`).join("")}`,
      "bom-crlf-quoted.csv": `\ufeff${csv.replace(/[^,\n]+/g, '"$&"').replaceAll("\n", "\r\n")}`,
      "utf16.tsv": Buffer.from(`\ufeff${csv.replaceAll(",", "\t")}`, "utf16le"),
      "windows-semicolons.csv": Buffer.from(csv.replaceAll(",", ";").replaceAll(".", ","), "latin1"),
      "numbers.csv": csv.replace("0.75", "75%").replace("0.75", "3/4").replace("0.25", "2.5E-1"),
      "untidy.csv": `Our pairs\n\n# a comment\n${csv.replaceAll(",", " , ").replaceAll("\n", "\n,,\n")}`,
      "mixed-line-ends.tsv": body.replaceAll(",", "\t").replace("\n", "\r\n"),
      "big-endian.csv": Buffer.from(`\ufeff${csv}`, "utf16le").swap16(),
      "packed.CSV.GZ": gzipSync(csv),
      "triples.json": JSON.stringify(ROWS),
      "links.JSON": JSON.stringify({ directed: false, nodes, links }),
      "edges.json": JSON.stringify({ nodes, edges: links }),
      "graphology.json": JSON.stringify({
        nodes: names.map((key) => ({ key })),
        edges: links.map(({ source, target, weight }) => ({ source, target, attributes: { weight } })),
      }),
    }),
  )("%s", async (name, contents) => {
    expect((await json(`decompose ${save(name, contents)}`)).terms).toEqual(TERMS);
  });

  test("gzip on standard input", async () => {
    expect((await json("decompose -", gzipSync(csv))).terms).toEqual(TERMS);
  });
});

describe.concurrent("every form of one matrix gives the same terms", () => {
  const ROWS = [
    [0.75, 0.25, 0],
    [0, 0.75, 0.25],
    [0.25, 0, 0.75],
  ];
  const market = "%%MatrixMarket matrix";

  test.each(
    Object.entries({
      "plain.csv": ROWS.join("\n"),
      "empty-cells.csv": "0.75,0.25,\n,0.75,0.25\n0.25,,0.75\n",
      "named.csv": `,x,y,z\n${ROWS.map((row, at) => `${"abc"[at]},${row}`).join("\n")}`,
      "numpy.txt": ROWS.map((row) => row.map((value) => value.toExponential(18)).join(" ")).join("\n"),
      "rows.json": JSON.stringify(ROWS),
      "coordinate.MTX": `${market} coordinate real general\n3 3 6\n1 1 .75\n1 2 .25\n2 2 .75\n2 3 .25\n3 1 .25\n3 3 .75\n`,
      "array.mtx": `${market} array real general\n3 3\n${[0, 1, 2].flatMap((column) => ROWS.map((row) => row[column])).join("\n")}`,
    }),
  )("%s", async (name, contents) => {
    expect(await json(`decompose ${save(name, contents)}`)).toMatchObject({
      kind: "permutation",
      exact: true,
      terms: [
        { coefficient: "3/4", permutation: [0, 1, 2] },
        { coefficient: "1/4", permutation: [1, 2, 0] },
      ],
      ...(name === "named.csv" && { rowNames: ["a", "b", "c"], columnNames: ["x", "y", "z"] }),
    });
  });
});

test.concurrent.each([
  ["coordinate pattern symmetric", "2 2 1\n2 1\n", "1"],
  ["array integer symmetric", "2 2\n0\n7\n0\n", "7"],
])("Matrix Market's %s is mirrored", async (kind, body, coefficient) => {
  expect(await json("decompose", `%%MatrixMarket matrix ${kind}\n${body}`)).toMatchObject({
    kind: "symmetric",
    terms: [{ coefficient, permutation: [1, 0] }],
  });
});

describe.concurrent("three rows of three numbers", () => {
  test("are whichever is valid", async () => {
    expect(await json("decompose", "1 2 5\n3 4 5\n6 7 5\n")).toMatchObject({ kind: "graph" });
    expect(await json("decompose", "1 2 3\n3 1 2\n2 3 1\n")).toMatchObject({ kind: "permutation" });
  });

  test("need --as when both are", async () => {
    const both = "0 10 5\n6 4 5\n9 1 5\n";
    expect(await bvn("decompose", both)).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining("--as"),
    });
    expect(await json("decompose --as permutation", both)).toMatchObject({ total: "15" });
  });
});

test.concurrent("two rows of two decimals are a matrix, and no edges between 0.1 and 0.2", async () => {
  expect(await bvn("decompose", "0.1 0.2\n0.3 0.4\n")).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("--scale"),
  });
});

test.concurrent.each([
  ["nan.txt", "a b 1\n\nc d NaN\n", 'line 3: "NaN" is not a finite number'],
  ["twice.txt", "a b 1\nc d 1\na b 2\n", /line 1 and line 3: .*--duplicates sum/],
  ["short.mtx", "%%MatrixMarket matrix coordinate pattern general\n2 2 2\n1 1\n", /ends after 1 entry/],
  ["rows.mtx", "%%MatrixMarket matrix array real general\n4000000000 4000000000\n", /line 2: .*limit/],
  ["complex.mtx", "%%MatrixMarket matrix coordinate complex general\n1 1 1\n1 1 1 0\n", /line 1: .*complex/],
  ["skew.mtx", "%%MatrixMarket matrix coordinate real skew-symmetric\n2 2 1\n2 1 1\n", /line 1: .*skew/],
  ["deep.json", "[".repeat(1000), /line 1: .*limit/],
  ["huge.txt", "a b 1e999999999\n", /line 1: .*limit/],
])("%s is named with its line and cause, in one line", async (name, contents, cause) => {
  const { status, stdout, stderr } = await bvn(`decompose ${save(name, contents)} -f json`);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toMatch(new RegExp(`^(?:bvn: ${name}: read as .*\n)?bvn: ${name}: .*\n$`));
  expect(stderr).toMatch(cause);
});
