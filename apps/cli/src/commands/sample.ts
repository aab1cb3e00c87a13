import { sample } from "@bvn/decompose";
import { pairsOf, readAnyResult, readResult } from "@bvn/formats";
import { seededRandom } from "@bvn/internal/random";
import { escapeControls } from "@bvn/internal/text";
import type { Decomposition as Result } from "@bvn/jobs/decomposition";
import { csvRow, pairLine } from "@bvn/jobs/lines";
import { Failure, STATUS } from "../failure";
import type { Job } from "../job";
import { blame, type Outcome, type Reporter } from "./command";

type Term = Result["terms"][number];

/** A drawn term, with its place among the result's terms, from 1. */
interface Draw {
  readonly number: number;
  readonly term: Term;
}

/** `bvn sample`. */
export async function runSample({ files: [file], flags }: Job, report: Reporter): Promise<Outcome> {
  // `readResult` says why a file is no result.
  const result = await blame(file, async () => (await readAnyResult(file.bytes)) ?? readResult(file.bytes));
  if (!("terms" in result))
    throw new Failure(`${file.name}: this is a ${result.kind}, and it has no terms to draw from`);
  const terms = result.terms.map((term: Term, index) => ({ coefficient: term.coefficient, number: index + 1, term }));
  if (terms.length === 0) throw new Failure(`${file.name}: the result has no terms to draw from`);
  const faulty = terms.find(({ coefficient }) => coefficient.sign() <= 0);
  if (faulty) throw new Failure(`${file.name}: the coefficient of term ${faulty.number} is not positive`);

  const { count = 1, seed = crypto.getRandomValues(new Uint32Array(1))[0], format } = flags;
  if (flags.seed === undefined) report({ type: "note", text: `repeat this draw with --seed ${seed}` });
  if (!result.exact && !flags.quiet) {
    const text = `${file.name}: the result is not exact (error ${result.error.toExponential(1)}), so nor are the chances`;
    report({ type: "note", text });
  }
  if ("partial" in result && result.partial && !result.total.equals(1) && !flags.quiet) {
    report({
      type: "note",
      text: `${file.name}: the weights are not chances as given: each is divided by the total, ${result.total}`,
    });
  }
  function* draws(): Generator<Draw> {
    const random = seededRandom(seed);
    for (let drawn = 0; drawn < count; drawn++) yield sample({ terms }, random);
  }
  if (format === "json") return { status: STATUS.success, output: asJson(draws(), seed) };
  return { status: STATUS.success, output: format === "csv" ? asCsv(draws(), result) : asText(draws(), result) };
}

function* asText(draws: Iterable<Draw>, result: Result): Generator<string> {
  let drawn = 0;
  for (const { number, term } of draws) {
    yield `${drawn > 0 ? "\n" : ""}Draw ${++drawn}: term ${number}\n`;
    for (const pair of pairsOf(result, term))
      yield `  ${pairLine(pair, result.kind === "graph" || result.kind === "symmetric" ? "–" : "→")}`;
  }
}

function* asCsv(draws: Iterable<Draw>, result: Result): Generator<string> {
  yield `draw,term,${result.kind === "graph" ? "source,target" : "row,column"}\n`;
  let drawn = 0;
  for (const { number, term } of draws) {
    drawn++;
    const pairs = pairsOf(result, term);
    if (pairs.length === 0) yield `${drawn},${number},,\n`;
    for (const pair of pairs) yield csvRow([drawn, number, ...pair]);
  }
}

function* asJson(draws: Iterable<Draw>, seed: number): Generator<string> {
  let separator = "";
  yield `{"version":1,"seed":${seed},"samples":[`;
  for (const { number, term } of draws) {
    yield `${separator}\n  ${escapeControls(JSON.stringify({ term: number, ...term }))}`;
    separator = ",";
  }
  yield "\n]}\n";
}
