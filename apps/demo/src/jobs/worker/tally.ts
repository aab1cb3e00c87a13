import type { Reading } from "@bvn/formats";
import type { Label } from "@bvn/graph";
import type { Draw, Lottery } from "@bvn/jobs/draw";
import { Rational } from "@bvn/rational";
import { TALLIED_DRAWS, type TallyRow } from "../protocol";
import { nameOf } from "./pictures";

/** A draw's pairs: labels for a graph, and otherwise a row and a column from 0, with how often. */
export function drawnPairs(draw: Draw): (readonly [Label, Label, count?: number])[] {
  const outcome = draw.from === "table" ? draw : draw.outcome;
  if ("matching" in outcome) return outcome.matching;
  return "cells" in outcome ? outcome.cells : [...outcome.permutation.entries()].filter(([, column]) => column >= 0);
}

/** How often each pair comes in many draws, beside its weight divided by the total. */
export function tally(input: Reading, lottery: Lottery, first: Draw, addsRepeats: boolean): TallyRow[] {
  const isGraph = input.kind === "graph";
  const keyOf = (u: Label, v: Label): string => JSON.stringify(isGraph ? [u, v].sort() : [u, v]);
  const total = (first.from === "table" ? first.total : first.result.total) ?? Rational.ONE;
  const isSymmetric = first.from !== "table" && first.result.kind === "symmetric";
  const rows = new Map<string, { pair: string; promised: number; drawn: number }>();
  for (const [u, v, weight] of isGraph ? input.edges : input.entries) {
    if (isSymmetric && u > v) continue;
    const ends = isGraph
      ? [u, v]
      : [input.rowNames?.[Number(u)] ?? Number(u) + 1, input.columnNames?.[Number(v)] ?? Number(v) + 1];
    const earlier = addsRepeats ? (rows.get(keyOf(u, v))?.promised ?? 0) : 0;
    const promised = earlier + Rational.from(weight).divide(total).multiply(TALLIED_DRAWS).toNumber();
    rows.set(keyOf(u, v), { pair: ends.map(nameOf).join(isGraph || isSymmetric ? " – " : " → "), promised, drawn: 0 });
  }
  for (let number = 1; number <= TALLIED_DRAWS; number++) {
    for (const [u, v, count = 1] of drawnPairs(lottery(`${first.seed} ${number}`))) {
      const row = rows.get(keyOf(u, v));
      if (row) row.drawn += count;
    }
  }
  return [...rows.values()];
}
