// The graphs and questions that a matching strategy is tried on. All are small, so that any correct method is quick.
import { type Amounts, buildGraph, type Graph } from "@bvn/graph";
import { type Random, randomBelow, shuffle } from "@bvn/internal/random";

export interface Question {
  readonly edges: Int32Array;
  readonly costs: Amounts | undefined;
}

const MOST_VERTICES = 12;
const GRAPHS_PER_ORDER = 24;
const COST_RANGES = [2, 10, 1000, 2 ** 40];
/** Beside this, a difference of 1 is lost in a double. */
const HUGE = 10n ** 30n;

/** Multigraphs, smallest first, so that the failure reported is a simple one. A third of them may have loops. */
export function* graphs(random: Random): Generator<Graph> {
  yield buildGraph(0, new Int32Array(0));
  for (let order = 1; order <= MOST_VERTICES; order++) {
    for (let count = 0; count < GRAPHS_PER_ORDER; count++) {
      const ends: number[] = [];
      for (let draws = randomBelow(random, 4 * order + 1); draws > 0; draws--) {
        const tail = randomBelow(random, order);
        const head = randomBelow(random, order);
        if (tail !== head || count % 3 === 0) ends.push(tail, head);
      }
      yield buildGraph(order, Int32Array.from(ends));
    }
  }
}

/** A run of questions about one graph. Like a real caller, it keeps rewriting the same two arrays. */
export function* questions(graph: Graph, random: Random): Generator<Question> {
  const edges = Int32Array.from({ length: graph.edgeCount }, (_, edge) => edge);
  const costs = new Float64Array(graph.edgeCount);
  const someEdges = (): Int32Array => shuffle(edges, random).subarray(randomBelow(random, edges.length / 2));
  yield { edges, costs: undefined };
  for (const range of COST_RANGES) {
    for (const edge of costs.keys()) costs[edge] = randomBelow(random, range) - (range >> 1);
    yield { edges, costs };
    yield { edges: someEdges(), costs: undefined };
    chargeForOddSets(graph, costs, range, random);
    yield { edges: someEdges(), costs };
    if (costs.length > 0) costs[randomBelow(random, costs.length)] -= range;
    yield { edges, costs };
  }
  yield { edges: edges.subarray(0, 0), costs };
  yield {
    edges,
    costs: Array.from(costs, () => HUGE * BigInt(randomBelow(random, 2)) + BigInt(randomBelow(random, 9))),
  };
}

/** Makes the edges that leave some nested odd sets dearer, which calls for blossoms. */
function chargeForOddSets({ vertexCount, ends }: Graph, costs: Float64Array, charge: number, random: Random): void {
  const ranks = shuffle(
    Array.from({ length: vertexCount }, (_, rank) => rank),
    random,
  );
  for (let size = 3; size < vertexCount; size += 2) {
    for (const edge of costs.keys()) {
      if (ranks[ends[2 * edge]] < size !== ranks[ends[2 * edge + 1]] < size) costs[edge] += charge;
    }
  }
}
