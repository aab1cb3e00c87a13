// Lets computed floats in, looking at them in doubles. It only ever accepts: whatever it is not sure to be a near miss
// goes on to the exact admission, which takes it as it is or refuses it with exact evidence.
import { NOISE_MARGIN } from "@bvn/internal/noise";
import { Rational, type RationalLike } from "@bvn/rational";
import type { FloatSource } from "../input/floats";
import type { Context } from "../model/context";
import { LARGEST_DOUBLE_SUM } from "../model/integers";
import { extremeDegrees } from "../peel/sums";
import { degrees as sumAtVertices } from "../peel/sums.kernel";
import { lightestCutBelow } from "./constraints";
import { gridPlan, onGrid } from "./grid";
import { partialPlan, readTotal } from "./partial";
import { exactPlan, type Plan } from "./plan";
import { simplestBetween } from "./snap";
import { roundestInteger } from "./total";

/** What is left once this many misses remain is noise, and gets no terms. */
const NOISE_IN_MISSES = 12;
/** A weight may be this many misses from the simple fraction that it stands for. */
const SNAP_IN_MISSES = 4;
/** Under a tolerance, a miss of more than this share of it needs the exact admission's choice of a total. */
const TOLERANCE_SHARE = 1 / 8;
/** This many vertices are added up exactly, in search of one that differs. */
const EXACT_PROBES = 4;

interface Survey {
  /** The values, with zero for a negative one. */
  readonly kept: Float64Array;
  /** The size of the most negative value, or zero. */
  readonly deepest: number;
  readonly degrees: Float64Array;
  readonly low: number;
  readonly high: number;
}

export function admitNoise(source: FloatSource, context: Context): Plan | undefined {
  const { graph, margin, isScaled } = source;
  const { tolerance } = context.options;
  const survey = surveyOf(source);
  const { kept, deepest, low, high } = survey;
  if (!(low > 0)) return undefined;
  const total = isScaled ? Rational.ONE : likeliestTotal(survey, margin);
  const size = total.toNumber();
  const miss = Math.max(size - low, high - size, deepest) / size;
  const limit = tolerance === undefined || deepest > 0 || isScaled ? margin : TOLERANCE_SHARE * margin;
  if (!(miss <= limit) || (deepest === 0 && mayBeExact(source, survey, total))) return undefined;

  const shares = size === 1 ? kept : kept.map((value) => value / size);
  const known = Math.max(miss, Number.EPSILON / 2);
  const noise = Math.min(NOISE_IN_MISSES * miss, NOISE_MARGIN / 2);
  const snapped = snappedPlan(source, total, Math.min(SNAP_IN_MISSES * known, margin / 2), context);
  if (snapped) return { ...snapped, miss: known, isScaled };
  const plan = gridPlan(
    { graph, shares, total, miss: known, heaviest: high / size, moved: deepest / size, noise },
    context,
  );
  // The grid's degree is its lightest odd cut, which may miss by more than any vertex does.
  const cutMiss = plan.problem.bipartite ? 0 : 1 - plan.unit.multiply(plan.problem.degree).divide(total).toNumber();
  const gridError = (graph.edgeCount * plan.unit.toNumber()) / size;
  if (cutMiss > (tolerance === undefined ? margin + gridError : Math.max(limit, margin / 2))) return undefined;
  return { ...plan, miss: cutMiss > known + gridError ? cutMiss : known, isScaled };
}

/** As `admitNoise`, for matchings that may leave vertices out. `isLenient` also takes sums just short of the total for noise. */
export function admitPartialNoise(
  source: FloatSource,
  given: RationalLike | undefined,
  isLenient: boolean,
  context: Context,
): Plan | undefined {
  const { graph, margin } = source;
  const { tolerance } = context.options;
  const survey = surveyOf(source);
  const { kept, deepest, degrees, high } = survey;
  const asked = given === undefined ? undefined : readTotal(given);
  const scale = asked?.toNumber() ?? high;
  if (!(scale > 0 && high <= (1 + margin) * scale)) return undefined;
  const cells = 10 ** Math.floor(Math.log10(Number(LARGEST_DOUBLE_SUM) / graph.vertexCount));
  const { plan, needed } = partialPlan(
    graph,
    onGrid(
      kept.map((value) => value / scale),
      cells,
    ),
    asked ? Rational.from(cells) : Rational.ZERO,
    context,
  );
  const least = (needed.toNumber() / cells) * scale;
  const isNearOne = Math.abs(least - 1) <= Math.min(margin, NOISE_MARGIN);
  const total = asked ?? (isNearOne ? Rational.ONE : Rational.from(least));
  const size = total.toNumber();
  const gaps = degrees.map((degree) => Math.abs(degree - size));
  const nearest = gaps.reduce((most, gap) => (gap <= NOISE_MARGIN * size ? Math.max(most, gap) : most), 0);
  const miss = Math.max(least - size, deepest, nearest) / size;
  const isMeantFull = isLenient && (asked !== undefined || isNearOne) && !areAllExact(source, gaps, total);
  const isOver = (asked !== undefined || isNearOne) && (least > size || (!asked && !areAllExact(source, gaps, total)));
  if (!(deepest > 0 || isMeantFull || isOver) || miss > margin) return undefined;

  const { degree } = plan.problem;
  const spare =
    tolerance === undefined
      ? Math.min(NOISE_IN_MISSES * miss, NOISE_MARGIN / 2)
      : tolerance - 2 * miss - graph.edgeCount / cells;
  const stopAt = Rational.from(Math.max(spare, tolerance === undefined ? graph.edgeCount / cells : 0)).multiply(degree);
  return {
    problem: {
      ...plan.problem,
      stopAt,
      noise: Rational.from(Math.min(NOISE_IN_MISSES * miss, NOISE_MARGIN))
        .multiply(degree)
        .floor(),
    },
    unit: total.divide(degree),
    total,
    miss: Math.max(miss, Number.EPSILON / 2),
  };
}

