import { buildGraph } from "@bvn/graph";
import { Rational } from "@bvn/rational";
import type { Flaw, Source } from "../input/source";
import { sizeOf } from "../input/source";
import type { Context } from "../model/context";
import { largest, magnitude, sum, toAmounts, toBigints, toDoubles } from "../model/integers";
import { degreesOf, extremeDegrees } from "../peel/sums";
import { lightestCutBelow } from "./constraints";
import { gridPlan, type Shares } from "./grid";
import { exactPlan, type Plan } from "./plan";
import { refuse } from "./refuse";
import { type NearMiss, snappedPlan } from "./snap";
import { isEmpty, likeliestTotal, possibleTotals, roomyTotals } from "./total";

/** Lets an input in as it is, or through a stand-in if it misses by little enough. Otherwise refuses it. */
export function admit(source: Source, context: Context): Plan {
  const { graph, weights, denominator } = source;
  const { tolerance } = context.options;
  const unit = Rational.of(1, denominator);
  const [lowest, highest] = extremeDegrees(graph, weights);
  const degreeFlaw = lowest === highest ? undefined : worstDegree(degreesOf(graph, weights), unit);
  const mayBeRounded = (): boolean => (tolerance === undefined ? sum(source.allowances().weights) > 0n : tolerance > 0);
  if (degreeFlaw && !mayBeRounded()) refuse(source, degreeFlaw);

  const cut = lightestCutBelow(graph, weights, lowest, context);
  const required = degreeFlaw?.required ?? unit.multiply(lowest);
  const cutFlaw: Flaw | undefined = cut && {
    code: "odd-cut",
    side: cut.side,
    value: unit.multiply(cut.weight),
    required,
  };
  const flaw = degreeFlaw && cutFlaw && sizeOf(cutFlaw) > sizeOf(degreeFlaw) ? cutFlaw : (degreeFlaw ?? cutFlaw);
  const sums = { low: unit.multiply(lowest), high: unit.multiply(highest) };
  const offTotal = source.total ? sums.high.subtract(source.total).abs().divide(source.total).toNumber() : 0;
  if (!flaw && !source.mirrorWeights && (offTotal === 0 || !mayBeRounded()))
    return exactPlan(graph, weights, lowest, unit, required.multiply(tolerance ?? 0));

  const lightestCut = cutFlaw?.value ?? sums.low;
  const totals = possibleTotals(source, degreesOf(graph, weights), lightestCut, tolerance);
  if (flaw && isEmpty(totals)) refuse(source, flaw);
  if (cutFlaw && tolerance === undefined && !roundingExplainsCuts(source, totals.low, context)) refuse(source, cutFlaw);

  const allowed = tolerance === undefined ? totals : roomyTotals(totals, sums.high, lightestCut);
  const total = source.total ?? likeliestTotal(sums, allowed);
  const miss = Math.max(flaw ? sizeOf(flaw) : offTotal, Number.EPSILON / 2);
  return standInPlan({ source, total, miss, heaviest: sums.high }, context);
}

/** The problem knows only one half of a matrix that is nearly symmetric, so the other half's gap is added here. */
function standInPlan(nearMiss: NearMiss, context: Context): Plan {
  const plan = snappedPlan(nearMiss, context) ?? gridPlan(sharesOf(nearMiss), context);
  const gap = asymmetry(nearMiss.source);
  const spare = plan.problem.stopAt.subtract(context.options.tolerance === undefined ? 0 : gap.divide(plan.unit));
  return {
    ...plan,
    problem: { ...plan.problem, stopAt: spare.sign() > 0 ? spare : Rational.ZERO },
    isScaled: nearMiss.source.total !== undefined,
    miss: Math.max(nearMiss.miss, gap.divide(nearMiss.total).toNumber()),
  };
}

function sharesOf({ source: { graph, weights, denominator }, total, miss, heaviest }: NearMiss): Shares {
  return {
    graph,
    shares: toDoubles(weights, total.multiply(denominator)),
    total,
    miss,
    heaviest: heaviest.divide(total).toNumber(),
  };
}

/** How far an entry can be from its mirror image. */
function asymmetry({ weights, mirrorWeights, denominator }: Source): Rational {
  const gaps = toBigints(mirrorWeights ?? []).map((mirror, edge) => magnitude(mirror - BigInt(weights[edge])));
  return Rational.of(largest(gaps), denominator);
}

/** The vertex furthest from the median degree. */
function worstDegree(degrees: readonly bigint[], unit: Rational): Flaw {
  const median = [...degrees].sort((a, b) => Number(a - b))[degrees.length >> 1];
  const distances = degrees.map((degree) => magnitude(degree - median));
  const vertex = distances.indexOf(largest(distances));
  return { code: "degree", vertex, value: unit.multiply(degrees[vertex]), required: unit.multiply(median) };
}

/** Whether every odd cut reaches `total` once each weight, and each written zero, is raised by its allowance. */
function roundingExplainsCuts(
  { graph, weights, denominator, allowances }: Source,
  total: Rational,
  context: Context,
): boolean {
  const { weights: leeways, denominator: fineness, zeroEnds, zeroAllowance } = allowances();
  const raised = toBigints(weights)
    .map((weight, edge) => weight * fineness + BigInt(leeways[edge]) * denominator)
    .concat(new Array<bigint>(zeroEnds.length / 2).fill(zeroAllowance * denominator));
  const withZeros = buildGraph(graph.vertexCount, Int32Array.from([...graph.ends, ...zeroEnds]));
  return !lightestCutBelow(withZeros, toAmounts(raised), total.multiply(denominator * fineness).floor(), context);
}
