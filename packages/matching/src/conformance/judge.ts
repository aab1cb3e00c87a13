// Judges one answer against exhaustive search.
import type { Graph } from "@bvn/graph";
import type { Question } from "./cases";

/** What is wrong with an answer, or `undefined` if nothing is. */
export function findFault(graph: Graph, question: Question, answer: unknown): string | undefined {
  const { vertexCount, ends } = graph;
  const least = leastCost(graph, question);
  if (answer === null) return least === undefined ? undefined : "it returned null, but there is a perfect matching";
  if (!(answer instanceof Int32Array) || answer.length !== vertexCount) {
    return "it returned neither null nor an Int32Array with an edge for each vertex";
  }
  const returned = `it returned [${answer.join(", ")}]`;
  for (const [vertex, edge] of answer.entries()) {
    if (!question.edges.includes(edge)) return `${returned}, but edge ${edge} is not listed`;
    const edgeEnds = ends.subarray(2 * edge, 2 * edge + 2);
    if (!edgeEnds.includes(vertex)) return `${returned}, but edge ${edge} does not meet vertex ${vertex}`;
    if (edgeEnds.some((end) => answer[end] !== edge)) return `${returned}, which has edge ${edge} at one end only`;
  }
  const cost = Array.from(new Set(answer)).reduce((sum, edge) => sum + costOf(question, edge), 0n);
  return cost === least ? undefined : `${returned}, which costs ${cost} where the cheapest costs ${least}`;
}

function costOf({ costs }: Question, edge: number): bigint {
  return costs === undefined ? 0n : BigInt(costs[edge]);
}

/** Dynamic programming over the sets of vertices covered, always covering the lowest vertex that is left. */
function leastCost({ vertexCount, ends }: Graph, question: Question): bigint | undefined {
  const everyVertex = 2 ** vertexCount - 1;
  const least = new Array<bigint | undefined>(everyVertex + 1);
  least[0] = 0n;
  for (let covered = 0; covered < everyVertex; covered++) {
    const spent = least[covered];
    if (spent === undefined) continue;
    const lowestLeft = ~covered & (covered + 1);
    for (const edge of question.edges) {
      const added = (1 << ends[2 * edge]) | (1 << ends[2 * edge + 1]);
      if ((added & lowestLeft) === 0 || (added & covered) !== 0) continue;
      const cost = spent + costOf(question, edge);
      const known = least[covered | added];
      if (known === undefined || cost < known) least[covered | added] = cost;
    }
  }
  return least[everyVertex];
}
