/** The one place that decides what a file means: it ranks every reading of every layout by the evidence against it. */
import { InputError } from "@bvn/graph";
import { AmbiguityError } from "./ambiguity";
import { FormatError, NotSquareError } from "./error";
import { type Account, attempt, DOUBT, type Doubt, type Layout, type Question, weigh } from "./layout/layout";
import type { Meaning } from "./meaning/meaning";
import { meaningsOfGrid } from "./meaning/of-grid";
import { meaningsOfList } from "./meaning/of-list";
import type { Choice, ReadForOptions } from "./reading";
import { joinWords } from "./words";

/** A reading that the cells allow. */
interface Candidate extends Account {
  readonly layout: Layout;
  readonly meaning: Meaning;
  readonly doubts: readonly Doubt[];
  /** Why the job refuses it. It is asked only of readings that have rivals. */
  objection?: string;
}

/** A reading that a cell does not fit. */
interface Failure {
  readonly error: FormatError;
  readonly doubt: number;
}

/** The likeliest reading. Throws the fault of one that is likelier still, or an `AmbiguityError` if two are level. */
export function chooseReading(layouts: readonly Layout[], question: Question): Meaning & Account {
  const { candidates, failures } = gather(layouts, question);
  const least = Math.min(...candidates.map(({ doubts }) => weigh(doubts)), ...failures.map(({ doubt }) => doubt));
  const contenders = candidates.filter(({ doubts }) => weigh(doubts) <= least + DOUBT.invalid);
  if (contenders.length > 1) for (const each of contenders) each.objection = objectionTo(each.meaning, question);
  const [best, ...others] = contenders.sort((left, right) => scoreOf(left) - scoreOf(right));
  const [failure] = failures.sort((left, right) => left.doubt - right.doubt);
  if (!best || failure?.doubt < scoreOf(best)) throw explained(failure.error, candidates);

  const rivals = others.filter((other) => !isSameAnswer(best, other));
  const level = rivals.filter((rival) => scoreOf(rival) === scoreOf(best));
  if (level.length > 0) {
    const all = [best, ...level];
    const described = all.map((each) => describe(each, all) + (each.objection ? ` (but ${each.objection})` : ""));
    throw new AmbiguityError(
      `this could be ${joinWords(described, "or")}`,
      [],
      all.map((each) => choiceOf(each, all, question)),
    );
  }
  for (const rival of rivals) {
    if (weigh(rival.doubts) > weigh(best.doubts) + (rival.objection ? 0 : DOUBT.unusual)) continue;
    const { description, flags } = choiceOf(rival, [best, rival], question);
    const cause = rival.objection ?? rival.doubts[0]?.[1];
    best.meaning.input.notes.push(`not read as ${description}${cause ? `, as ${cause}` : ""}; ${flags} reads it so`);
  }
  const { meaning, details, omissions } = best;
  return { ...meaning, details: [...(meaning.details ?? []), ...details], omissions };
}

/** Reads the layouts from the likeliest on, until the rest are too doubtful to win. */
function gather(layouts: readonly Layout[], question: Question): { candidates: Candidate[]; failures: Failure[] } {
  const candidates: Candidate[] = [];
  const failures: Failure[] = [];
  let least = Number.POSITIVE_INFINITY;
  const weighed = layouts.map((layout) => ({ layout, doubts: doubtsOf(layout, layouts, question) }));
  for (const { layout, doubts } of weighed.sort((left, right) => weigh(left.doubts) - weigh(right.doubts))) {
    if (weigh(doubts) > least + DOUBT.invalid) break;
    const found = attempt(() => candidatesOf(layout, doubts, question));
    if (found instanceof FormatError) {
      const doubt = weigh(doubts) + (found instanceof NotSquareError ? DOUBT.strong : DOUBT.invalid);
      failures.push({ error: found, doubt });
      least = Math.min(least, doubt);
    } else {
      candidates.push(...found);
      least = Math.min(least, ...found.map((candidate) => weigh(candidate.doubts)));
    }
  }
  return { candidates, failures };
}

/** What the user says of the kind counts against the layout that is unlike it. */
function doubtsOf({ doubts, selectors }: Layout, all: readonly Layout[], { as }: Question): readonly Doubt[] {
  const hasPlainGrid = all.some((other) => other.selectors.layout === "grid" && weigh(other.doubts) < DOUBT.unusual);
  if (selectors.layout !== "list") return doubts;
  if ((as === "symmetric" || as === "permutation") && hasPlainGrid)
    return [...doubts, [DOUBT.absurd, "a matrix is asked for"]];
  return as === "graph" ? doubts.map(([weight, reason]) => [Math.min(weight, DOUBT.farFetched), reason]) : doubts;
}

