// Verifiers that rest on weak duality. Each runs in O(m log n) on big integers, and shares no code with the solvers.
//
// Vertices have duals y, and blossoms B have duals z ≥ 0. Write z(uv) for the sum of z over those that hold u and v.
//   Heaviest:         if y ≥ 0 and y(u) + y(v) + z(uv) ≥ w(uv), no matching is above Σ y + Σ z ⌊|B| / 2⌋.
//   Lightest perfect: if y(u) + y(v) − z(uv) ≤ w(uv), no perfect matching is below Σ y − Σ z ⌊|B| / 2⌋.
// With a bonus b, the first holds for the weights b + w, or b − w for the lightest, and b must be too large to give up.
import { type GraphInput, type Label, type LabelledGraph, readGraph } from "@bvn/graph";
import { least } from "@bvn/internal/extremes";
import { quote } from "@bvn/internal/text";
import { Rational } from "@bvn/rational";
import type { DualCertificate, Matching } from "../result";
import {
  asIndex,
  asVertex,
  type Claimed,
  checkPairs,
  checkPerfectPairs,
  fieldOf,
  fractionOf,
  integerOf,
  listOf,
} from "./claims";
import { Nesting } from "./nesting";
import { judge, reject, type Verdict } from "./verdict";

interface Duals {
  readonly denominator: bigint;
  readonly blossoms: Nesting;
  /** By vertex: its dual, and the smallest set of `blossoms` that holds it. */
  readonly ofVertex: readonly bigint[];
  readonly innermost: Int32Array;
}

type WeightedClaim<L extends Label> = Claimed<Matching<L, DualCertificate<L>>>;

/**
 * Whether `result` is a matching of `input`, and its duals prove that none is heavier. With `maxCardinality`, which is
 * the default if the certificate has a bonus, they must prove that none is larger, and none as large is heavier.
 */
export function verifyMaxWeightMatching<L extends Label>(
  input: GraphInput<L>,
  result: WeightedClaim<L>,
  options?: { readonly maxCardinality?: boolean },
): Verdict {
  return verifyBest(readGraph(input), result, 1n, options?.maxCardinality ?? result?.certificate?.bonus !== undefined);
}

/** Whether `result` is a matching of `input`, and its duals prove that none is larger, and none as large is lighter. */
export function verifyMinWeightMatching<L extends Label>(input: GraphInput<L>, result: WeightedClaim<L>): Verdict {
  return verifyBest(readGraph(input), result, -1n, true);
}

function verifyBest(graph: LabelledGraph, result: unknown, direction: bigint, isLargest: boolean): Verdict {
  return judge(() => {
    const size = checkPairs(graph, result).length;
    const certificate = fieldOf(result, "certificate");
    const duals = readDuals(graph, certificate);
    const negative = duals.ofVertex.findIndex((dual) => dual < 0n);
    if (negative >= 0) reject(`vertex ${quote(graph.labels[negative])} has a negative dual`);
    const bonus = Rational.of(isLargest ? integerOf(certificate, "bonus") : 0, duals.denominator);
    const gain = fractionOf(result, "weight").multiply(direction);
    const gains = Array.from<number | bigint, bigint>(graph.weights, (weight) => direction * BigInt(weight));
    const raised = gains.map((each) => each * bonus.denominator + bonus.numerator * graph.denominator);
    const subject = { ends: graph.ends, weights: raised, denominator: graph.denominator * bonus.denominator };
    checkBound(subject, duals, 1n, gain.add(bonus.multiply(size)));
    if (!isLargest || 2 * size + 1 >= graph.labels.length || gains.length === 0) return;
    // By the duals, one more pair would gain at most `gain − bonus`.
    const leastGain = Rational.of(least(gains), graph.denominator);
    if (gain.subtract(bonus).compare(leastGain.multiply(size + 1)) >= 0)
      reject("the bonus is too small to rule out a larger matching");
  });
}

/** Whether `result` is a perfect matching of `input`, and its duals prove that none is lighter. */
export function verifyMinWeightPerfectMatching<L extends Label>(
  input: GraphInput<L>,
  result: Claimed<Matching<L, DualCertificate<L>>>,
): Verdict {
  const graph = readGraph(input);
  return judge(() => {
    checkPerfectPairs(graph, result);
    checkBound(graph, readDuals(graph, fieldOf(result, "certificate")), -1n, fractionOf(result, "weight"));
  });
}

function readDuals(graph: LabelledGraph, certificate: unknown): Duals {
  const denominator = integerOf(certificate, "denominator");
  if (denominator <= 0n) reject("the denominator is not positive");
  const blossoms = new Nesting();
  for (const [index, blossom] of listOf(certificate, "blossoms").entries()) {
    const dual = integerOf(blossom, "dual");
    if (dual < 0n) reject(`blossom ${index} has a negative dual`);
    blossoms.add(asIndex(fieldOf(blossom, "parent"), -1, index, "a blossom's parent") + 1, dual);
  }
  const ofVertex = graph.labels.map(() => 0n);
  const innermost = new Int32Array(graph.labels.length).fill(-1);
  for (const entry of listOf(certificate, "vertices")) {
    const vertex = asVertex(graph, fieldOf(entry, "label"));
    if (innermost[vertex] >= 0) reject(`vertex ${quote(graph.labels[vertex])} has two duals`);
    ofVertex[vertex] = integerOf(entry, "dual");
    innermost[vertex] = asIndex(fieldOf(entry, "blossom"), -1, blossoms.duals.length - 1, "a vertex's blossom") + 1;
  }
  if (innermost.includes(-1)) reject(`vertex ${quote(graph.labels[innermost.indexOf(-1)])} has no dual`);
  return { denominator, blossoms, ofVertex, innermost };
}

/** Checks that the duals are feasible and add up to `weight`. `sign` is 1 for an upper bound and −1 for a lower. */
function checkBound(
  graph: Pick<LabelledGraph, "ends" | "weights" | "denominator">,
  duals: Duals,
  sign: bigint,
  weight: Rational,
): void {
  const { ends, weights } = graph;
  const { denominator, blossoms, ofVertex, innermost } = duals;
  for (let edge = 0; edge < weights.length; edge++) {
    const tail = ends[2 * edge];
    const head = ends[2 * edge + 1];
    if (tail === head) continue;
    const cover = ofVertex[tail] + ofVertex[head] + sign * blossoms.sharedDual(innermost[tail], innermost[head]);
    const slack = sign * (cover * graph.denominator - BigInt(weights[edge]) * denominator);
    if (slack < 0n) reject(`the duals break the constraint of edge ${edge}`);
  }
  const sizes = new Int32Array(blossoms.duals.length);
  for (const blossom of innermost) sizes[blossom]++;
  let total = ofVertex.reduce((sum, dual) => sum + dual, 0n);
  for (let blossom = sizes.length - 1; blossom > 0; blossom--) {
    total += sign * blossoms.duals[blossom] * BigInt(sizes[blossom] >> 1);
    sizes[blossoms.parents[blossom]] += sizes[blossom];
  }
  const bound = Rational.of(total, denominator);
  if (!bound.equals(weight)) reject(`the duals prove a bound of ${bound}, and the pairs weigh ${weight}`);
}
