/** What a list of pairs is to each job. */
import type { Label } from "@bvn/graph";
import { quote } from "@bvn/internal/text";
import { isWhole } from "../cells/headings";
import { isValue, isZero } from "../cells/numbers";
import { placesFrom } from "../cells/places";
import { FormatError } from "../error";
import type { GraphFile, MatrixFile } from "../input";
import { DOUBT, type Entry, type PairList, type Question, wantsTable } from "../layout/layout";
import { doEndsRecur } from "../layout/list-evidence";
import type { TableFile } from "../reading";
import { countOf } from "../words";
import { aShape, graphSize, type Meaning } from "./meaning";
import { addUp, areEqual, eachOnce, findRepeats, givenTwice, type Listing } from "./repeats";

export function meaningsOfList(list: PairList, question: Question): Meaning[] {
  const { job, as, partial, directed } = question;
  if (wantsTable(question)) {
    const table = toTable(list, question, true);
    return [
      { input: table, description: `${aShape(table.rows, table.columns)} ${as ?? "allocation"}, listed cell by cell` },
    ];
  }
  if (job === "schedule" || partial) return [asDemands(list, question)];
  if (as === "symmetric")
    return [{ input: toMatrix(list, true), description: "undirected edges", size: graphSize(list) }];
  if (as !== "permutation" && !directed) return [asGraph(list, question)];
  const rowsToColumns: Meaning = {
    input: toMatrix(list, false),
    description: "edges from rows to columns",
    size: graphSize(list),
  };
  if (directed) return [rowsToColumns];
  const doubts = [[DOUBT.unusual, "a permutation has a direction"] as const];
  return [
    { ...rowsToColumns, selectors: { directed: true } },
    {
      input: toMatrix(list, true),
      description: "undirected edges",
      size: graphSize(list),
      doubts,
      selectors: { directed: false },
    },
  ].filter(({ selectors }) => directed === undefined || selectors.directed === directed);
}

function asGraph(list: PairList, question: Question): Meaning {
  const { job, as, directed } = question;
  const notes = [...list.notes];
  if (list.direction === "stated" && directed === undefined) {
    notes.push(
      `directions were ignored${job === "cut" ? "" : `; --as ${job === "match" ? "assignment" : "permutation"} keeps them`}`,
    );
  }
  const listing = { triples: list.edges, placeOf: list.placeOf };
  const { triples: edges, placeOf } =
    job === "match" || job === "cut" ? withParallelEdges(listing, list, question, notes) : keptApart(listing, list);
  if (job === "match" && as === undefined) notes.push(...assignmentHints(list));
  const input: GraphFile = { kind: "graph", vertices: list.vertices, edges, notes, placeOf };
  return { input, description: "an edge list", size: graphSize(input), selectors: { as: "graph" } };
}

/** The solvers take `b a` after `a b` for the same edge. In a multigraph it is another, so it is turned round. */
function keptApart(listing: Listing<Label>, { isMultigraph }: PairList): Listing<Label> {
  if (!isMultigraph) return listing;
  const triples = [...listing.triples];
  for (const [repeat, first] of findRepeats(triples, false))
    triples[repeat] = [triples[first][0], triples[first][1], triples[repeat][2]];
  return { ...listing, triples };
}

/** A matching or a cut has a meaning in a multigraph, so with no rule given the parallel edges stay. */
export function withParallelEdges(
  listing: Listing<Label>,
  { isMultigraph }: Pick<PairList, "isMultigraph">,
  { job, duplicates }: Question,
  notes: string[],
): Listing<Label> {
  const { triples } = listing;
  const repeats = findRepeats(triples, false);
  if (duplicates === "sum") return addUp(listing, repeats);
  const isMirror = ([repeat, first]: [number, number]): boolean =>
    !isMultigraph && triples[repeat][0] !== triples[first][0] && areEqual(triples[repeat][2], triples[first][2]);
  const parallel = repeats.filter((repeat) => !isMirror(repeat));
  if (duplicates === "error" && parallel.length > 0) throw givenTwice(listing, parallel[0]);
  if (duplicates === "error") {
    const mirrors = new Set(repeats.map(([repeat]) => repeat));
    const kept = [...triples.keys()].filter((position) => !mirrors.has(position));
    return { triples: kept.map((position) => triples[position]), placeOf: placesFrom(listing.placeOf, kept) };
  }
  const [first] = job === "match" ? parallel : repeats;
  if (first) {
    const effect = job === "match" ? "the best of them is used; --duplicates sum adds them up" : "their weights add up";
    notes.push(`line ${listing.placeOf(first[0]).line}: a pair has several edges, and ${effect}`);
  }
  return listing;
}

