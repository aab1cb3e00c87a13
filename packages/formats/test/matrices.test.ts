import { describe, expect, test } from "vitest";
import { type InputFile, readInput } from "../src/index";
import { contents, faultOf } from "./helpers";

const ROWS = [
  [1, 2, 0, 4],
  [0, 1, 4, 2],
  [2, 4, 1, 0],
  [4, 0, 2, 1],
];
const LETTERS = ["a", "b", "c", "d"];
const DIGITS = ["0", "1", "2", "3"];
const lines = (rows: unknown[][], separator = ",") => rows.map((row) => `${row.join(separator)}\n`).join("");
const named = (names: string[]) => ROWS.map((row, at) => [names[at], ...row]);
const NAMED = [["", ...LETTERS], ...named(LETTERS)];

describe("dense", () => {
  test.each([
    ["commas", lines(ROWS)],
    ["spaces", lines(ROWS, "  ")],
    ["empty cells", lines(ROWS).replaceAll("0", "")],
    ["empty cells between tabs", lines(ROWS, "\t").replaceAll("0", "")],
    ["a title", `Traffic in 2024\n\n${lines(ROWS)}`],
    ["a title between spaces", `Traffic in 2024\n${lines(ROWS, " ")}`],
    ["JSON", JSON.stringify(ROWS)],
    ["JSON under a key", JSON.stringify({ rows: ROWS })],
    ["column names", lines([LETTERS, ...ROWS]), undefined, LETTERS],
    ["numbered columns", lines([DIGITS, ...ROWS]), undefined, DIGITS],
    ["row names", lines(named(LETTERS)), LETTERS],
    ["both", lines(NAMED), LETTERS, LETTERS],
    ["both, under a title", `Our matrix\n${lines([["from/to", ...LETTERS], ...named(LETTERS)])}`, LETTERS, LETTERS],
    ["both, with no corner", lines([LETTERS, ...named(LETTERS)], " "), LETTERS, LETTERS],
    ["both, as numbers", lines([["", ...DIGITS], ...named(DIGITS)]), DIGITS, DIGITS],
    ["both, unlike", lines([["", "t", "u", "v", "w"], ...named(LETTERS)]), LETTERS, ["t", "u", "v", "w"]],
    ["columns in reverse", lines(NAMED.map((row) => [...row].reverse())), LETTERS, LETTERS],
    [
      "totals",
      lines([...NAMED.map((row, at) => [...row, at ? 7 : "Total"]), ["Total", 7, 7, 7, 7, 28]]),
      LETTERS,
      LETTERS,
    ],
    [
      "totals, with unlike names",
      lines([["", "t", "u", "v", "w", "Total"], ...named(LETTERS).map((row) => [...row, 7]), ["Sum", 7, 7, 7, 7, 28]]),
      LETTERS,
      ["t", "u", "v", "w"],
    ],
    ["remarks", lines(NAMED.map((row, at) => [...row, at ? "fine" : "Notes"])), LETTERS, LETTERS],
    ["a row of units", lines([NAMED[0], ["", "kg", "kg", "kg", "kg"], ...NAMED.slice(1)]), LETTERS, LETTERS],
  ])("%s", async (_, text, rowNames = undefined, columnNames = undefined) => {
    expect(await contents(text)).toEqual({ rows: ROWS, rowNames, columnNames });
  });

  test("one row name that no column has is pointed out", async () => {
    const { notes } = await readInput(",Zoë,Bo,Di\nZoe,0,1,1\nBo,1,0,1\nDi,1,1,0\n");
    expect(notes).toEqual([expect.stringMatching(/no column has the name of the row "Zoe"/)]);
    expect((await readInput(",x,y,z\nZoe,0,1,1\nBo,1,0,1\nDi,1,1,0\n")).notes).toEqual([]);
  });

  test("numpy.savetxt keeps every digit", async () => {
    const [third, rest] = ["3.333333333333333148e-01", "6.666666666666666297e-01"];
    const { rows } = await contents(`# made by numpy\n${third} ${rest}\n${rest} ${third}\n`);
    expect(rows[0]).toEqual(["3.333333333333333148e-1", "6.666666666666666297e-1"]);
  });

  test.each([
    ["1,2,3,4\n1,2,3\n1,2,3,4\n1,2,3,4\n", /^line 2: the row has 3 cells, and others have 4/],
    [lines(ROWS.slice(1)), /square, and this one has 3 rows and 4 columns/],
    [lines(NAMED.slice(0, 4)), /square, and this one has 3 rows and 4 columns/],
    [lines(NAMED).replace("4,1", "4,x"), /^line 4 \(row 3, column 3\): "x" is not a number/],
    ["#DIV/0!,.5,.5\n.5,0,.5\n.5,.5,0\n", /^line 1 \(row 1, column 1\): "#DIV\/0!"/],
    [".5,.5,0\n.5,oops,.5\n0,.5,.5\n", /^line 2 \(row 2, column 2\): "oops"/],
    ["[[0.5,0.5],\n[0.5,null]]", /^line 2 \(row 2, column 2\): "null"/],
    ["[[NaN,0.2,0.8],[0.3,0.6,0.1],[0.7,0.2,0.1]]", /^line 1 \(row 1, column 1\): "NaN"/],
    ['[["x",0.2,0.8],[0.3,0.6,0.1],[0.7,0.2,0.1]]', /^line 1 \(row 1, column 1\): "x"/],
    [",x,y,z\na,about .5,.25,.25\nb,.5,.5,0\nc,0,.5,.5\n", /^line 2 \(row 1, column 1\): "about .5"/],
    ["[0.5 0.5 0.5 0.5]", /one list of numbers in brackets/],
    ["[[1,0,0,0],[0,1,0,0]]", /must be square/],
  ])("%j is refused with %s", async (text, message) => {
    expect((await faultOf(readInput(text))).message).toMatch(message);
  });
});

