import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { randomBelow } from "@bvn/internal/random";
import { assign, maxWeightMatching, minWeightPerfectMatching, verifyAssignment } from "@bvn/matching";
import { munkres } from "munkres";
import { distances, fullFloat, type Table, tableOf } from "../jobs/workloads";
import { duration, printTable, type Row, ratio } from "../markdown";
import { race } from "../race";
import type { Edges } from "../speed/inputs";

export default async function printAssignments(_: unknown, only: RegExp): Promise<void> {
  const tables = [
    tableRow("floats, 1000 × 1000", () => tableOf(1000, 1000, fullFloat)),
    tableRow("floats, 100 × 100", () => tableOf(100, 100, fullFloat)),
    tableRow("floats, 500 × 2000", () => tableOf(500, 2000, fullFloat)),
    tableRow("integers below 10, 1000 × 1000", () => tableOf(1000, 1000, (random) => randomBelow(random, 10))),
    tableRow("costs i·j, 500 × 500", () => tableOf(500, 500, (_, row, column) => row * column)),
  ];
  await printTable(["Assignment", "Ours", "`munkres`", "Speed-up", "SciPy"], tables, only);
  const graphs = [
    graphRow("lightest perfect, 1000 points", 1000, minWeightPerfectMatching),
    graphRow("heaviest, 2000 points", 2000, maxWeightMatching),
  ];
  await printTable(["Matching of all distances", "Floats", "Rounded", "Slow-down"], graphs, only);
}

function tableRow(name: string, make: () => Table): Row {
  const cells = (): string[] => {
    const table = make();
    const result = assign(table);
    if (!verifyAssignment(table, result).valid) throw new Error(`${name}: the certificate is wrong`);
    const [ours, theirs] = race([() => assign(table), () => munkres(table)]);
    return [duration(ours), duration(theirs), ratio(theirs, ours), scipy(table, result.weight.toNumber())];
  };
  return [name, cells];
}

function scipy(table: Table, least: number): string {
  const script = fileURLToPath(new URL("../peers/scipy_assignment.py", import.meta.url));
  // Debian's package serves the system's Python, which need not be the first on the path.
  for (const python of ["python3", "/usr/bin/python3"]) {
    const { status, stdout } = spawnSync(python, [script], { input: JSON.stringify(table), encoding: "utf8" });
    if (status !== 0) continue;
    const [seconds, cost] = JSON.parse(stdout);
    if (cost.toPrecision(9) !== least.toPrecision(9)) throw new Error(`we answer ${least}, and SciPy ${cost}`);
    return duration(seconds);
  }
  return "missing: apt-get install python3-scipy";
}

function graphRow(name: string, points: number, solve: (edges: Edges) => unknown): Row {
  const cells = (): string[] => {
    const floats = distances(points);
    const integers: Edges = floats.map(([u, v, distance]) => [u, v, Math.round(1e6 * distance)]);
    const [exact, coarse] = race([() => solve(floats), () => solve(integers)]);
    return [duration(exact), duration(coarse), ratio(exact, coarse)];
  };
  return [name, cells];
}
