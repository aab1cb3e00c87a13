/** The tables that pandas writes with `to_json`, in each of its orients. */
import { findEnds, isCounting, isWhole } from "../../cells/headings";
import { isValue } from "../../cells/numbers";
import { RowsTable, type Table } from "../../cells/table";
import { FormatError, overLimit } from "../../error";
import { DOUBT, type Layout, type Question } from "../../layout/layout";
import { layoutsOf } from "../../layout/layouts";
import { LIMITS } from "../../limits";
import { linesOf, textOf } from "./graph";
import { isArray, isObject, type Json, JsonGroup } from "./parse";

function frame(headings: readonly Json[], rows: readonly (readonly Json[])[], lines: readonly number[]): Table {
  const toText = (value: Json): string => (value === null ? "" : textOf(value));
  return new RowsTable([headings, ...rows], [lines[0] ?? 1, ...lines], toText, { hasHeader: true, decimal: "point" });
}

/** The keys that any of the groups has, and the values of each group under them. */
function aligned(groups: readonly JsonGroup[]): { keys: string[]; rows: Json[][] } {
  const keysOf = (group: JsonGroup): string[] => group.keys ?? group.values.map((_, at) => String(at));
  const placeOf = new Map<string, number>();
  for (const group of groups) for (const key of keysOf(group)) if (!placeOf.has(key)) placeOf.set(key, placeOf.size);
  if (placeOf.size * groups.length > LIMITS.cells) throw overLimit(LIMITS.cells, "cell");
  const rows = groups.map((group) => {
    const row = new Array<Json>(placeOf.size).fill(null);
    for (const [at, key] of keysOf(group).entries()) row[placeOf.get(key) ?? 0] = group.values[at];
    return row;
  });
  return { keys: [...placeOf.keys()], rows };
}

/** `orient="records"` and `orient="table"`: an object for each row. */
export function recordsFrame(records: JsonGroup): Table {
  const stray = records.values.findIndex((record) => !isObject(record));
  if (stray >= 0)
    throw new FormatError("malformed", `item ${stray + 1} is no object, as the first is`, [
      { line: linesOf(records)[stray] },
    ]);
  const { keys, rows } = aligned(records.values.filter(isObject));
  return frame(keys, rows, linesOf(records));
}

/** `orient="split"`: the headings, the names of the rows, and the rows. */
export function splitFrame(columns: JsonGroup, index: Json | undefined, data: JsonGroup): Table {
  const rows = data.values.map((row, at) => [
    ...(isArray(index) ? [index.values[at] ?? null] : []),
    ...(isArray(row) ? row.values : [row]),
  ]);
  return frame([...(isArray(index) ? [""] : []), ...columns.values], rows, linesOf(data));
}

/** `orient="columns"` and `orient="index"`, which only the cells can tell apart. */
export function nestedLayouts(root: JsonGroup & { keys: string[] }, question: Question, notes: string[]): Layout[] {
  const outer = root.keys;
  const { keys: inner, rows } = aligned(root.values.filter((value) => value instanceof JsonGroup));
  const layoutsWith = (areOuterRows: boolean): Layout[] => {
    const table = areOuterRows
      ? frame(
          ["", ...inner],
          rows.map((row, at) => [outer[at], ...row]),
          linesOf(root),
        )
      : frame(
          ["", ...outer],
          inner.map((key, at) => [key, ...rows.map((row) => row[at])]),
          inner.map(() => root.line),
        );
    return layoutsOf(table, { ...question, layout: question.layout === "transposed" ? "grid" : question.layout });
  };
  if (question.layout === "grid" || question.layout === "transposed") return layoutsWith(question.layout === "grid");
  const isText = (value: Json): boolean => value !== null && !isValue(textOf(value));
  if (findEnds(outer) || rows.some((row) => row.every(isText))) return layoutsWith(false);
  if (findEnds(inner) || rows[0].some(isText)) return layoutsWith(true);
  const [isOuterIndex, isInnerIndex] = [outer, inner].map((keys) => keys.every(isWhole));
  if (isOuterIndex !== isInnerIndex) return layoutsWith(isOuterIndex);
  const isSameSet = outer.length === inner.length && inner.every((key) => outer.includes(key));
  if (!isSameSet) {
    const areOuterRows = outer.length > inner.length;
    if (!isCounting(outer))
      notes.push(
        `the outer keys were taken for ${areOuterRows ? "rows; --layout transposed" : "columns; --layout grid"} turns that round`,
      );
    return layoutsWith(areOuterRows);
  }
  const turned = (layouts: Layout[], layout: "grid" | "transposed"): Layout[] =>
    layouts
      .filter((each) => each.selectors.layout === "grid" && each.doubts.every(([weight]) => weight < DOUBT.strong))
      .map((each) => ({ ...each, selectors: { layout } }));
  const both = [...turned(layoutsWith(true), "grid"), ...turned(layoutsWith(false), "transposed")];
  return both.length > 0 ? both : layoutsWith(false);
}