describe("Matrix Market", () => {
  const market = (kind: string, body: string) => `%%MatrixMarket matrix ${kind}\n% a comment\n${body}`;

  test.each([
    [
      "coordinate real general",
      "2 2 3\n1 1 .5\n\n  2   1 1.5E-2\n1 2 0\n",
      [
        ["0.5", 0],
        ["1.5e-2", 0],
      ],
    ],
    [
      "Coordinate INTEGER Symmetric",
      "2 2 2\r\n2 1 -3\r\n2 2 4",
      [
        [0, -3],
        [-3, 4],
      ],
    ],
    [
      "coordinate pattern symmetric",
      "2 2 1\n2 1\n",
      [
        [0, 1],
        [1, 0],
      ],
    ],
    [
      "array integer general",
      "2 2\n1\n2\n3\n4\n",
      [
        [1, 3],
        [2, 4],
      ],
    ],
    [
      "array real symmetric",
      "3 3\n1\n2\n3\n4\n5\n6\n",
      [
        [1, 2, 3],
        [2, 4, 5],
        [3, 5, 6],
      ],
    ],
  ])("%s", async (kind, body, rows) => {
    expect(await contents(market(kind, body))).toEqual({ rows });
  });

  test.each([
    ["coordinate complex general", "1 1 1\n1 1 1 0\n", /^line 1: the matrix is complex/],
    ["array real skew-symmetric", "2 2\n1\n", /^line 1: the matrix is skew-symmetric.*save it as a general matrix/],
    ["coordinate real upper", "", /^line 1: the banner has "upper"/],
    ["coordinate real general", "", /ends before its size line/],
    ["coordinate real general", "2 2 3\n1 1 1\n", /^line 4: the file ends after 1 entry, and line 3 declares 3/],
    ["coordinate real general", "2 2 3\n1 1 1\n2 2", /^line 5: the file ends after 1 entry/],
    ["coordinate real general", "2 2 1\n1 1 1\n2 2 1\n", /^line 5: there is more than the 1 entry/],
    ["coordinate real general", "2 2 2\n1 1\n2 2 1\n", /^line 4: expected a row, a column and a value/],
    ["coordinate real general", "2 2 1\n0 1 1\n", /^line 4: the row "0" .* counts from 1/],
    ["coordinate real general", "2 2 1\n1 3 1\n", /^line 4: the column "3" is not between 1 and 2/],
    ["coordinate real general", "2 3 0\n", /^line 3: a matrix must be square/],
  ])("%s with %j is refused with %s", async (kind, body, message) => {
    expect((await faultOf(readInput(market(kind, body)))).message).toMatch(message);
  });

  test("a .mtx file needs its banner", async () => {
    expect((await faultOf(readInput("2 2 1\n1 2 1\n", { name: "A.MTX.GZ" }))).message).toMatch(/banner is missing/);
  });
});

