/** The result JSON. Fields are picked by name, so that nothing is stored by accident. */
import { escapeControls } from "@bvn/internal/text";
import { type AnyResult, type AnyTerm, type Decomposition, RESULT_VERSION } from "./types";

const SUMMARY = ["total", "covered", "exact", "error", "lowerBound", "shortest", "warning", "counters"];
const SHAPE = ["rows", "columns", "rowNames", "columnNames", "rowGroups", "columnGroups"];
const DECOMPOSITION = [...SUMMARY, "partial", "abs", "scaling", ...SHAPE];
const SCHEDULE = [
  "directed",
  "whole",
  "delay",
  "length",
  "lengthBound",
  "shortest",
  "oddSets",
  "rowNames",
  "columnNames",
];
const PROVENANCE = ["seed", "method", "digest", "from"];
const TABLE_DRAW = [...PROVENANCE, "total", "tolerance", "exact", "error", "warning", ...SHAPE];
const OUTCOME = ["matching", "permutation", "cells"];

export function writeJson(result: AnyResult): Iterable<string> {
  const start = { version: RESULT_VERSION, kind: result.kind };
  if (result.kind === "schedule") {
    return writeObject({ ...start, ...pick(result, SCHEDULE) }, "slots", result.slots, ["duration", "pairs"]);
  }
  if (result.kind !== "draw") return withTerms(start, result);
  if (result.from === "table") return writeObject({ ...start, ...pick(result, TABLE_DRAW) }, "cells", result.cells);
  const drawn = { ...pick(result, [...PROVENANCE, "term"]), ...pick(result.outcome, OUTCOME), leftOut: result.leftOut };
  return withTerms({ ...start, ...drawn, termKind: result.result.kind }, result.result);
}

/** A decomposition's terms in the order in which they are written: the largest coefficient first. */
export function sortedTerms({ terms }: Decomposition): AnyTerm[] {
  return [...terms].sort((left, right) => right.coefficient.compare(left.coefficient));
}

/** `JSON.stringify` leaves some characters that a terminal acts on. */
export function toJson(value: unknown): string {
  return escapeControls(JSON.stringify(value));
}

function withTerms(start: object, result: Decomposition): Iterable<string> {
  const fields = { ...start, ...pick(result, DECOMPOSITION) };
  return writeObject(fields, "terms", sortedTerms(result), ["coefficient", ...OUTCOME]);
}

/** Writes a field a line, and then the long list an item a line, with only the fields of `itemKeys` if given. */
function* writeObject(
  fields: object,
  listKey: string,
  items: readonly object[],
  itemKeys?: readonly string[],
): Generator<string> {
  yield "{\n";
  for (const [key, value] of Object.entries(fields)) if (value !== undefined) yield `  "${key}": ${toJson(value)},\n`;
  yield `  "${listKey}": [`;
  for (const [index, item] of items.entries()) {
    yield `${index > 0 ? "," : ""}\n    ${toJson(itemKeys ? pick(item, itemKeys) : item)}`;
  }
  yield "\n  ]\n}\n";
}

function pick(source: object, keys: readonly string[]): object {
  return Object.fromEntries(keys.map((key) => [key, Reflect.get(source, key)]));
}
