/** The digests in the record of a draw. They are stored data: docs/lotteries.md gives each line. */
import type { AnyResult } from "@bvn/formats";
import { digestOf } from "@bvn/lottery";
import { Rational } from "@bvn/rational";
import type { Decomposition, Problem } from "./decomposition";

type Names = Pick<Extract<AnyResult, { kind: "allocation" }>, "rowNames" | "columnNames">;

/** An outcome is posted by name, so swapping two names must change the digest. */
export function withNames(digest: string, { rowNames, columnNames }: Names): string {
  return rowNames || columnNames
    ? digestOf([digest, JSON.stringify(rowNames ?? null), JSON.stringify(columnNames ?? null)])
    : digest;
}

/** It does not depend on the order of the edges or entries, nor on how their numbers are written. */
export function inputDigest(input: Problem): string {
  const isGraph = input.kind === "graph";
  const lines = (isGraph ? input.edges : input.entries).map(([u, v, weight]) => {
    const ends = [String(u), String(v)];
    return JSON.stringify([...(isGraph ? ends.sort() : ends), String(Rational.from(weight))]);
  });
  if (isGraph) return digestOf([JSON.stringify(input.vertices.map(String).sort()), ...lines.sort()]);
  const shape = input.kind === "table" ? [input.rows, input.columns] : [input.order, input.order];
  return withNames(digestOf([JSON.stringify(shape), ...lines.sort()]), input);
}

/** It depends on the order of the terms, as the draw does. */
export function resultDigest(result: Decomposition): string {
  const lines = result.terms.map((term) => {
    const body = "matching" in term ? term.matching : "cells" in term ? term.cells : term.permutation;
    return JSON.stringify([String(term.coefficient), body]);
  });
  const digest = digestOf([result.kind, ...lines]);
  return result.kind === "graph" ? digest : withNames(digest, result);
}
