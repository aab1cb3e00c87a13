// Guesses the coefficients of a sum of many matchings with few, small coefficients, where a weight of 10 may as well be
// 4 + 6. If terms meet on edges by chance, the weights follow a compound Poisson law, and Panjer's recursion, run
// backwards, gives the rate of each coefficient from the counts of the weights.
import type { Graph } from "@bvn/graph";

/** All the terms that have one coefficient. */
export interface TermClass {
  readonly coefficient: number;
  readonly count: number;
}

// The law also needs the number of edges that no term happened to use. It is not known, so these multiples of the
// number of edges are tried.
const FEWEST_UNUSED = 1 / 4;
const MOST_UNUSED = 1000;
const UNUSED_GROWTH = 1.1;

/** The classes, by rising coefficient, whose counts are nearest to whole numbers and add up to the degree; if any do. */
export function guessClasses(graph: Graph, weights: Int32Array, degree: number): TermClass[] | undefined {
  const frequencies = frequenciesAtVertex(graph, weights);
  const edgesAtVertex = frequencies.reduce((sum, frequency) => sum + frequency);
  let best: TermClass[] | undefined;
  let leastMisfit = Number.POSITIVE_INFINITY;
  for (let unused = FEWEST_UNUSED; unused < MOST_UNUSED; unused *= UNUSED_GROWTH) {
    const rates = poissonRates(frequencies.map((frequency) => frequency / (unused * edgesAtVertex)));
    const estimates = Array.from(rates, (rate) => rate * (unused + 1) * edgesAtVertex);
    const classes = estimates.map((estimate, coefficient) => ({
      coefficient,
      count: Math.max(0, Math.round(estimate)),
    }));
    const misfit = classes.reduce((sum, { coefficient, count }) => sum + (estimates[coefficient] - count) ** 2, 0);
    const total = classes.reduce((sum, { coefficient, count }) => sum + coefficient * count, 0);
    if (total !== degree || misfit >= leastMisfit) continue;
    best = classes.filter(({ count }) => count > 0);
    leastMisfit = misfit;
  }
  return best;
}

/** For each weight, how many edges at a vertex have it, on average. */
function frequenciesAtVertex({ vertexCount, ends }: Graph, weights: Int32Array): Float64Array {
  const frequencies = new Float64Array(weights.reduce((most, weight) => Math.max(most, weight)) + 1);
  for (let edge = 0; edge < weights.length; edge++) {
    if (weights[edge] > 0) frequencies[weights[edge]] += (ends[2 * edge] === ends[2 * edge + 1] ? 1 : 2) / vertexCount;
  }
  return frequencies;
}

/** Solves w · odds[w] = Σ c · rates[c] · odds[w − c], where `odds` are against weight 0. */
function poissonRates(odds: Float64Array): Float64Array {
  const rates = new Float64Array(odds.length);
  for (let weight = 1; weight < odds.length; weight++) {
    let ofSums = 0;
    for (let part = 1; part < weight; part++) ofSums += part * rates[part] * odds[weight - part];
    rates[weight] = odds[weight] - ofSums / weight;
  }
  return rates;
}
