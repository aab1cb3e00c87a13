import { type Graph, StrategyError } from "@bvn/graph";
import { type Random, seededRandom } from "@bvn/internal/random";
import { quote } from "@bvn/internal/text";
import { graphs, type Question, questions } from "./conformance/cases";
import { findFault } from "./conformance/judge";
import type { MatchingSolver, MatchingStrategy } from "./strategy";

/**
 * Tries a strategy against exhaustive search on a few thousand small, seeded questions, with loops, parallel edges and
 * negative and huge costs. Throws a `StrategyError` that gives the first failing case. It needs no test runner.
 */
export function checkMatchingStrategy(strategy: MatchingStrategy): void {
  if (typeof strategy?.name !== "string" || typeof strategy.createSolver !== "function") {
    throw new StrategyError("a matching strategy needs a name and a createSolver function");
  }
  const random = seededRandom(1);
  for (const graph of graphs(random)) checkGraph(strategy, graph, random);
}

function checkGraph(strategy: MatchingStrategy, graph: Graph, random: Random): void {
  const buffers = new Set<ArrayBufferLike>();
  let solver: MatchingSolver | undefined;
  let calls = 0;
  for (const question of questions(graph, random)) {
    const asked = describe(graph, question);
    const failure = `matching strategy ${quote(strategy.name)} failed on call ${++calls} to its solver`;
    const fail = (fault: string, options?: ErrorOptions): never => {
      throw new StrategyError(`${failure}: ${fault}\n${asked}`, options);
    };
    let answer: Int32Array | null = null;
    try {
      solver ??= strategy.createSolver(graph);
      answer = solver.perfectMatching(question.edges, question.costs);
    } catch (cause) {
      fail(`it threw ${quote(String(cause))}`, { cause });
    }
    if (describe(graph, question) !== asked) fail("it changed the graph, the edges or the costs");
    const fault = findFault(graph, question, answer);
    if (fault !== undefined) fail(fault);
    if (answer === null || answer.length === 0) continue;
    if (buffers.has(answer.buffer)) fail("it returned the memory of an earlier answer, not a fresh array");
    buffers.add(answer.buffer);
    // The answer is the caller's to overwrite, so a solver must not start its next one from it.
    answer.fill(0);
  }
}

function describe({ vertexCount, ends }: Graph, { edges, costs }: Question): string {
  const lines = [`vertexCount: ${vertexCount}`, `ends: [${ends.join(", ")}]`, `edges: [${edges.join(", ")}]`];
  if (costs !== undefined) lines.push(`costs: [${costs.join(", ")}]${Array.isArray(costs) ? " as bigints" : ""}`);
  return lines.join("\n");
}
