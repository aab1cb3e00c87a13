// The one place where weights are rounded. They go down onto an integer grid, and the degree becomes the lightest odd
// cut, singletons included. By Edmonds and Johnson ("Matching, Euler tours and the Chinese postman", 1973) the weights
// then cover T-joins of that total weight, of which all but the excess y(E) − nα/2 are perfect matchings. So the exact
// algorithm finds a matching at least until the degree falls to that excess.
import { Rational } from "@bvn/rational";
import { balance, scaledValues } from "../input/scaling/balance";
import type { Source } from "../input/source";
import type { Context } from "../model/context";
import { LARGEST_DOUBLE_SUM, largest, least, toAmounts, toDoubles } from "../model/integers";
import { degreesOf } from "../peel/sums";
import { isBipartite, lightestCutBelow } from "./constraints";
import type { Plan } from "./plan";
import type { NearMiss } from "./snap";

/** The grid is this much finer than the bound on the excess asks for. */
const GRID_MARGIN = 10;
/** Doubles know nothing finer. */
const MOST_GRID_DIGITS = 15;

export function gridPlan({ source, total, miss, heaviest }: NearMiss, context: Context): Plan {
  const { graph } = source;
  const { tolerance } = context.options;
  const given = toDoubles(source.weights, total.multiply(source.denominator));
  const shares = evenedOut(source, given, miss, context);
  const moved = shares.reduce((most, share, edge) => Math.max(most, Math.abs(share - given[edge])), 0);

  const wanted = Math.ceil(Math.log10((GRID_MARGIN * graph.edgeCount) / (tolerance ?? miss)));
  const inDoubles = Math.floor(Math.log10(Number(LARGEST_DOUBLE_SUM) / graph.vertexCount));
  const cells = 10 ** Math.min(wanted, tolerance === undefined ? inDoubles : MOST_GRID_DIGITS);
  const weights = toAmounts(Array.from(shares, (share) => BigInt(Math.floor(share * cells))));
  const degrees = degreesOf(graph, weights);
  // The terms may cover no more than the total, even where every degree is above it.
  const ceiling = least([least(degrees), BigInt(cells)]);
  const degree = lightestCutBelow(graph, weights, ceiling, context)?.weight ?? ceiling;

  // What is already lost of a vertex's sum, and at worst of one edge, before any of the degree is left uncovered.
  const unit = total.divide(cells);
  const lostAtVertex = largest([heaviest.divide(unit).floor() + 1n, BigInt(cells)]) - degree;
  const lostAtEdge = BigInt(Math.ceil(moved * cells)) + 2n + largest(degrees) - degree;
  // With no tolerance the run stops where further terms would only fit the rounding.
  const stopAt =
    tolerance === undefined ? lostAtEdge : BigInt(Math.floor(tolerance * cells)) - largest([lostAtVertex, lostAtEdge]);
  const problem = {
    graph,
    weights,
    degree,
    stopAt: Rational.from(largest([stopAt, 0n])),
    rounded: true,
    bipartite: isBipartite(graph),
  };
  return { problem, unit, total, miss };
}

/** The shares rescaled to equal degrees, which keeps the excess small, if that moves none by more than the miss. */
function evenedOut({ graph }: Source, shares: Float64Array, miss: number, context: Context): Float64Array {
  const factors = balance(graph, shares, context);
  const even = factors && scaledValues(graph, shares, factors);
  return even?.every((share, edge) => Math.abs(share - shares[edge]) <= 2 * miss) ? even : shares;
}