function candidatesOf(layout: Layout, doubts: readonly Doubt[], question: Question): Candidate[] {
  const contents = layout.read();
  const { details, omissions } = contents;
  const meanings = contents.kind === "list" ? meaningsOfList(contents, question) : meaningsOfGrid(contents, question);
  return meanings.map((meaning) => ({
    layout,
    meaning,
    doubts: [...doubts, ...(meaning.doubts ?? [])],
    details,
    omissions,
  }));
}

function scoreOf({ doubts, objection }: Candidate): number {
  return weigh(doubts) + (objection === undefined ? 0 : DOUBT.invalid);
}

function objectionTo({ input }: Meaning, { objection }: Question): string | undefined {
  try {
    return objection?.(input);
  } catch (error) {
    // A wrong option is no fault of one reading, and shows again when the input is used.
    if (error instanceof InputError) return error.code === "bad-option" ? undefined : error.reason;
    throw error;
  }
}

/** A table that is not square says why it was not taken for edges. */
function explained(error: FormatError, candidates: readonly Candidate[]): FormatError {
  const edges = candidates.find(({ layout, doubts }) => layout.selectors.layout === "list" && doubts.length > 0);
  if (!(error instanceof NotSquareError) || !edges) return error;
  const reason = `${error.reason}, and ${edges.doubts[0][1]}`;
  return new FormatError("ambiguous", reason, error.places, "if these are edges, say so with --as graph");
}

function isSameAnswer({ meaning: { input: left } }: Candidate, { meaning: { input: right } }: Candidate): boolean {
  const itemsOf = (input: Meaning["input"]): readonly unknown[] =>
    input.kind === "graph" ? input.edges : input.entries;
  const textOf = (input: Meaning["input"]): string => itemsOf(input).map(String).sort().join("\n");
  return left.kind === right.kind && itemsOf(left).length === itemsOf(right).length && textOf(left) === textOf(right);
}

function describe({ meaning, layout: { selectors } }: Candidate, all: readonly Candidate[]): string {
  const kin = all.filter((other) => other.layout.selectors.layout === selectors.layout);
  const differs = (key: "header" | "rowNames"): boolean =>
    kin.some((other) => other.layout.selectors[key] !== selectors[key]);
  const traits = [
    ...(differs("header") ? [selectors.header ? "a header" : "no header"] : []),
    ...(differs("rowNames") ? [selectors.rowNames ? "names of rows" : "no names of rows"] : []),
    ...(selectors.layout === "transposed" ? ["the outer keys for columns"] : []),
  ];
  return meaning.description + (traits.length > 0 ? ` with ${joinWords(traits, "and")}` : "");
}

/** The fewest options that select a reading among `all`. */
function choiceOf(candidate: Candidate, all: readonly Candidate[], question: Question): Choice {
  const { layout, meaning } = candidate;
  const { selectors } = layout;
  const others = all.filter((other) => other !== candidate);
  const kin = others.filter((other) => other.layout.selectors.layout === selectors.layout);
  const byKind =
    question.as === undefined && question.job !== "schedule" && question.job !== "cut" ? meaning.selectors : undefined;
  // `--as graph` takes a symmetric grid for an adjacency matrix, so it does not select a list beside one.
  const isKindEnough =
    byKind &&
    !others.some(
      (other) => other.meaning.selectors?.as === "symmetric" || other.meaning.input.kind === meaning.input.kind,
    );
  const differs = (key: "header" | "rowNames"): boolean =>
    kin.some((other) => other.layout.selectors[key] !== selectors[key]);
  const options: ReadForOptions = {
    ...(kin.length < others.length && (isKindEnough ? byKind : { layout: selectors.layout })),
    ...(differs("header") && { header: selectors.header }),
    ...(differs("rowNames") && { rowNames: selectors.rowNames }),
    ...(kin.some((other) => other.layout === layout) && (meaning.selectors ?? { as: "graph" })),
  };
  return { description: describe(candidate, all), options, flags: Object.entries(options).map(flagFor).join(" ") };
}

function flagFor([option, value]: [string, unknown]): string {
  if (option === "directed") return value ? "--directed" : "--undirected";
  const name = option === "rowNames" ? "row-names" : option;
  return typeof value === "boolean" ? `--${value ? "" : "no-"}${name}` : `--${name} ${value}`;
}