/** Rows of costs, and workers and jobs that share their numbers, pass for edges. */
function assignmentHints({ edges, vertices }: PairList): string[] {
  const loops = edges.filter(([u, v, weight]) => u === v && !isZero(weight)).length;
  if (loops > 0) {
    return [
      `${countOf(loops, "edge")} from a vertex to itself cannot be used; if the two columns name different things, or the rows are costs, pass --as assignment`,
    ];
  }
  const areNumbers = vertices.every((label) => isValue(String(label)));
  const mayBeCosts =
    areNumbers &&
    !doEndsRecur(
      edges.map(([u]) => u),
      edges.map(([, v]) => v),
    ) &&
    edges.length > 3 &&
    edges.some(([, , weight]) => weight !== 1);
  return mayBeCosts ? ["each row was read as an edge; if the rows are costs, pass --as assignment"] : [];
}

/** Links whose ends do one thing at a time, or what senders send to receivers. */
function asDemands(list: PairList, question: Question): Meaning {
  const { job, as, duplicates } = question;
  const given = question.directed ?? (as === undefined ? undefined : as === "permutation");
  const { edges } = list;
  const repeats = findRepeats(edges, false);
  const opposite = repeats.filter(([repeat, first]) => edges[repeat][0] !== edges[first][0]);
  const unequal = opposite.find(([repeat, first]) => !areEqual(edges[repeat][2], edges[first][2]));
  // `decompose --partial` has always added up the directions when told to add up repeats.
  const isUneven = unequal !== undefined && (job === "schedule" || (duplicates !== "sum" && !list.isMultigraph));
  const isHeaded = list.direction === "stated" || (list.direction === "hinted" && job === "schedule");
  if (given ?? (isHeaded || (isUneven && !list.isMultigraph))) {
    const table = toTable(list, question, false);
    const cause = isHeaded ? "as the file says" : "as a pair differs in its two directions";
    const details = given === undefined ? [`directed, ${cause} (--undirected overrides this)`] : [];
    return {
      input: table,
      description: `directed traffic from ${countOf(table.rows, "sender")} to ${countOf(table.columns, "receiver")}`,
      details,
    };
  }
  const notes = [...list.notes];
  const addsDirections = unequal !== undefined && (question.directed === false || duplicates === "sum");
  if (addsDirections) notes.push(BOTH_DIRECTIONS);
  else if (given === undefined && list.direction === "hinted")
    notes.push("directions were ignored; --directed keeps them");
  const listing = { triples: edges, placeOf: list.placeOf };
  const summed =
    addsDirections && duplicates !== "sum" ? addUp(eachOnce(listing, duplicates), repeats) : keptApart(listing, list);
  const input: GraphFile = {
    kind: "graph",
    vertices: list.vertices,
    edges: summed.triples,
    notes,
    placeOf: summed.placeOf,
  };
  const details = given === undefined ? ["undirected (--directed overrides this)"] : ["undirected"];
  return { input, description: "an edge list", size: graphSize(input), details };
}

export const BOTH_DIRECTIONS = "the two directions of a pair were added up, so no end sends and receives at once";

