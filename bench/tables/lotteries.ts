import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { decomposeAllocation, verifyAllocation } from "@bvn/lottery";
import { seats } from "../jobs/workloads";
import { duration, printTable, type Row, ratio } from "../markdown";
import { race } from "../race";

export default async function printLotteries(_: unknown, only: RegExp): Promise<void> {
  const rows: Row[] = [
    ["all terms, 300 students at 25 schools, mixed from 20", listTerms],
    ["one draw, 16,000 papers and 13,000 reviewers, then ten times that", drawTwice],
  ];
  await printTable(["Lottery", "Cost"], rows, only);
}

function listTerms(): string[] {
  const table = seats(300, 25, 20);
  const result = decomposeAllocation(table);
  if (!verifyAllocation(table, result).valid) throw new Error("an allocation is wrong");
  return [`${duration(race([() => decomposeAllocation(table)])[0])}, ${result.terms.length} terms`];
}

function drawTwice(): string[] {
  const script = fileURLToPath(new URL("draw-reviews.js", import.meta.url));
  const [small, large] = [1, 10].map((times): { seconds: number; bytes: number } =>
    JSON.parse(
      execFileSync(process.execPath, [script, `${16_000 * times}`, `${13_000 * times}`], { encoding: "utf8" }),
    ),
  );
  const growth = `${ratio(large.seconds, small.seconds)} the time and ${ratio(large.bytes, small.bytes)} the memory`;
  return [`${duration(small.seconds)}, ${Math.ceil(small.bytes / 1e6)} MB; then ${growth}`];
}
