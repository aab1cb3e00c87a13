import { type Amounts, type LabelledGraph, scaleWeights } from "@bvn/graph";

export interface Goal {
  readonly isHeaviest: boolean;
  readonly size: "any" | "largest" | "perfect";
}

/** Some edges' costs as exact integers. */
export interface ExactCosts {
  readonly costs: Amounts;
  readonly denominator: bigint;
  /** What has been taken off each, so that more pairs are always cheaper. */
  readonly bonus: bigint;
  /** How many of these integers make one unit of the rough costs. */
  readonly perRough: number;
}

/** The edges' costs under a goal: in doubles for all, and exactly for those that are asked for. */
export interface Costs {
  /** Absent where doubles cannot hold their sizes. */
  readonly rough?: Float64Array;
  readonly largest: number;
  /** Whether `rough` are the exact integers. */
  readonly isExact: boolean;
  exactOf(edges: Int32Array): ExactCosts;
}

/** Within these sizes, every double that pricing makes of a dual is accurate. */
const [SMALLEST, LARGEST] = [1e-100, 1e100];
const LARGEST_EXACT = 2 ** 46;

export function costsOf(graph: LabelledGraph, { isHeaviest, size }: Goal): Costs {
  const { floats, labels } = graph;
  const given = floats ?? graph.weights;
  const values = Array.isArray(given) ? Float64Array.from(given, Number) : given;
  let [smallest, largest] = [1, 0];
  for (let edge = 0; edge < values.length; edge++) {
    const magnitude = Math.abs(values[edge]);
    if (magnitude > largest) largest = magnitude;
    if (magnitude < smallest && magnitude > 0) smallest = magnitude;
  }
  // One more pair changes the weight by less than this, whatever else changes with it.
  const largestDigits = Number.isFinite(largest)
    ? Math.log10(largest || 1)
    : Array.from<number | bigint>(given).reduce<number>((most, weight) => Math.max(most, String(weight).length), 0);
  const bonus = size === "largest" ? `1e${Math.ceil(largestDigits + Math.log10(labels.length + 3))}` : "0";
  const sign = isHeaviest ? -1 : 1;
  const roughBonus = Number(bonus);
  const rough = sign > 0 && roughBonus === 0 ? values : values.map((value) => sign * value - roughBonus);
  const isExact = !floats && largest + roughBonus <= LARGEST_EXACT;
  const exactOf = (edges: Int32Array): ExactCosts => {
    if (isExact) {
      const costs = new Float64Array(edges.length).map((_, at) => rough[edges[at]]);
      return { costs, denominator: graph.denominator, bonus: BigInt(roughBonus), perRough: 1 };
    }
    const { weights, denominator } = scaleWeights(edges.length + 1, (at) =>
      at < edges.length ? given[edges[at]] : bonus,
    );
    const [exactSign, exactBonus] = [BigInt(sign), BigInt(weights[edges.length])];
    const costs = Array.from(edges, (_, at) => exactSign * BigInt(weights[at]) - exactBonus);
    return {
      costs,
      denominator: floats ? denominator : graph.denominator,
      bonus: exactBonus,
      perRough: Number(denominator),
    };
  };
  return {
    rough: smallest >= SMALLEST && largest <= LARGEST ? rough : undefined,
    largest: largest + roughBonus,
    isExact,
    exactOf,
  };
}
