// Files that R, pandas, NumPy, SciPy, NetworkX and LibreOffice wrote. The start of a name says which table it holds.
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { AmbiguityError, type Job, type ReadForOptions, readFor } from "../src/index";
import { faultOf } from "./helpers";

const folder = new URL("written/", import.meta.url);
const files = ["python", "r", "libreoffice"].flatMap((tool) =>
  readdirSync(new URL(tool, folder)).map((name) => `${tool}/${name}`),
);
const named = (stem: string) => files.filter((path) => new RegExp(`/${stem}\\b`).test(path));
const read = (job: Job, path: string, options?: ReadForOptions) =>
  readFor(job, readFileSync(new URL(path, folder)), { name: path, ...options });

const PAIRS = ["0 1 0.4", "0 2 0.35", "0 3 0.25", "1 2 0.25", "1 3 0.35", "2 3 0.4"];
const PEOPLE = ["Ana", "Bo", "Chen", "Dara"];

/** The pairs of a graph, or of a symmetric matrix, between the places of their ends in sorted order. */
async function pairsIn(path: string) {
  const input = await read("decompose", path);
  const names = input.kind === "graph" ? input.vertices.map(String).sort() : (input.rowNames ?? PEOPLE);
  const triples =
    input.kind === "graph"
      ? input.edges.map(([u, v, w]) => [names.indexOf(`${u}`), names.indexOf(`${v}`), w])
      : input.entries;
  const pairs = triples
    .filter(([, , w]) => Number(w) > 0)
    .map(([u, v, w]) => `${[u, v].sort().join(" ")} ${Number(w)}`);
  return { names, pairs: [...new Set(pairs)].sort() };
}

async function rowsIn(job: Job, path: string, empty = 0) {
  const input = await read(job, path);
  if (input.kind === "graph") throw new Error(input.summary);
  const [height, width] = input.kind === "table" ? [input.rows, input.columns] : [input.order, input.order];
  const rows = Array.from({ length: height }, () => Array(width).fill(empty));
  for (const [row, column, value] of input.entries) rows[row][column] = Number(value);
  return rows;
}

test.each(named("graph"))("%s", async (path) => {
  expect(await pairsIn(path)).toEqual({ names: PEOPLE, pairs: PAIRS });
});

test.each(named("numbered"))("%s", async (path) => {
  expect((await pairsIn(path)).pairs).toEqual(PAIRS);
});

const NO = Number.POSITIVE_INFINITY;
const WIDE = Array.from({ length: 16 }, (_, row) =>
  Array.from({ length: 16 }, (_, column) => (((column - row + 16) % 16) + 1) / 1000),
);
describe.each([
  ["matrix", "decompose", "0.5 0.3 0.2|0.2 0.5 0.3|0.3 0.2 0.5"],
  ["seats", "decompose", "0.5 0.5|0.75 0.25|0.25 0.75|0.5 0.5"],
  ["costs", "match", `0 4 ${NO} 7|3 9 5 2|8 ${NO} 6 1`],
  ["traffic", "schedule", "0 4 1 0|2 0 0 3|0 1 0 2|1 0 5 0"],
  ["wide", "decompose", WIDE.map((row) => row.join(" ")).join("|")],
] as const)("%s", (stem, job, expected) => {
  test.each(named(stem).filter((path) => !path.includes("stacked")))("%s", async (path) => {
    expect((await rowsIn(job, path, job === "match" ? NO : 0)).map((row) => row.join(" ")).join("|")).toBe(expected);
  });
});

test("a stacked frame is a list of cells", async () => {
  expect(await read("decompose", "python/seats-stacked.csv", { as: "allocation" })).toMatchObject({
    rowNames: PEOPLE,
    columnNames: ["Lab", "Clinic"],
    entries: expect.arrayContaining([[1, 0, "0.75"]]),
  });
});

test.each(named("cut"))("%s is refused as cut short", async (path) => {
  expect(await faultOf(read("decompose", path))).toMatchObject({
    code: "truncated",
    message: expect.stringContaining("cut short"),
  });
});

test.each(named("named"))("%s is named", async (path) => {
  const word = /named-(\w+)/.exec(path)?.[1] ?? "";
  const others = { big: ">f8", complex: "c16", dput: "R code", rds: "by R", npz: "NumPy archive" };
  const { code, message } = await faultOf(read("decompose", path));
  expect(code).toBe("unsupported");
  expect(message).toMatch(new RegExp(others[word] ?? word, "i"));
});

test("a workbook gives its first sheet, names the others, and takes --sheet", async () => {
  expect((await read("decompose", "python/sheets.xlsx")).summary).toMatch(/edge list.*"Pairs", and not "Seats"/);
  for (const sheet of ["Seats", 2]) {
    expect(await read("decompose", "python/sheets.xlsx", { sheet })).toMatchObject({ rowNames: PEOPLE, columns: 2 });
  }
  expect((await faultOf(read("decompose", "python/sheets.xlsx", { sheet: "x" }))).message).toMatch(
    /only "Pairs" and "Seats"/,
  );
});

test("a fault in one sheet of several names the others", async () => {
  const { message } = await faultOf(read("decompose", "python/sheets.xlsx", { columns: ["no", "such"] }));
  expect(message).toMatch(/no header has.*"Pairs", and not "Seats" \(--sheet/);
});

test("a square frame does not say which way round it is, and each choice settles it", async () => {
  const error = await faultOf(read("decompose", "python/unclear-orient.json"));
  if (!(error instanceof AmbiguityError)) throw error;
  const readings = await Promise.all(
    error.choices.map(({ options }) => read("decompose", "python/unclear-orient.json", options)),
  );
  expect(readings.map((reading) => reading.entries[1][2])).toEqual(["0.2", "0.3"]);
});
