import type { Result } from "@bvn/formats";
import { bottleneckPerfectMatching } from "@bvn/matching";
import { oddCutsBelow } from "@bvn/oddcut";
import { Rational } from "@bvn/rational";
import type { EdgeKey, Network, Weights } from "./network";

type Edge = [u: number, v: number, weight: Rational];

/** An odd set that a matching leaves more than once. */
export interface Obstacle {
  readonly side: number[];
  /** The weight of the edges that leave it. */
  readonly weight: Rational;
  /** How many of those are in the matching. */
  readonly crossings: number;
  /** The largest coefficient that it lets the matching have. */
  readonly allowed: Rational;
}

/** How much of a matching can be taken. */
export interface Reach {
  /** Its lightest weight, which Birkhoff's algorithm would take. */
  readonly lightest: Rational;
  /** The most that leaves a remainder which can be decomposed. */
  readonly allowed: Rational;
  /** Odd sets that allow just that much. It is empty if `allowed` is `lightest`. */
  readonly obstacles: readonly Obstacle[];
}

const HUB = -1;

/** What is left to decompose, and the questions that the page asks the packages about it. */
export class Remainder {
  private constructor(
    private readonly network: Network,
    readonly weights: Weights,
    readonly total: Rational,
  ) {}

  /** The sum of some terms. Unlike the input less the other terms, it can be decomposed even if the input is rounded. */
  static of(network: Network, terms: readonly Result["terms"][number][]): Remainder {
    const denominator = Rational.commonDenominator(terms.map(({ coefficient }) => coefficient));
    const sums = new Map<EdgeKey, bigint>();
    let total = 0n;
    for (const term of terms) {
      const units = term.coefficient.multiply(denominator).numerator;
      total += units;
      for (const key of network.edgesOf(term)) sums.set(key, (sums.get(key) ?? 0n) + units);
    }
    // The input's order, so that ties between matchings do not depend on the order of the terms.
    const keys = [...new Set([...network.weights.keys(), ...sums.keys()])].filter((key) => sums.has(key));
    const weights = new Map(keys.map((key) => [key, Rational.of(sums.get(key) ?? 0n, denominator)]));
    return new Remainder(network, weights, Rational.of(total, denominator));
  }

  less(matching: readonly EdgeKey[], amount: Rational): Remainder {
    const weights = new Map(this.weights);
    for (const key of matching) weights.set(key, this.weightOf(key).subtract(amount));
    return new Remainder(this.network, weights, this.total.subtract(amount));
  }

  /** Birkhoff's greedy choice: a perfect matching whose lightest edge is heaviest. */
  greedyMatching(): EdgeKey[] {
    // The matching package takes no loops, so each becomes an edge to a mirror image of the graph.
    const mirror = this.network.names.length;
    const doubled = this.edges().flatMap(([u, v, weight]): Edge[] =>
      u === v
        ? [[u, u + mirror, weight]]
        : [
            [u, v, weight],
            [u + mirror, v + mirror, weight],
          ],
    );
    const { pairs } = bottleneckPerfectMatching(doubled);
    return pairs.filter(([u]) => u < mirror).map(([u, v]) => this.network.keyOf(u, v % mirror));
  }

  reachOf(matching: readonly EdgeKey[]): Reach {
    const lightest = least(matching.map((key) => this.weightOf(key)));
    let reach: Reach = { lightest, allowed: lightest, obstacles: [] };
    // The sets found at one amount need not include the strictest, so ask again at what they allow.
    for (;;) {
      const found = this.less(matching, reach.allowed)
        .violatedSets()
        .map((side) => this.obstacleAt(side, matching));
      if (found.length === 0) return reach;
      const allowed = least(found.map((obstacle) => obstacle.allowed));
      reach = { lightest, allowed, obstacles: found.filter((obstacle) => obstacle.allowed.equals(allowed)) };
    }
  }

  private obstacleAt(side: number[], matching: readonly EdgeKey[]): Obstacle {
    const exits = this.network.leaving(side, this.weights.keys());
    const weight = exits.reduce((sum, key) => sum.add(this.weightOf(key)), Rational.ZERO);
    const crossings = this.network.leaving(side, matching).length;
    return { side, weight, crossings, allowed: weight.subtract(this.total).divide(crossings - 1) };
  }

  /** Odd sets whose leaving edges weigh less than the total. Loops lead to a hub, which is in no set. */
  private violatedSets(): number[][] {
    const vertices = [...this.network.names.keys()];
    const edges = this.edges().map(([u, v, weight]): Edge => [u, u === v ? HUB : v, weight]);
    const terminals = vertices.length % 2 === 0 ? vertices : [...vertices, HUB];
    return oddCutsBelow(edges, this.total, { terminals }).map(({ side }) => {
      const holdsHub = side.includes(HUB);
      return vertices.filter((vertex) => side.includes(vertex) !== holdsHub);
    });
  }

  private edges(): Edge[] {
    return Array.from(this.weights, ([key, weight]) => [...this.network.endsOf(key), weight]);
  }

  private weightOf(key: EdgeKey): Rational {
    return this.weights.get(key) ?? Rational.ZERO;
  }
}

function least(amounts: readonly Rational[]): Rational {
  return amounts.reduce((smallest, amount) => (amount.compare(smallest) < 0 ? amount : smallest));
}
