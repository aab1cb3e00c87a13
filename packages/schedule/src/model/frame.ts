import { least } from "@bvn/internal/extremes";
import { Rational } from "@bvn/rational";
import { type Demands, roundUp, toBigints } from "./demands";

/** A slot as the solver has it: a whole number of units, and edges by their numbers. */
export interface Phase<Duration> {
  readonly duration: Duration;
  readonly edges: readonly number[];
}

/** A schedule in exact units of `1 / denominator`. */
export interface Frame {
  readonly phases: readonly Phase<bigint>[];
  readonly denominator: bigint;
}

/** The sum of the durations, plus one delay for each phase. */
export function lengthOf({ phases, denominator }: Frame, delay: Rational): Rational {
  const airtime = phases.reduce((sum, { duration }) => sum + duration, 0n);
  return Rational.of(airtime, denominator).add(delay.multiply(phases.length));
}

/**
 * Shortens each phase as far as the demands allow, the shortest first. Edges leave the phases that they can do
 * without, and phases with the same edges become one.
 */
export function tighten(demands: Demands, { phases, denominator }: Frame): Frame {
  const surplus = toBigints(roundUp(demands, denominator).weights).map((demand) => -demand);
  for (const { duration, edges } of phases) for (const edge of edges) surplus[edge] += duration;
  const tightened = new Map<string, Phase<bigint>>();
  for (const phase of [...phases].sort((left, right) => Number(left.duration - right.duration))) {
    const cut = least([phase.duration, ...phase.edges.map((edge) => surplus[edge])]);
    const duration = phase.duration - cut;
    const edges: number[] = [];
    for (const edge of phase.edges) {
      if (surplus[edge] >= phase.duration) surplus[edge] -= phase.duration;
      else {
        surplus[edge] -= cut;
        edges.push(edge);
      }
    }
    if (edges.length === 0) continue;
    const key = edges.sort((left, right) => left - right).join();
    tightened.set(key, { duration: duration + (tightened.get(key)?.duration ?? 0n), edges });
  }
  return { phases: [...tightened.values()], denominator };
}
