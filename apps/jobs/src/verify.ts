/** The job of checking a stored result against its input. The result's kind says how the input is to be read. */
import { verify } from "@bvn/decompose";
import { type AnyResult, FormatError, type GraphFile, type Job, type Reading } from "@bvn/formats";
import { InputError, type Label } from "@bvn/graph";
import { drawTerm, verifyAllocation } from "@bvn/lottery";
import { verifySchedule } from "@bvn/schedule";
import type { Decomposition, Problem, ProblemSettings } from "./decomposition";
import { inputDigest, resultDigest } from "./digest";
import { drawTable, inWrittenOrder, type TableDraw, type TermDraw } from "./draw";
import { type ReadSettings, read, type Source, tableOf } from "./reading";

export interface Verdict {
  readonly valid: boolean;
  readonly exact: boolean;
  readonly error: number;
  readonly problems: string[];
}

/** The first reading under which the result is valid, or else the likeliest. */
export async function readSubject(source: Source, result: AnyResult, settings: ProblemSettings): Promise<Reading> {
  const objection = (input: Problem): string | undefined => {
    try {
      return judge(input, result, settings).problems[0];
    } catch (error) {
      if (error instanceof InputError) return error.reason;
      throw error;
    }
  };
  const [job, first, ...others] = readingsFor(result);
  const readAs = (how: ReadSettings): Promise<Reading> =>
    read(job, source, { ...how, ...definedIn(settings) }, objection);
  if (others.length === 0) return readAs(first);
  for (const how of [first, ...others]) {
    try {
      const input = await readAs(how);
      if (objection(input) === undefined) return input;
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
    }
  }
  return readAs(first);
}

export function judge(input: Problem, result: AnyResult, settings: ProblemSettings): Verdict {
  const { tolerance, duplicates } = settings;
  if (result.kind === "draw")
    return result.from === "table" ? repeatTableDraw(input, result) : judgeTermDraw(input, result, settings);
  const isGraph = result.kind === "graph" || (result.kind === "schedule" && !result.directed);
  if (isGraph !== (input.kind === "graph"))
    return invalid(`the result is of a ${isGraph ? "graph" : "table"}, and the input is not read as one`);
  if (input.kind === "graph") {
    const matched = withLabelsOf(input, result);
    return matched.kind === "schedule"
      ? verifySchedule(input, matched, { duplicates })
      : verify(input, matched, { tolerance, duplicates });
  }
  if (result.kind === "schedule") return adding(verifySchedule(tableOf(input), result), namesProblems(input, result));
  if (result.kind !== "allocation") return verify(input, result, { tolerance, duplicates });
  const table = tableOf(input);
  const groups = {
    rowGroups: table.rowGroups ?? result.rowGroups,
    columnGroups: table.columnGroups ?? result.columnGroups,
  };
  return adding(verifyAllocation(table, { ...result, ...groups }, { tolerance }), namesProblems(input, result));
}

/** Checks the record of a draw against the result that was published before its seed was known. */
export function judgeAgainstResult(published: Decomposition, draw: TermDraw): Verdict {
  const { exact, error } = draw.result;
  const isSame = resultDigest(inWrittenOrder(published)) === resultDigest(draw.result);
  return adding({ valid: true, exact, error, problems: [] }, [
    ...(isSame ? [] : ["the draw is from other terms than this result's"]),
    ...drawProblems(draw),
  ]);
}

function readingsFor(result: AnyResult): [Job, ReadSettings, ...ReadSettings[]] {
  if (result.kind === "schedule") return ["schedule", { directed: result.directed }];
  if (result.kind === "draw" && result.from !== "table") return readingsFor(result.result);
  const asTraffic = { partial: true, directed: true };
  if (result.kind === "draw")
    return result.total
      ? ["decompose", { as: "permutation" }, asTraffic, { as: "allocation" }]
      : ["decompose", { as: "allocation" }];
  if (result.kind === "allocation" || !result.partial) return ["decompose", { as: result.kind }];
  return result.kind === "graph"
    ? ["decompose", { as: "graph" }, { partial: true, directed: false }]
    : ["decompose", asTraffic];
}

