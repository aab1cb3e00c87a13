/** A best matching or assignment, in each of the forms of output. */
import { formatAmount, formatLabel, type OutputFormat, type Reading } from "@bvn/formats";
import type { Label } from "@bvn/graph";
import { csvRow, jsonLine, pairLine } from "./lines";
import type { BestAssignment, BestMatching, Match, Objective } from "./match";

const TITLES: Readonly<Record<Objective, string>> = {
  heaviest: "Heaviest",
  largest: "Largest",
  lightest: "Lightest",
  bottleneck: "Bottleneck",
};

const GOALS: Readonly<Record<Objective, string>> = {
  heaviest: "The total weight is maximised",
  largest: "The number of pairs is maximised",
  lightest: "The total weight is minimised",
  bottleneck: "The lightest weight is maximised",
};

export function writeMatch(match: Match, input: Reading, format: OutputFormat): string[] {
  const isTable = "kind" in match;
  if (format === "json") return [jsonLine(match)];
  if (format === "csv") return [isTable ? "row,column\n" : "source,target\n", ...match.pairs.map(csvRow)];
  const lines = match.pairs.map((pair) => pairLine(pair, isTable ? "→" : "–"));
  return lines.concat(`${lines.length > 0 ? "\n" : ""}${summariseMatch(match, input).join("\n")}\n`);
}

/** What was found, what was optimised, and who is left over. */
export function summariseMatch(match: Match, input: Reading): string[] {
  const { objective, pairs, weight, bottleneck } = match;
  const [noun, coverage, leftOver] = "kind" in match ? describeAssignment(match) : describeMatching(match);
  const count = `${pairs.length} ${pairs.length === 1 ? "pair" : "pairs"}`;
  const lightest = bottleneck ? `, lightest edge ${formatAmount(bottleneck, input)}` : "";
  const isAmongLargest = leftOver.length > 0 && objective !== "largest" && ("kind" in match || match.maxCardinality);
  return [
    `${TITLES[objective]} ${noun}: ${count} on ${coverage}, weight ${formatAmount(weight, input)}${lightest}.`,
    `${GOALS[objective]}${isAmongLargest ? ", with as many pairs as can be" : ""}.`,
    ...(leftOver.length > 0 ? leftOver : ["Nobody is left over."]),
  ];
}

type Description = [noun: string, coverage: string, leftOver: string[]];

function describeMatching({ objective, maxCardinality, pairs, unmatched }: BestMatching): Description {
  const isPerfect = objective === "bottleneck" || (objective === "lightest" && !maxCardinality);
  const coverage = `${2 * pairs.length} of ${2 * pairs.length + unmatched.length} vertices`;
  return [isPerfect ? "perfect matching" : "matching", coverage, listed("Left over", unmatched)];
}

function describeAssignment({ columns, pairs, unmatchedRows, unmatchedColumns }: BestAssignment): Description {
  const coverage = `a ${columns.length}×${pairs.length + unmatchedColumns.length} table`;
  const leftOver = [...listed("Rows left over", unmatchedRows), ...listed("Columns left over", unmatchedColumns)];
  return ["assignment", coverage, leftOver];
}

function listed(lead: string, labels: readonly Label[]): string[] {
  return labels.length > 0 ? [`${lead}: ${labels.map((label) => formatLabel(label, "text")).join(", ")}.`] : [];
}
