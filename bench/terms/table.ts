import { duration, printTable, type Row } from "../markdown";
import {
  type Instance,
  type Options,
  type Outcome,
  permutationSum,
  planted,
  qoblib,
  scaledMatrices,
} from "./instances";

const SEEDS: readonly number[] = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
const HIGH_EFFORT = 3;
const MATRICES: readonly string[] = [
  "bcsstk01",
  "lund_a",
  "ash292",
  "494_bus",
  "Trefethen_500",
  "can_715",
  "dwt_992",
  "jagmesh7",
  "1138_bus",
  "pores_1",
];

/** Counts the terms of `widest` and `sparse` beside the published figures, from verified results. */
export async function printTermsTable(data: string | undefined, only: RegExp): Promise<void> {
  const tableOne = (vertexCount: number, matchingCount: number, published: string): Row =>
    row(`planted ${vertexCount}/${matchingCount}`, "mean", `${published} (Lesens)`, () =>
      SEEDS.map((seed) => planted(vertexCount, matchingCount, seed)),
    );
  const dense = (least: number, most: number, effort: number = 1): Row =>
    row(
      `QOBLIB dense, order ${least} to ${most}${effort === 1 ? "" : `, effort ${effort}`}`,
      "sum",
      "",
      () => qoblib(data, "dense", least, most),
      { effort },
    );
  const permutations = (order: number): Row =>
    row(`${order} permutations of order ${order}`, "mean", "", () =>
      SEEDS.slice(0, 3).map((seed) => permutationSum(order, seed)),
    );
  const rows = [
    tableOne(50, 10, "23"),
    tableOne(100, 30, "65.6"),
    tableOne(200, 40, "80.4"),
    row("planted 200/40, coefficients to 10^6", "mean", "", () => SEEDS.map((seed) => planted(200, 40, seed, 10 ** 6))),
    row("QOBLIB sparse", "sum", "", () => qoblib(data, "sparse", 3, 16)),
    dense(3, 4),
    dense(5, 16),
    dense(5, 16, HIGH_EFFORT),
    permutations(32),
    permutations(100),
    row("SuiteSparse matrices, to 1e-4", "sum", "", () => scaledMatrices(data, MATRICES), { tolerance: 1e-4 }),
  ];
  await printTable(["Set", "Terms", "Published", "`widest`", "`sparse`", "Proven shortest", "Time each"], rows, only);
}

function row(
  name: string,
  summary: "mean" | "sum",
  published: string,
  load: () => Instance[] | Promise<Instance[]>,
  options: Options = {},
): Row {
  const cells = async (): Promise<string[]> => {
    const instances = await load();
    const count = instances.length;
    if (count === 0) return ["needs --data", published, "", "", "", ""];
    const [widest, sparse] = [{ tolerance: options.tolerance }, { ...options, strategy: "sparse" as const }].map(
      (chosen) => instances.map((instance) => instance(chosen)),
    );
    const terms = (outcomes: Outcome[]): string =>
      summary === "sum" ? String(sumOf(outcomes, "terms")) : (sumOf(outcomes, "terms") / count).toFixed(1);
    return [
      `${summary} of ${count}`,
      published || againstRecords(sparse),
      terms(widest),
      terms(sparse),
      String(sumOf(sparse, "shortest")),
      duration(sumOf(sparse, "seconds") / count),
    ];
  };
  return [name, cells];
}

function againstRecords(outcomes: readonly Outcome[]): string {
  const leads = outcomes.flatMap(({ terms, record }) => (record === undefined ? [] : record - terms));
  if (leads.length < outcomes.length) return "";
  const [beaten, missed] = [1, -1].map((sign) => leads.filter((lead) => Math.sign(lead) === sign).length);
  return `${sumOf(outcomes, "record")} (${beaten} beaten, ${missed} missed)`;
}

function sumOf(outcomes: readonly Outcome[], field: keyof Outcome): number {
  return outcomes.reduce((sum, outcome) => sum + Number(outcome[field]), 0);
}