function surveyOf({ graph, values }: FloatSource): Survey {
  let deepest = 0;
  for (let edge = 0; edge < values.length; edge++) if (-values[edge] > deepest) deepest = -values[edge];
  const kept = deepest > 0 ? values.map((value) => Math.max(value, 0)) : values;
  const degrees = sumAtVertices(graph, values);
  let [low, high] = [Number.POSITIVE_INFINITY, 0];
  for (let vertex = 0; vertex < degrees.length; vertex++) {
    low = Math.min(low, degrees[vertex]);
    high = Math.max(high, degrees[vertex]);
  }
  return { kept, deepest, degrees, low, high };
}

/** 1 if the degrees are within the margin of it, and otherwise the roundest number among them. */
function likeliestTotal({ low, high }: Survey, margin: number): Rational {
  if (Math.max(1 - low, high - 1) <= Math.max(Math.min(margin, NOISE_MARGIN), high - low)) return Rational.ONE;
  const spread = Math.min(high - low + 4 * Number.EPSILON * high, Math.max(0, margin * low - (high - low)));
  const near = { low: Rational.from(Math.max(low - spread, low / 2)), high: Rational.from(high + spread) };
  return roundestInteger(near) ?? (spread > 0 ? simplestBetween(near.low, near.high) : Rational.from((low + high) / 2));
}

function exactDegree({ graph: { firstArc, arcs }, exactAt }: FloatSource, vertex: number): Rational {
  const edges = new Set(arcs.subarray(firstArc[vertex], firstArc[vertex + 1]).map((arc) => arc >> 1));
  return [...edges].reduce((sum, edge) => sum.add(exactAt(edge)), Rational.ZERO);
}

/** Whether the degrees may all be equal, as far as a few show. Equal degrees just beside 1 are still meant to be 1. */
function mayBeExact(source: FloatSource, { degrees, low, high }: Survey, total: Rational): boolean {
  if (high - low > 4 * Number.EPSILON * source.values.length * high) return false;
  const probes = [degrees.indexOf(low), degrees.indexOf(high), ...degrees.subarray(0, EXACT_PROBES).keys()];
  const meant = total.equals(1) ? total : exactDegree(source, probes[0]);
  return probes.every((vertex) => exactDegree(source, vertex).equals(meant));
}

/** Whether the vertices that are near the total have it exactly. */
function areAllExact(source: FloatSource, gaps: Float64Array, total: Rational): boolean {
  const near = NOISE_MARGIN * total.toNumber();
  return gaps.every((gap, vertex) => gap > near || exactDegree(source, vertex).equals(total));
}

/** Tries to undo the rounding: reads 0.3333333 as 1/3, and so on. No weight moves by more than `share` of the total. */
function snappedPlan(
  { graph, values }: FloatSource,
  total: Rational,
  share: number,
  context: Context,
): Plan | undefined {
  const reach = share * total.toNumber();
  let common = Number(total.denominator);
  for (let edge = 0; edge < values.length; edge++) {
    const value = values[edge];
    if (Math.abs(value * common - Math.round(value * common)) <= reach * common) continue;
    if (value < 0) return undefined;
    common *= Number(
      simplestBetween(Rational.from(value - reach), Rational.from(value + reach)).multiply(common).denominator,
    );
    // Any number is that near to a fraction with a larger denominator.
    if (!(16 * common * reach < 1)) return undefined;
  }
  if (!Number.isSafeInteger(common)) return undefined;
  const whole = onGrid(
    values.map((value) => Math.max(0, Math.round(value * common))),
    1,
  );
  const [degree, highest] = extremeDegrees(graph, whole);
  if (degree !== highest || !total.multiply(common).equals(degree)) return undefined;
  if (lightestCutBelow(graph, whole, degree, context)) return undefined;
  const spare = total.multiply(Math.max(0, (context.options.tolerance ?? 0) - 2 * share));
  return exactPlan(graph, whole, degree, Rational.of(1, common), spare);
}
