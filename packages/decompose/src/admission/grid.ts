// The one place where weights are rounded. They go down onto an integer grid, and the degree becomes the lightest odd
// cut, singletons included. By Edmonds and Johnson ("Matching, Euler tours and the Chinese postman", 1973) the weights
// then cover T-joins of that total weight, of which all but the excess y(E) − nα/2 are perfect matchings. So the exact
// algorithm finds a matching at least until the degree falls to that excess.
import type { Amounts, Graph } from "@bvn/graph";
import { NOISE_MARGIN } from "@bvn/internal/noise";
import { Rational } from "@bvn/rational";
import { balance, scaledValues } from "../input/scaling/balance";
import type { Context } from "../model/context";
import { LARGEST_DOUBLE_SUM, largest, least } from "../model/integers";
import { extremeDegrees } from "../peel/sums";
import { isBipartite, lightestCutBelow } from "./constraints";
import type { Plan } from "./plan";

/** An input that misses by little enough, in doubles. */
export interface Shares {
  readonly graph: Graph;
  /** Each weight as a share of the total. None is negative. */
  readonly shares: Float64Array;
  readonly total: Rational;
  /** The size of its worst flaw, and its largest degree, as shares of the total. */
  readonly miss: number;
  readonly heaviest: number;
  /** How far a share may be from the input's already. */
  readonly moved?: number;
  /** With no tolerance, the share of the total that further terms would spend on noise. */
  readonly noise?: number;
}

/** The grid is this much finer than the bound on the excess asks for. */
const GRID_MARGIN = 10;
/** Steps carry noise from edge to edge, so weights that were equal may come to differ by this many misses, and cells. */
const NOISE_IN_WEIGHTS = 8;
const ROUNDING_CELLS = 16n;
/** Doubles know nothing finer. */
const MOST_GRID_DIGITS = 15;

export function gridPlan(input: Shares, context: Context): Plan {
  const { graph, shares: given, total, miss, heaviest, noise = 0 } = input;
  const { tolerance } = context.options;
  // Degrees this near to equal leave an excess well within the tolerance.
  const goal = (tolerance ?? 0) / (GRID_MARGIN * graph.vertexCount);
  const shares = miss < goal ? given : evenedOut(graph, given, miss, goal, context);
  let moved = 0;
  if (shares !== given)
    for (let edge = 0; edge < shares.length; edge++) moved = Math.max(moved, Math.abs(shares[edge] - given[edge]));
  moved += input.moved ?? 0;

  const wanted = Math.ceil(Math.log10((GRID_MARGIN * graph.edgeCount) / (tolerance ?? miss)));
  const inDoubles = Math.floor(Math.log10(Number(LARGEST_DOUBLE_SUM) / graph.vertexCount));
  const cells = 10 ** Math.min(wanted, tolerance === undefined ? inDoubles : MOST_GRID_DIGITS);
  const weights = onGrid(shares, cells);
  const degrees = extremeDegrees(graph, weights);
  // The terms may cover no more than the total, even where every degree is above it.
  const ceiling = least([least(degrees), BigInt(cells)]);
  const degree = lightestCutBelow(graph, weights, ceiling, context)?.weight ?? ceiling;

  // What is already lost of a vertex's sum, and at worst of one edge, before any of the degree is left uncovered.
  const unit = total.divide(cells);
  const lostAtVertex = largest([BigInt(Math.floor(heaviest * cells)) + 1n, BigInt(cells)]) - degree;
  const lostAtEdge = BigInt(Math.ceil(moved * cells)) + 2n + largest(degrees) - degree;
  // With no tolerance the run stops where further terms would only fit the rounding.
  const stopAt =
    tolerance === undefined
      ? largest([lostAtEdge, BigInt(Math.floor(noise * cells))])
      : BigInt(Math.floor(tolerance * cells)) - largest([lostAtVertex, lostAtEdge]);
  const problem = {
    graph,
    weights,
    degree,
    stopAt: Rational.from(largest([stopAt, 0n])),
    rounded: true,
    noise: BigInt(Math.ceil(Math.min(NOISE_IN_WEIGHTS * miss, NOISE_MARGIN) * cells)) + ROUNDING_CELLS,
    bipartite: isBipartite(graph),
  };
  return { problem, unit, total, miss };
}

/** The shares rounded down to multiples of `1 / cells`. */
export function onGrid(shares: Float64Array, cells: number): Amounts {
  const weights = new Float64Array(shares.length);
  let sum = 0;
  for (let edge = 0; edge < shares.length; edge++) {
    weights[edge] = Math.floor(shares[edge] * cells);
    sum += weights[edge];
  }
  return sum <= LARGEST_DOUBLE_SUM ? weights : Array.from(weights, BigInt);
}

/** The shares rescaled to equal degrees, which keeps the excess small, if that moves none by more than the miss. */
function evenedOut(graph: Graph, shares: Float64Array, miss: number, goal: number, context: Context): Float64Array {
  const factors = balance(graph, shares, context, goal);
  const even = factors && scaledValues(graph, shares, factors);
  return even?.every((share, edge) => Math.abs(share - shares[edge]) <= 2 * miss) ? even : shares;
}
