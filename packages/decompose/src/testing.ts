import { type Edge, StrategyError } from "@bvn/graph";
import { randomInstance } from "@bvn/internal/instances";
import { decompose } from "./decompose";
import type { GraphOptions } from "./model/options";
import type { DecompositionStrategy } from "./model/strategy";
import { verify } from "./result/verify";

type Case = readonly [name: string, edges: Edge<number>[], options?: GraphOptions];

/**
 * Runs a strategy on seeded graphs with tight cuts, fractional steps, loops, big integers and rounded weights, and
 * throws a `StrategyError` that names the first case it fails. It needs no test runner.
 */
export function checkDecompositionStrategy(strategy: DecompositionStrategy): void {
  for (const [name, edges, options] of cases()) {
    try {
      const result = decompose(edges, { ...options, strategy });
      const [problem] = verify(edges, result, { tolerance: options?.tolerance ?? 0 }).problems;
      if (problem) throw new StrategyError(problem);
      const again = decompose(edges, { ...options, strategy });
      if (JSON.stringify(again) !== JSON.stringify(result)) throw new StrategyError("a second run gave another result");
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message : String(cause);
      throw new StrategyError(`the strategy "${strategy.name}" fails on ${name}: ${reason}`, { cause });
    }
  }
}

function* cases(): Generator<Case> {
  yield ["a single edge", [[0, 1, 1]]];
  const petersen = [0, 1, 2, 3, 4].flatMap((outer): Edge<number>[] => [
    [outer, (outer + 1) % 5, 1],
    [outer, outer + 5, 1],
    [outer + 5, ((outer + 2) % 5) + 5, 1],
  ]);
  yield ["the Petersen graph", petersen];
  for (let seed = 1; seed <= 4; seed++) {
    for (const family of ["planted", "tight", "near"] as const) {
      const edges = randomInstance(family, 6 + 6 * seed, 2 + 2 * seed, seed);
      const name = `a ${family} graph of ${6 + 6 * seed} vertices`;
      yield [name, edges];
      yield [`${name} less an edge, in partial matchings`, edges.slice(1), { partial: true }];
      yield [`${name}, rounded`, edges.map(([u, v, weight]) => [u, v, weight * Math.SQRT2]), { tolerance: 1e-6 }];
    }
    yield ["a graph whose weights need big integers", randomInstance("tight", 14, 5, seed, 2 ** 50)];
  }
}
