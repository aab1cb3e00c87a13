// Small files that were once answered wrongly or refused, each with its right value.
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { workspace } from "./run";

const { bvn } = workspace();
const pathOf = (name: string) =>
  fileURLToPath(new URL(`../../../packages/formats/test/cases/${name}`, import.meta.url));

async function run(name: string, words: string) {
  const [command, ...flags] = words.split(" ");
  const { status, stdout, stderr } = await bvn([command, pathOf(name), ...flags, "-f", "json"]);
  return { status, stderr, ...JSON.parse(stdout || "{}") };
}

const terms = (length: number) => expect.objectContaining({ length });
const says = (pattern: RegExp) => ({ stderr: expect.stringMatching(pattern) });
const LIGHTEST = "match --objective lightest";
const ONE = { total: "1", exact: true };
const ROUNDED = { total: "1", exact: false, error: expect.closeTo(0, 5), ...says(/warning/) };

describe.concurrent("cases", () => {
  test.each([
    ["reading/r-adjacency.csv", "decompose --partial", { kind: "graph", total: "6" }],
    ["reading/r-numeric-names.csv", "decompose --partial", { kind: "graph", total: "6" }],
    ["reading/pandas-default-header.csv", "match", { weight: "4/5" }],
    ["reading/pandas-pivot.csv", "decompose --as graph", { ...ONE, terms: terms(3) }],
    ["reading/own-weight-name.csv", "decompose", { total: "4" }],
    ["reading/prices.csv", "decompose", { total: "4" }],
    ["reading/two-weights.csv", "match", { weight: "4", ...says(/"count".*"distance": left out/) }],
    ["reading/multigraph.json", "decompose", { status: 2, ...says(/given twice/) }],
    ["reading/multigraph.json", "decompose --duplicates sum", { total: "3" }],
    ["reading/multigraph.json", "match --duplicates sum", { weight: "4" }],
    ["reading/multigraph.json", "oddcut --duplicates error", { status: 2, ...says(/given twice/) }],
    ["reading/own-header.csv", "match", says(/line 1: read as an edge.*--header/)],
    ["reading/own-header.csv", "match --header", { pairs: terms(3) }],
    ["reading/count-line.txt", "match", { pairs: terms(3), unmatched: [] }],
    ["reading/r-printed.txt", "decompose", { ...ONE, kind: "permutation" }],
    ...[
      "networkx-length.txt",
      "numpy-repr.txt",
      "numpy-printed.txt",
      "table.md",
      "dashes.csv",
      "r-row-numbers.txt",
    ].map((name) => [`reading/${name}`, "decompose", ONE]),
    ...["pandas-index.csv", "pandas.json", "edges.jsonl", "upper-triangle.csv"].map((name) => [
      `reading/${name}`,
      "decompose",
      { ...ONE, kind: "graph" },
    ]),
    ["reading/dimacs.txt", "decompose", { total: "2" }],
    ["reading/huge-and-empty.mtx", "match", { pairs: [["1", "2"]] }],
    ["noise/tiny-negative.csv", "decompose", { terms: terms(3), error: 1e-12 }],
    ["noise/tiny-negative.csv", "decompose --tolerance 1e-6", { terms: terms(3), error: 1e-12 }],
    ["noise/float32.csv", "decompose", ROUNDED],
    ["noise/solver-residue.csv", "decompose", ROUNDED],
    ["noise/stray-entry.csv", "decompose --scale", { terms: terms(2) }],
    ["noise/total-not-one.csv", "decompose", { total: "1" }],
    ["matching/cost-square.csv", LIGHTEST, { weight: "13", kind: "assignment" }],
    ["matching/cost-zero.csv", LIGHTEST, { weight: "7" }],
    ["matching/cost-forbidden.csv", LIGHTEST, { weight: "9" }],
    ["matching/zero-cost-pair.csv", LIGHTEST, { weight: "9", ...says(/zeros were taken for no edge; --keep-zeros/) }],
    ["matching/zero-cost-pair.csv", `${LIGHTEST} --keep-zeros`, { weight: "3" }],
    ["matching/shared-ids.csv", `${LIGHTEST} --as assignment`, { weight: "5" }],
    ["matching/swiss-odd.csv", `${LIGHTEST} --max-cardinality`, { weight: "3", unmatched: ["E"] }],
    ["matching/swiss-odd.csv", LIGHTEST, { status: 1, ...says(/--max-cardinality/) }],
    ["matching/cost-4x3.csv", "match --as assignment", { weight: "41" }],
    ["matching/cost-4x3.csv", "match", says(/read as an edge list/)],
    ["matching/blanks.csv", "match", { weight: "14" }],
    ["matching/named-2x2.csv", "match", { weight: "11" }],
    ["lottery/capacity-two-edges.csv", "decompose", { status: 1, ...says(/--as allocation works/) }],
    ["lottery/substochastic.csv", "decompose --total 1", { ...ONE, kind: "permutation", partial: true }],
    ["schedule/traffic.csv", "decompose --partial", { total: "6" }],
    ["schedule/traffic.csv", "schedule", { length: "6", ...says(/directed/) }],
    ["schedule/traffic.csv", "schedule --undirected", { length: "11", ...says(/added up/) }],
    ["schedule/traffic-ring.csv", "decompose --partial", { total: "5" }],
    ["schedule/traffic-ring.csv", "schedule", { length: "5" }],
    ["schedule/traffic-3x3.txt", "decompose --partial", { total: "5" }],
    ["schedule/traffic-3x3.txt", "schedule", { length: "5" }],
    ["schedule/timetable.csv", "schedule", { length: "4" }],
  ])("%s under %s", async (name, words, expected) => {
    expect(await run(name, words)).toMatchObject({ status: 0, ...expected });
  });

  test("a matrix with pandas' header counts its rows from 0 too", async () => {
    expect((await bvn(["decompose", pathOf("reading/pandas-matrix.csv")])).stdout).toContain("0→0, 1→1, 2→2");
  });

  test.each([
    ["capacity-two.csv", "decompose"],
    ["capacity-two-edges.csv", "decompose --as allocation"],
  ])("every term of %s seats everyone, two a place", async (name, words) => {
    const result = await run(`lottery/${name}`, words);
    expect(result).toMatchObject({ ...ONE, columnNames: ["Lab", "Clinic"] });
    for (const { cells } of result.terms) {
      expect([cells.map(([row]) => row), cells.map(([, column]) => column).sort()]).toEqual([
        [0, 1, 2, 3],
        [0, 0, 1, 1],
      ]);
    }
  });

  test("every term of a ranking fills both positions", async () => {
    const result = await run("lottery/top-k.csv", "decompose --total 1");
    expect(result.terms.map(({ permutation }) => `${permutation.sort()}`)).toEqual(result.terms.map(() => "-1,0,1"));
  });
});
