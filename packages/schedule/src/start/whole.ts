import type { Random } from "@bvn/internal/random";
import { type Demands, divideUp, toBigints } from "../model/demands";
import type { Frame } from "../model/frame";
import { fitsTable } from "../model/slot-table";
import { colourEdges } from "./edge-colouring";

/** Keeps the whole part of each phase, and serves what is left of the whole-numbered demands in slots of length 1. */
export function wholeFrame({ graph, weights }: Demands, { phases, denominator }: Frame, random: Random): Frame {
  const fractions = phases.reduce((sum, { duration }) => sum + (duration % denominator), 0n);
  const colourCount = Number(divideUp(fractions, denominator));
  if (!fitsTable(graph, colourCount)) {
    const raised = phases.map(({ duration, edges }) => ({ duration: divideUp(duration, denominator), edges }));
    return { phases: raised, denominator: 1n };
  }
  const wholeParts = phases.map(({ duration, edges }) => ({ duration: duration / denominator, edges }));
  const left = toBigints(weights);
  for (const { duration, edges } of wholeParts) for (const edge of edges) left[edge] -= duration;
  const colours = colourEdges(graph, left.map(Number), colourCount, random);
  return { phases: [...wholeParts, ...colours.map((edges) => ({ duration: 1n, edges }))], denominator: 1n };
}
