// Matchings that may leave vertices out are perfect matchings once each vertex has a loop for the rest of the total.
import { type Amounts, buildGraph, type Graph, InputError } from "@bvn/graph";
import { Rational, RationalError, type RationalLike } from "@bvn/rational";
import { isExplained } from "../input/rounding";
import type { Flaw, Source } from "../input/source";
import type { Context } from "../model/context";
import { largest, toAmounts, toBigints } from "../model/integers";
import { cutWeight, Separator } from "../peel/separator";
import { degreesOf } from "../peel/sums";
import { isBipartite } from "./constraints";
import { exactPlan, type Plan } from "./plan";
import { refuse } from "./refuse";

/** The least total that some weights need, in their units, and the vertex or odd set that needs it. */
interface Need {
  readonly total: Rational;
  readonly side: Int32Array;
}

/** Lets a graph in with the given total, or with the least that works. */
export function admitPartial(source: Source, given: RationalLike | undefined, context: Context): Plan {
  const { tolerance } = context.options;
  const unit = Rational.of(1, source.denominator);
  const looped = withLoops(source.graph);
  const need = leastTotal(looped, source.graph, source.weights, context);
  const needed = need.total.multiply(unit);
  const total = given === undefined ? needed : readTotal(given);
  const spare = total.multiply(tolerance ?? 0);
  if (total.compare(needed) >= 0) {
    const filled = fill(source.graph, source.weights, total.divide(unit));
    return exactPlan(looped, filled.weights, filled.degree, unit.divide(filled.refinement), spare);
  }

  const excess = needed.subtract(total);
  const allowance =
    tolerance === undefined ? needed.subtract(leastTotalBeforeRounding(looped, source, context)) : excess;
  if (!isExplained(excess, allowance, total, tolerance))
    refuse(source, flawOf(need, unit, total), { total: String(needed) });
  // Every weight shrinks in proportion, until the total is enough.
  const filled = fill(source.graph, source.weights, need.total);
  const plan = exactPlan(looped, filled.weights, filled.degree, total.divide(filled.degree), spare.subtract(excess));
  return { ...plan, miss: excess.divide(total).toNumber() };
}

/** The plan for whole weights with this total, or with the least that works if that is more. */
export function partialPlan(
  graph: Graph,
  weights: Amounts,
  total: Rational,
  context: Context,
): { plan: Plan; needed: Rational } {
  const looped = withLoops(graph);
  const { total: needed } = leastTotal(looped, graph, weights, context);
  const filled = fill(graph, weights, needed.compare(total) > 0 ? needed : total);
  return {
    plan: exactPlan(looped, filled.weights, filled.degree, Rational.of(1, filled.refinement), Rational.ZERO),
    needed,
  };
}

export function readTotal(given: RationalLike): Rational {
  try {
    const total = Rational.from(given);
    if (total.sign() >= 0) return total;
  } catch (error) {
    if (!(error instanceof RationalError)) throw error;
    throw new InputError("bad-option", `bad total: ${error.message}`);
  }
  throw new InputError("bad-option", "total must not be negative");
}

function withLoops({ vertexCount, ends }: Graph): Graph {
  const looped = new Int32Array(ends.length + 2 * vertexCount);
  looped.set(ends);
  for (let arc = 0; arc < 2 * vertexCount; arc++) looped[ends.length + arc] = arc >> 1;
  return buildGraph(vertexCount, looped);
}

/** The weights with those of the loops after them, in units fine enough for `total` to be whole. */
function fill(
  graph: Graph,
  weights: Amounts,
  total: Rational,
): { weights: Amounts; degree: bigint; refinement: bigint } {
  const { numerator: degree, denominator: refinement } = total;
  const loops = degreesOf(graph, weights).map((used) => degree - used * refinement);
  const edges = toBigints(weights).map((weight) => weight * refinement);
  return { weights: toAmounts(edges.concat(loops)), degree, refinement };
}

/**
 * The larger of the largest degree and of 2·y(E(S)) / (|S| − 1) over odd sets S: the fractional chromatic index.
 * Newton's method raises the total to what the violated sets need, until none is violated.
 */
function leastTotal(looped: Graph, graph: Graph, weights: Amounts, context: Context): Need {
  const degrees = degreesOf(graph, weights);
  const busiest = largest(degrees);
  let need: Need = { total: Rational.from(busiest), side: Int32Array.of(degrees.indexOf(busiest)) };
  if (isBipartite(graph)) return need;
  const separator = new Separator(looped, context);
  for (;;) {
    const filled = fill(graph, weights, need.total);
    const cuts = separator.violated(filled.weights, filled.degree);
    if (cuts.length === 0) return need;
    for (const cut of cuts) {
      const size = BigInt(cut.side.length);
      const twiceInside = size * filled.degree - cutWeight(cut, filled.weights);
      const total = Rational.of(twiceInside, (size - 1n) * filled.refinement);
      if (total.compare(need.total) > 0) need = { total, side: cut.side };
    }
  }
}

/** The least total, in the input's units, if every weight was rounded up as far as its digits allow. */
function leastTotalBeforeRounding(looped: Graph, source: Source, context: Context): Rational {
  const allowances = source.allowances();
  const lowered = toBigints(source.weights).map(
    (weight, edge) => weight * allowances.denominator - BigInt(allowances.weights[edge]) * source.denominator,
  );
  return leastTotal(looped, source.graph, toAmounts(lowered), context).total.divide(
    source.denominator * allowances.denominator,
  );
}

function flawOf({ total: needed, side }: Need, unit: Rational, total: Rational): Flaw {
  const demand = needed.multiply(unit);
  if (side.length === 1) return { code: "degree", vertex: side[0], value: demand, required: total };
  const value = total.multiply(side.length).subtract(demand.multiply(side.length - 1));
  return { code: "odd-cut", side, value, required: total };
}
