import { type Amounts, buildGraph, type Graph, StrategyError } from "@bvn/graph";
import { type Random, randomBelow, seededRandom } from "@bvn/internal/random";
import { quote } from "@bvn/internal/text";
import { createFlowSolver } from "./solver";
import type { Flow, FlowSolver, FlowStrategy } from "./strategy";

const GRAPHS = 300;
/** Too large for a double, and odd, so that rounding shows. */
const HUGE = 10n ** 30n + 1n;

/**
 * Throws a `StrategyError` that gives the failing case unless the strategy keeps the promise of `FlowSolver` on seeded
 * graphs, directed and undirected, with loops, parallel edges, zeros, doubles, big integers and bounds. Each solver is
 * asked many times, and each flow must fill its own cut.
 */
export function checkFlowStrategy(strategy: FlowStrategy): void {
  if (typeof strategy?.name !== "string" || typeof strategy.createSolver !== "function") {
    throw new StrategyError("a flow strategy must have a name and a createSolver function");
  }
  const random = seededRandom(1);
  for (let trial = 0; trial < GRAPHS; trial++) {
    // Small graphs come first, so that a failing case is short.
    const vertexCount = 2 + randomBelow(random, 1 + trial / 6);
    const ends = new Int32Array(2 * randomBelow(random, 5 * vertexCount)).map(() => randomBelow(random, vertexCount));
    checkGraph(strategy, buildGraph(vertexCount, ends), trial % 2 === 0, random);
  }
}

function checkGraph(strategy: FlowStrategy, graph: Graph, directed: boolean, random: Random): void {
  const { vertexCount, edgeCount, ends } = graph;
  const wrong = `flow strategy ${quote(strategy.name)} is wrong`;
  let solver: FlowSolver | undefined;
  let last: { flow: Flow; text: string } | undefined;
  const textOf = ({ flows, side }: Flow): string => `${flows} ${side}`;

  const ask = (capacities: Amounts, source: number, sink: number, bound?: bigint): bigint => {
    const given = capacities.join();
    try {
      solver ??= createFlowSolver(graph, directed, strategy);
      const flow = solver.maxFlow(capacities, source, sink, bound);
      if (capacities.join() !== given) throw new StrategyError(`${wrong}: it changed the capacities`);
      if (last && textOf(last.flow) !== last.text) throw new StrategyError(`${wrong}: it changed an earlier answer`);
      last = { flow, text: textOf(flow) };
      return flow.value;
    } catch (cause) {
      const reason = cause instanceof StrategyError ? cause.message : `${quote(strategy.name)} threw ${cause}`;
      const network = `${directed ? "directed" : "undirected"}, ${vertexCount} vertices, ends [${ends}]`;
      const question = `capacities [${given}], source ${source}, sink ${sink}, bound ${bound ?? "none"}`;
      throw new StrategyError(`${reason}\nFailing case: ${network}, ${question}`, { cause });
    }
  };

  for (const kind of ["small", "huge", "wide"]) {
    const draws = Float64Array.from({ length: edgeCount }, () => randomBelow(random, kind === "wide" ? 2 ** 40 : 4));
    const capacities =
      kind === "huge" ? Array.from(draws, (draw) => BigInt(draw) * HUGE + BigInt(randomBelow(random, 2))) : draws;
    const source = randomBelow(random, vertexCount);
    const sink = (source + 1 + randomBelow(random, vertexCount - 1)) % vertexCount;
    const value = ask(capacities, source, sink);
    for (const bound of [0n, value / 2n, value, value + 1n, HUGE * HUGE]) ask(capacities, source, sink, bound);
  }
}
