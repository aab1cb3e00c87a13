// Reads the parts of a result without trusting them: it may have come from a file.
import type { Label, LabelledGraph } from "@bvn/graph";
import { quote } from "@bvn/internal/text";
import { Rational, RationalError, type RationalLike } from "@bvn/rational";
import { reject } from "./verdict";

/** A result as it was returned, or as it reads back from JSON, where exact values are text. */
export type Claimed<Result> = {
  readonly [Key in keyof Result]: Rational extends Result[Key] ? Result[Key] | RationalLike : Result[Key];
};

export function fieldOf(holder: unknown, name: string): unknown {
  const value = typeof holder === "object" && holder !== null ? Reflect.get(holder, name) : undefined;
  return value === undefined ? reject(`"${name}" is missing`) : value;
}

export function listOf(holder: unknown, name: string): readonly unknown[] {
  const value = fieldOf(holder, name);
  return Array.isArray(value) ? value : reject(`"${name}" is not a list`);
}

export function fractionOf(holder: unknown, name: string): Rational {
  const value = fieldOf(holder, name);
  try {
    return Rational.from(value as RationalLike);
  } catch (error) {
    if (error instanceof RationalError) reject(`"${name}" is not a number: ${quote(value)}`);
    throw error;
  }
}

export function integerOf(holder: unknown, name: string): bigint {
  const value = fractionOf(holder, name);
  return value.isInteger() ? value.numerator : reject(`"${name}" is not an integer: ${value}`);
}

/** An index that is at least `least` and below `bound`. */
export function asIndex(value: unknown, least: number, bound: number, what: string): number {
  if (typeof value === "number" && Number.isInteger(value) && value >= least && value < bound) return value;
  return reject(`${what} is out of range: ${quote(value)}`);
}

export function asVertex(graph: LabelledGraph, label: unknown): number {
  const vertex = graph.vertexOf(label as Label);
  return vertex >= 0 ? vertex : reject(`the graph has no vertex ${quote(label)}`);
}

/** Checks that a result's pairs are disjoint edges of the graph that add up to its weight. Returns their positions. */
export function checkPairs(graph: LabelledGraph, result: unknown): number[] {
  const { labels, ends, weights } = graph;
  const pairs = listOf(result, "pairs");
  const positions = Array.from(listOf(result, "positions"), (edge) => asIndex(edge, 0, weights.length, "a position"));
  if (pairs.length !== positions.length) reject(`there are ${pairs.length} pairs and ${positions.length} positions`);
  const covered = new Uint8Array(labels.length);
  let total = 0n;
  for (const [index, edge] of positions.entries()) {
    const pair = pairs[index];
    if (!Array.isArray(pair) || pair.length !== 2) reject(`pair ${index} is not two vertices`);
    for (const label of pair) {
      const vertex = asVertex(graph, label);
      if (vertex !== ends[2 * edge] && vertex !== ends[2 * edge + 1]) reject(`pair ${index} is not edge ${edge}`);
      if (covered[vertex] === 1) reject(`vertex ${quote(label)} is matched twice`);
      covered[vertex] = 1;
    }
    total += BigInt(weights[edge]);
  }
  // The certificate proves nothing about this list, and a stored result may be older than it.
  if (Object.hasOwn(Object(result), "unmatched"))
    for (const label of listOf(result, "unmatched")) asVertex(graph, label);
  const weight = Rational.of(total, graph.denominator);
  const claimed = fractionOf(result, "weight");
  if (!claimed.equals(weight)) reject(`the pairs weigh ${weight}, not ${claimed}`);
  return positions;
}

/** As `checkPairs`, for pairs that must cover every vertex. */
export function checkPerfectPairs(graph: LabelledGraph, result: unknown): number[] {
  const positions = checkPairs(graph, result);
  const missed = graph.labels.length - 2 * positions.length;
  return missed === 0 ? positions : reject(`the pairs miss ${missed} of the vertices`);
}
