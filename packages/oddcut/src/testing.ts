import { type Amounts, buildGraph, type Graph, StrategyError } from "@bvn/graph";
import { randomInstance } from "@bvn/internal/instances";
import { type Random, randomBelow, seededRandom } from "@bvn/internal/random";
import { quote } from "@bvn/internal/text";
import { CutSearch } from "./search";
import type { OddCutStrategy } from "./strategy";

/** Capacities, and the value of a lightest T-cut under them if there is one. */
interface Question {
  readonly capacities: number[];
  readonly least: number | undefined;
}

const SMALL_GRAPHS = 200;
/** Too large for a double, and odd, so that rounding shows. */
const HUGE = 10n ** 30n + 1n;

/**
 * Throws a `StrategyError` that gives the failing case unless the strategy keeps the promise of `OddCutSolver` on
 * seeded graphs: small ones against brute force, and larger ones with nested tight cuts. They have loops, parallel
 * edges, zeros, several components, doubles and big integers, and each solver is asked many times.
 */
export function checkOddCutStrategy(strategy: OddCutStrategy): void {
  if (typeof strategy?.name !== "string" || typeof strategy.createSolver !== "function") {
    throw new StrategyError("an odd-cut strategy must have a name and a createSolver function");
  }
  const random = seededRandom(1);
  for (let trial = 0; trial < SMALL_GRAPHS; trial++) checkSmallGraph(strategy, 2 + (trial % 9), random);
  for (let seed = 1; seed <= 3; seed++) checkNestedCuts(strategy, seed);
}

function checkSmallGraph(strategy: OddCutStrategy, vertexCount: number, random: Random): void {
  const ends = new Int32Array(2 * randomBelow(random, 3 * vertexCount)).map(() => randomBelow(random, vertexCount));
  const graph = buildGraph(vertexCount, ends);
  const share = random() < 0.5 ? 1 : 0.6;
  const terminals = new Uint8Array(vertexCount).map(() => Number(random() < share));
  terminals[0] ^= terminals.reduce((parity, flag) => parity ^ flag);
  const questions = [3, 1000].map((range): Question => {
    const capacities = Array.from({ length: graph.edgeCount }, () => Math.floor(range * random() ** 2));
    return { capacities, least: leastByBruteForce(graph, terminals, capacities) };
  });
  ask(strategy, graph, terminals, questions);
}

/** No odd cut of a sum of perfect matchings is below the degree, and taking one unit from an edge makes one so. */
function checkNestedCuts(strategy: OddCutStrategy, seed: number): void {
  const vertexCount = 40;
  const edges = randomInstance("tight", vertexCount, 6, seed);
  const capacities = edges.map(([, , weight]) => weight);
  const degree = (2 * capacities.reduce((sum, weight) => sum + weight)) / vertexCount;
  const graph = buildGraph(vertexCount, Int32Array.from(edges.flatMap((edge) => edge.slice(0, 2))));
  ask(strategy, graph, new Uint8Array(vertexCount).fill(1), [
    { capacities, least: degree },
    { capacities: [capacities[0] - 1, ...capacities.slice(1)], least: degree - 1 },
  ]);
}

function leastByBruteForce(
  { vertexCount, ends }: Graph,
  terminals: Uint8Array,
  capacities: number[],
): number | undefined {
  let least: number | undefined;
  for (let set = 1; set < 2 ** (vertexCount - 1); set++) {
    const has = (vertex: number): number => (set >> vertex) & 1;
    if (terminals.reduce((parity, flag, vertex) => parity ^ (flag & has(vertex)), 0) === 0) continue;
    const value = capacities.reduce(
      (sum, each, edge) => sum + each * (has(ends[2 * edge]) ^ has(ends[2 * edge + 1])),
      0,
    );
    least = Math.min(value, least ?? value);
  }
  return least;
}

/** Asks one solver for cuts below bounds at, just above and far from each minimum. */
function ask(strategy: OddCutStrategy, graph: Graph, terminals: Uint8Array, questions: Question[]): void {
  let search: CutSearch | undefined;
  for (const question of questions) {
    for (const scale of [1n, HUGE]) {
      const least = BigInt(question.least ?? 0) * scale;
      const amounts = (): Amounts =>
        scale === 1n ? Float64Array.from(question.capacities) : question.capacities.map((each) => BigInt(each) * scale);
      for (const bound of [least, least + 1n, 0n, 2n * least + 1n, HUGE * HUGE]) {
        try {
          search ??= new CutSearch(graph, terminals, strategy);
          const capacities = amounts();
          const isFound = search.below(capacities, bound).length > 0;
          const wrong = `odd-cut strategy ${quote(strategy.name)} is wrong`;
          if (capacities.join() !== amounts().join()) throw new StrategyError(`${wrong}: it changed the capacities`);
          if (!isFound && question.least !== undefined && least < bound) {
            throw new StrategyError(`${wrong}: it found no cut, but one has value ${least}`);
          }
        } catch (cause) {
          const reason = cause instanceof StrategyError ? cause.message : `${quote(strategy.name)} threw ${cause}`;
          const failing = `ends [${graph.ends}], terminals [${terminals}], capacities [${amounts()}], bound ${bound}`;
          throw new StrategyError(`${reason}\nFailing case: ${graph.vertexCount} vertices, ${failing}`, { cause });
        }
      }
    }
  }
}