function repeatTableDraw(input: Problem, draw: TableDraw): Verdict {
  if (input.kind === "graph") return invalid("the draw is from a table, and the input is not read as one");
  const table = tableOf(input);
  if (table.rows !== draw.rows || table.columns !== draw.columns) {
    return invalid(
      `the draw is from a ${draw.rows}×${draw.columns} table, and the input is ${table.rows}×${table.columns}`,
    );
  }
  const { seed, method, total, tolerance } = draw;
  const groups = {
    rowGroups: table.rowGroups ?? draw.rowGroups,
    columnGroups: table.columnGroups ?? draw.columnGroups,
  };
  const again = drawTable(table, { seed, method, total, tolerance, ...groups });
  return adding({ valid: true, exact: again.exact, error: again.error, problems: [] }, [
    ...(again.digest === draw.digest ? [] : [OTHER_INPUT]),
    ...namesProblems(input, draw),
    ...(`${again.cells.join(";")}` === `${draw.cells.join(";")}` ? [] : ["this seed gives another outcome"]),
    ...(again.exact === draw.exact ? [] : ["the record is wrong about whether the chances are exact"]),
  ]);
}

const OTHER_INPUT = "the digest is not this input's";

function judgeTermDraw(input: Problem, draw: TermDraw, settings: ProblemSettings): Verdict {
  const isOtherInput = draw.from === "input" && draw.digest !== inputDigest(input);
  const names = input.kind === "graph" || draw.result.kind === "graph" ? [] : namesProblems(input, draw.result);
  return adding(judge(input, draw.result, settings), [
    ...(isOtherInput ? [OTHER_INPUT] : []),
    ...names,
    ...drawProblems(draw),
  ]);
}

function drawProblems({ seed, method, digest, from, term, outcome, leftOut, result }: TermDraw): string[] {
  const { index } = drawTerm(result, { seed, method });
  const { coefficient: _, ...drawn } = result.terms[index];
  const paired = new Set("matching" in drawn ? drawn.matching.flat() : []);
  const listed = new Set(leftOut);
  const isAccountedFor = (vertex: Label): boolean => paired.has(vertex) !== listed.has(vertex);
  const isComplete =
    result.kind !== "graph" || result.terms.every(({ matching }) => matching.flat().every(isAccountedFor));
  return [
    ...(from === "result" && digest !== resultDigest(result) ? ["the digest is not that of the terms"] : []),
    ...(resultDigest(inWrittenOrder(result)) === resultDigest(result)
      ? []
      : ["the terms are not in order, the largest first"]),
    ...(index + 1 === term ? [] : [`this seed gives term ${index + 1}, not ${term}`]),
    ...(JSON.stringify(drawn) === JSON.stringify(outcome) && isComplete
      ? []
      : ["the outcome is not the term that this seed gives"]),
  ];
}

function namesProblems(
  input: Exclude<Problem, GraphFile>,
  result: Pick<TableDraw, "rowNames" | "columnNames">,
): string[] {
  const differs = (key: "rowNames" | "columnNames"): boolean =>
    result[key] !== undefined && JSON.stringify(result[key]) !== JSON.stringify(input[key]);
  return differs("rowNames") || differs("columnNames") ? ["the names of the rows or columns are not the input's"] : [];
}

type GraphResult = Extract<AnyResult, { readonly kind: "graph" | "schedule" }>;

/** A result made from JSON may say 1 where a text file of the same graph says "1", and the other way round. */
function withLabelsOf({ vertices }: GraphFile, given: AnyResult): GraphResult {
  const known = new Set(vertices);
  const byText = new Map(vertices.map((label) => [String(label), label]));
  const matched = (label: Label): Label =>
    known.has(label) ? label : (byText.get(String(label).normalize("NFC")) ?? label);
  const matchedPairs = (pairs: [Label, Label][]): [Label, Label][] =>
    pairs.every(([u, v]) => known.has(u) && known.has(v)) ? pairs : pairs.map(([u, v]) => [matched(u), matched(v)]);
  const result = given as GraphResult;
  if (result.kind === "graph")
    return { ...result, terms: result.terms.map((term) => ({ ...term, matching: matchedPairs(term.matching) })) };
  const slots = result.slots.map((slot) => ({ ...slot, pairs: matchedPairs(slot.pairs) }));
  return { ...result, slots, oddSets: result.oddSets?.map((set) => set.map(matched)) };
}

function adding(verdict: Verdict, more: readonly string[]): Verdict {
  const problems = [...verdict.problems, ...more];
  return { ...verdict, valid: problems.length === 0, problems };
}

function invalid(problem: string): Verdict {
  return { valid: false, exact: false, error: 1, problems: [problem] };
}

function definedIn(settings: ProblemSettings): ReadSettings {
  return Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined));
}