/** Rows are the first ends and columns the second. Unless they are `twoSides`, an end on both sides makes them one set. */
function toTable(list: PairList, { as, duplicates }: Question, areTwoSides: boolean): TableFile {
  const { triples, placeOf } = eachOnce({ triples: list.edges, placeOf: list.placeOf }, duplicates);
  const [sources, targets] = [new Set(triples.map(([source]) => source)), new Set(triples.map(([, target]) => target))];
  const isOneSet = !areTwoSides && triples.some(([, target]) => sources.has(target));
  const rows = indexOf(isOneSet ? list.vertices : [...sources]);
  const columns = isOneSet ? rows : indexOf([...targets]);
  const kept = [...triples.keys()].filter((position) => as === "assignment" || !isZero(triples[position][2]));
  return {
    kind: "table",
    rows: rows.size,
    columns: columns.size,
    entries: kept.map((at): Entry => [rows.get(triples[at][0]) ?? 0, columns.get(triples[at][1]) ?? 0, triples[at][2]]),
    rowNames: Array.from(rows.keys(), String),
    columnNames: Array.from(columns.keys(), String),
    rowGroups: groupsOf(list, 0, list.groups?.rowGroups, rows),
    columnGroups: groupsOf(list, 1, list.groups?.columnGroups, columns),
    notes: [...list.notes],
    placeOf: placesFrom(placeOf, kept),
  };
}

function groupsOf(
  { edges, placeOf }: PairList,
  end: 0 | 1,
  listed: string[] | undefined,
  index: Map<Label, number>,
): string[] | undefined {
  if (!listed) return undefined;
  const firstAt = new Map<Label, number>();
  for (const [position, edge] of edges.entries()) {
    const first = firstAt.get(edge[end]) ?? position;
    firstAt.set(edge[end], first);
    if (listed[position] === listed[first]) continue;
    const reason = `${quote(edge[end])} is in two groups, ${quote(listed[first])} and ${quote(listed[position])}`;
    throw new FormatError("malformed", reason, [placeOf(first), placeOf(position)]);
  }
  return Array.from(index.keys(), (label) => listed[firstAt.get(label) ?? 0]);
}

/** The matrix whose entries are the edges, each of them in both directions if `isUndirected`. */
function toMatrix({ vertices, edges, notes, placeOf }: PairList, isUndirected: boolean): MatrixFile {
  const sources = new Set(edges.map(([source]) => source));
  const targets = new Set(edges.map(([, target]) => target));
  const isTwoSided = !isUndirected && sources.size === targets.size && !edges.some(([, target]) => sources.has(target));
  const hasTwoSides = isTwoSided && 2 * sources.size === vertices.length;
  const rows = indexOf(hasTwoSides ? [...sources] : vertices);
  const columns = hasTwoSides ? indexOf([...targets]) : rows;
  const entries = edges.map(([u, v, weight]): Entry => [rows.get(u) ?? 0, columns.get(v) ?? 0, weight]);
  return {
    kind: "matrix",
    order: rows.size,
    ...(isUndirected ? mirrored(entries, placeOf, rows.size) : { entries, placeOf }),
    rowNames: Array.from(rows.keys(), String),
    columnNames: Array.from(columns.keys(), String),
    notes: [...notes],
  };
}

/** The entries, and the mirror image of each that has none. */
export function mirrored(
  given: readonly Entry[],
  placeOf: MatrixFile["placeOf"],
  order: number,
): Pick<MatrixFile, "entries" | "placeOf"> {
  const filled = new Set(given.map(([row, column]) => row * order + column));
  const lacking = [...given.keys()].filter((position) => !filled.has(given[position][1] * order + given[position][0]));
  const images = lacking.map((position): Entry => [given[position][1], given[position][0], given[position][2]]);
  return { entries: given.concat(images), placeOf: placesFrom(placeOf, [...given.keys(), ...lacking]) };
}

/** Numbers labels in order of appearance, or by value if they are all whole numbers. */
function indexOf(labels: readonly Label[]): Map<Label, number> {
  const areNumbers = labels.every((label) => isWhole(String(label)));
  const ordered = areNumbers ? [...labels].sort((left, right) => Number(left) - Number(right)) : labels;
  return new Map(ordered.map((label, index) => [label, index]));
}