describe("three rows of three numbers", () => {
  const TEXT = "1 2 3\n3 4 3\n5 6 3\n";
  const only = (kind: string) => ({
    objection: (input: InputFile) => (input.kind === kind ? undefined : "it is wrong"),
  });

  test.each([TEXT, "[[1,2,3],[3,4,3],[5,6,3]]"])("%j takes the one valid reading", async (text) => {
    expect(await readInput(text, only("graph"))).toMatchObject({ kind: "graph" });
    expect(await readInput(text, only("matrix"))).toMatchObject({
      kind: "matrix",
      notes: [expect.stringMatching(/--as/)],
    });
  });

  test("with both or neither valid, it names --as", async () => {
    expect((await faultOf(readInput(TEXT))).message).toMatch(/an edge list or a 3×3 matrix.*--as graph/);
    expect((await faultOf(readInput(TEXT, only("neither")))).message).toMatch(/edge list \(but it is wrong\)/);
  });

  test("the user or the extension can say", async () => {
    expect(await readInput(TEXT, { as: "graph" })).toMatchObject({ kind: "graph" });
    expect(await readInput(TEXT, { as: "permutation" })).toMatchObject({ kind: "matrix", order: 3 });
    expect(await readInput(TEXT, { name: "x.EDGES" })).toMatchObject({ kind: "graph" });
  });

  test("decimals and negative numbers are not taken for vertices", async () => {
    expect(await readInput("2 -1 0\n-1 2 0\n0 0 1\n", only("neither"))).toMatchObject({ kind: "matrix" });
    expect(await readInput("0.3 0.7\n0.7 0.3\n")).toMatchObject({ kind: "matrix", notes: [] });
  });
});

describe("numbers that pass for edges only by being distinct", () => {
  const graphsOnly = { objection: (input: InputFile) => (input.kind === "graph" ? undefined : "the sums differ") };

  test.each([
    "0.1 0.2\n0.3 0.4",
    "1.0 2.0\n3.0 4.0",
    "-1 2\n3 4",
    "1/2 1/3\n1/4 1/5",
    "10%,20%\n30%,40%",
    "0,1;0,2\n0,3;0,4",
    "[[0.1,0.2],[0.3,0.4]]",
    "1.5 2.5 7\n3.5 4.5 7\n5.5 6.5 7",
    "a,b\n0.1,0.2\n0.3,0.4",
    "a,0.1,0.2\nb,0.3,0.2",
    ",x,y\na,1,2\nb,3,2",
  ])("%j is a matrix, even an invalid one", async (text) => {
    expect(await readInput(text, graphsOnly)).toMatchObject({ kind: "matrix" });
  });

  test.each([".1 .2 .7\n.3 .4 .7", "[[0.1,0.2,0.7],[0.3,0.4,0.7]]", "Ana 0.5\nBo 0.25", "40% 60%"])(
    "%j is no square, and is edges only if the user says so",
    async (text) => {
      expect((await faultOf(readInput(text))).message).toMatch(/must be square.*vertex named.*--as graph/);
      expect(await readInput(text, { as: "graph" })).toMatchObject({ kind: "graph" });
    },
  );

  test.each([
    "1 2\n3 4",
    "1.0e+00 2.0e+00 5\n3.0e+00 4.0e+00 5\n5.0e+00 6.0e+00 5",
    "1.1 1.10 5\n2.1 2.10 5",
    "a 0.5 1\nb c 1\nd e 1\nf g 1",
    "source,target\n0.1,0.2\n0.3,0.4",
  ])("%j stays an edge list", async (text) => {
    expect(await readInput(text, graphsOnly)).toMatchObject({ kind: "graph" });
  });
});

describe("as another kind", () => {
  test("a matrix is a graph's adjacency, with each pair once", async () => {
    expect(await contents("0 1 2\n1 0 3\n2 3 0\n", { as: "graph" })).toEqual([
      ["1", "2", 1],
      ["1", "3", 2],
      ["2", "3", 3],
    ]);
    expect(await contents(",b,a\nb,,2\na,2,\n", { as: "graph" })).toEqual([["a", "b", 2]]);
  });

  test.each(["0 5 2\n0 0 7\n0 0 0", "1 .5 .2\n.5 1 .3\n.2 .3 1"])("so is %j, and no list of edges", async (text) => {
    expect(await readInput(text, { as: "graph" })).toMatchObject({ vertices: ["1", "2", "3"] });
  });

  test("edges are a symmetric matrix, with loops on its diagonal", async () => {
    expect(await contents("b a 1\na a 2\n", { as: "symmetric" })).toMatchObject({
      rows: [
        [0, 1],
        [1, 2],
      ],
      rowNames: ["b", "a"],
    });
  });

  test("edges between two sides are rows and columns", async () => {
    const matrix = await contents("a x 1\na y 2\nb x 2\nb y 1\n", { as: "permutation" });
    expect(matrix).toEqual({
      rows: [
        [1, 2],
        [2, 1],
      ],
      rowNames: ["a", "b"],
      columnNames: ["x", "y"],
    });
  });
});
