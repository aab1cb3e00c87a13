/** The fields of each kind of result. */
import type { Label } from "@bvn/graph";
import { overLimit } from "../error";
import type { MatrixNames } from "../input";
import { LIMITS } from "../limits";
import {
  BOOLEAN,
  CELLS,
  COUNT,
  type Fields,
  GROUPS,
  INDEX_PAIRS,
  LABELS,
  NAMES,
  NUMBER,
  OBJECT,
  oneOf,
  PAIRS,
  PARTIAL_PERMUTATION,
  PERMUTATION,
  SCALING,
  SETS,
  SIDE,
  STRING,
} from "./fields";
import type {
  Accuracy,
  Decomposition,
  Outcome,
  Provenance,
  ScheduleResult,
  Shape,
  Summary,
  TableDraw,
  TermDraw,
} from "./types";

/** Reads each item of a result's one long list. */
export type Items = <Item>(key: "terms" | "slots", read: (item: Fields) => Item) => Item[];

export function readDecomposition(kind: Decomposition["kind"], fields: Fields, itemsOf: Items): Decomposition {
  const summary = readSummary(fields);
  const termsOf = <Body extends Outcome>(readBody: (term: Fields) => Body) =>
    itemsOf("terms", (term) => ({ coefficient: term.amount("coefficient"), ...readBody(term) }));
  if (kind === "allocation") {
    return { kind, ...summary, ...readShape(fields), terms: termsOf((term) => ({ cells: term.get("cells", CELLS) })) };
  }
  const partial = fields.flag("partial");
  if (kind === "graph") {
    const shared = pairSharer();
    return { kind, ...summary, partial, terms: termsOf((term) => ({ matching: shared(term.get("matching", PAIRS)) })) };
  }
  const form = partial ? PARTIAL_PERMUTATION : PERMUTATION;
  return {
    kind,
    ...summary,
    partial,
    rows: fields.optional("rows", SIDE),
    columns: fields.optional("columns", SIDE),
    abs: fields.flag("abs"),
    scaling: fields.optional("scaling", SCALING),
    ...readNames(fields),
    terms: termsOf((term) => ({ permutation: term.get("permutation", form) })),
  };
}

export function readSchedule(fields: Fields, itemsOf: Items): ScheduleResult {
  const directed = fields.get("directed", BOOLEAN);
  const shared = pairSharer();
  return {
    kind: "schedule",
    directed,
    whole: fields.get("whole", BOOLEAN),
    delay: fields.amount("delay"),
    length: fields.amount("length"),
    lengthBound: fields.amount("lengthBound"),
    shortest: fields.get("shortest", BOOLEAN),
    oddSets: fields.optional("oddSets", SETS),
    ...readNames(fields),
    slots: itemsOf("slots", (slot) => ({
      duration: slot.amount("duration"),
      pairs: shared(slot.get<[Label, Label][]>("pairs", directed ? INDEX_PAIRS : PAIRS)),
    })),
  };
}

export function readDraw(fields: Fields, itemsOf: Items): TableDraw | TermDraw {
  const provenance: Provenance = {
    kind: "draw",
    seed: fields.get("seed", STRING),
    method: fields.get("method", COUNT),
    digest: fields.get("digest", STRING),
  };
  const from = fields.optional("from", oneOf("table", "input", "result")) ?? "table";
  if (from === "table") {
    return {
      ...provenance,
      from,
      ...readShape(fields),
      ...readAccuracy(fields),
      total: fields.optionalAmount("total"),
      tolerance: fields.optional("tolerance", NUMBER),
      cells: fields.get("cells", CELLS),
    };
  }
  const kind = fields.get("termKind", oneOf("graph", "symmetric", "permutation", "allocation"));
  return {
    ...provenance,
    from,
    term: fields.get("term", COUNT),
    outcome: readOutcome(kind, fields),
    leftOut: fields.optional("leftOut", LABELS),
    result: readDecomposition(kind, fields, itemsOf),
  };
}

function readOutcome(kind: Decomposition["kind"], fields: Fields): Outcome {
  if (kind === "graph") return { matching: fields.get("matching", PAIRS) };
  if (kind === "allocation") return { cells: fields.get("cells", CELLS) };
  return { permutation: fields.get("permutation", PARTIAL_PERMUTATION) };
}

function readSummary(fields: Fields): Summary {
  return {
    total: fields.amount("total"),
    covered: fields.optionalAmount("covered"),
    ...readAccuracy(fields),
    lowerBound: fields.optional("lowerBound", NUMBER),
    shortest: fields.optional("shortest", BOOLEAN),
    counters: fields.optional("counters", OBJECT),
  };
}

function readAccuracy(fields: Fields): Accuracy {
  return {
    exact: fields.get("exact", BOOLEAN),
    error: fields.get("error", NUMBER),
    warning: fields.optional("warning", STRING),
  };
}

function readShape(fields: Fields): Shape {
  return {
    rows: fields.get("rows", SIDE),
    columns: fields.get("columns", SIDE),
    ...readNames(fields),
    rowGroups: fields.optional("rowGroups", GROUPS),
    columnGroups: fields.optional("columnGroups", GROUPS),
  };
}

function readNames(fields: Fields): MatrixNames {
  return { rowNames: fields.optional("rowNames", NAMES), columnNames: fields.optional("columnNames", NAMES) };
}

/** Terms use the same edges again and again. Keeping one copy of each lets a long result fit in memory. */
function pairSharer(): (matching: [Label, Label][]) => [Label, Label][] {
  const pairsFrom = new Map<Label, Map<Label, [Label, Label]>>();
  return (matching) =>
    matching.map((pair) => {
      let pairs = pairsFrom.get(pair[0]);
      if (!pairs) {
        if (pairsFrom.size === LIMITS.vertices) throw overLimit(LIMITS.vertices, "vertex");
        pairs = new Map();
        pairsFrom.set(pair[0], pairs);
      }
      const known = pairs.get(pair[1]);
      if (!known && pairs.size < LIMITS.vertices) pairs.set(pair[1], pair);
      return known ?? pair;
    });
}
