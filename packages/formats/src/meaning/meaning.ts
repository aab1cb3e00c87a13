import type { InputFile } from "../input";
import type { Account, Doubt } from "../layout/layout";
import type { ReadForOptions, TableFile } from "../reading";
import { countOf } from "../words";

/** What some cells are to a job: a graph, a matrix or a table. */
export interface Meaning extends Partial<Account> {
  readonly input: InputFile | TableFile;
  /** Completes "read as …". */
  readonly description: string;
  /** Says more of its size, after the description. */
  readonly size?: string;
  readonly doubts?: readonly Doubt[];
  /** The options that select it among the meanings of its layout, or that layout among others. */
  readonly selectors?: ReadForOptions;
}

export function graphSize({ vertices, edges }: { vertices: readonly unknown[]; edges: readonly unknown[] }): string {
  return `${countOf(edges.length, "edge")} on ${countOf(vertices.length, "vertex")}`;
}

/** `a 4×3`, or `an 8×8`. */
export function aShape(rows: number, columns: number): string {
  return `${/^(?:8|1[18](?:\d{3})*$)/.test(String(rows)) ? "an" : "a"} ${rows}×${columns}`;
}
