import type { Result } from "@bvn/formats";
import type { Rational } from "@bvn/rational";
import type { Picture, Remark, Step } from "../protocol";
import type { EdgeKey, Network } from "./network";
import { type Marks, paint } from "./painter";
import { type Obstacle, type Reach, Remainder } from "./remainder";
import { abridged, type Speller } from "./spell";

const MOST_NAMES = 7;
const MOST_PAIRS = 4;

/** A matching that could be taken from what is left, and how much of it. */
interface Move extends Reach {
  readonly left: Remainder;
  readonly matching: readonly EdgeKey[];
}

/** Tells a decomposition a step at a time, in pictures and sentences. */
export class Story {
  constructor(
    private readonly network: Network,
    private readonly result: Result,
    private readonly spell: Speller,
  ) {}

  /** Stop 0 is the input, stop k takes the k-th term, and the one after the last term is the end. */
  at(stop: number): Step {
    const { terms } = this.result;
    if (stop === 0) return { remarks: [], picture: paint(this.network, this.network.weights, this.spell) };
    const left = Remainder.of(this.network, terms.slice(stop - 1));
    if (stop > terms.length) return { remarks: [this.ending()], picture: this.picture(left) };

    const term = terms[stop - 1];
    const taken = moveOf(left, this.network.edgesOf(term));
    const greedy = moveOf(left, left.greedyMatching());
    const isLimited = taken.obstacles.length > 0;
    // Where the step's own matching is as greedy as any and is limited, it has made the point already.
    const isDeadEnd = greedy.obstacles.length > 0 && !(isLimited && taken.lightest.equals(greedy.lightest));
    const remarks = [
      this.taking(taken, term.coefficient),
      ...(isLimited ? [this.limit(taken)] : []),
      ...(isDeadEnd ? [this.deadEnd(greedy)] : []),
      ...(stop === 1 ? this.caveats(left) : []),
    ];
    return { remarks, picture: this.picture(left, marksOf(taken, isDeadEnd && !isLimited ? greedy : undefined)) };
  }

  private taking({ left, lightest, allowed }: Move, coefficient: Rational): Remark {
    const { spell } = this;
    const rest = left.total.subtract(coefficient);
    const lead = `Take ${spell(coefficient)} of this matching.`;
    const balance = `The total left falls from ${spell(left.total)} to ${spell(rest)}.`;
    if (rest.sign() === 0) return { lead, text: "It is all that is left." };
    if (coefficient.compare(allowed) < 0)
      return { lead, text: `It could bear ${spell(allowed)}, but this decomposition takes less. ${balance}` };
    if (allowed.compare(lightest) < 0)
      return { lead, text: `Birkhoff’s algorithm would take ${spell(lightest)}, its lightest weight. ${balance}` };
    const reason = this.network.firstColumn > 0 ? "in a bipartite graph no odd set ever objects" : "no odd set objects";
    return { lead, text: `That uses up its lightest edge, and ${reason}. ${balance}` };
  }

  private limit(move: Move): Remark {
    const even = this.spell(move.left.total.subtract(move.allowed));
    return {
      lead: `An odd set allows only ${this.spell(move.allowed)}.`,
      text: `${this.shortfall(move, "this")} At ${this.spell(move.allowed)} both come to ${even}, and the cut is tight.`,
      wreck: this.wreck(move),
    };
  }

  private deadEnd(move: Move): Remark {
    const { names } = this.network;
    const pairs = move.matching.map((key) => this.network.endsOf(key)).map(([u, v]) => `${names[u]}–${names[v]}`);
    const verdict =
      move.allowed.sign() === 0
        ? "The cut is tight, so none of that matching can be taken."
        : `At most ${this.spell(move.allowed)} of it can be taken.`;
    return {
      lead: "Birkhoff’s greedy rule can get stuck here.",
      text: `It would take ${this.spell(move.lightest)} of ${abridged(pairs, MOST_PAIRS)}. ${this.shortfall(move, "the greedy")} ${verdict}`,
      wreck: this.wreck(move),
    };
  }

  /** The arithmetic by which a move at its full weight breaks an odd set. */
  private shortfall({ left, lightest, obstacles: [{ side, weight, crossings }] }: Move, which: string): string {
    const { spell } = this;
    const members = side.map((vertex) => this.network.names[vertex]);
    const exits = this.network.hasLoopIn(left.weights)
      ? "its loops and the edges that leave it"
      : "the edges that leave it";
    return [
      `The odd set {${abridged(members, MOST_NAMES)}} cannot pair off within itself, so ${exits} must weigh at least the total left.`,
      `They weigh ${spell(weight)}, and ${which} matching uses ${crossings} of them:`,
      `taking ${spell(lightest)} would leave ${spell(weight.subtract(lightest.multiply(crossings)))},`,
      `where ${spell(left.total.subtract(lightest))} is needed.`,
    ].join(" ");
  }

  private wreck({ left, matching, lightest, obstacles }: Move): Picture {
    const sets = disjointSides(obstacles);
    const exits = sets.flatMap((side) => this.network.leaving(side, left.weights.keys()));
    return this.picture(left.less(matching, lightest), { tones: [["faulty", exits]], sets, isBroken: true });
  }

  private caveats(left: Remainder): Remark[] {
    const remarks: Remark[] = [];
    if (this.result.kind === "graph" && this.network.hasLoopIn(left.weights))
      remarks.push({ lead: "Loops are idle time:", text: "the share in which a vertex is left out." });
    if (!this.result.exact)
      remarks.push({ lead: "The result is not exact.", text: "The steps show what its terms add up to." });
    return remarks;
  }

  private ending(): Remark {
    const { exact, error } = this.result;
    if (exact) return { lead: "Nothing is left.", text: "The terms add up to the input exactly." };
    return {
      lead: "Next to nothing is left.",
      text: `No weight is off by more than ${error.toExponential(1)} of the total.`,
    };
  }

  private picture({ weights }: Remainder, marks?: Marks): Picture {
    return paint(this.network, weights, this.spell, marks);
  }
}

function moveOf(left: Remainder, matching: readonly EdgeKey[]): Move {
  return { left, matching, ...left.reachOf(matching) };
}

/** Marks the matching that is taken, with the sets that limit it or else those that limit a rival. */
function marksOf({ matching, obstacles }: Move, rival?: Move): Marks {
  const rivalEdges = rival?.matching ?? [];
  const shared = rivalEdges.filter((key) => matching.includes(key));
  return {
    tones: [
      ["shared", shared],
      ["chosen", matching],
      ["greedy", rivalEdges],
    ],
    sets: disjointSides(rival?.obstacles ?? obstacles),
  };
}

/** The first obstacle's set, and the later ones that can be shaded without overlap. */
function disjointSides(obstacles: readonly Obstacle[]): number[][] {
  const shaded = new Set<number>();
  const sides: number[][] = [];
  for (const { side } of obstacles) {
    if (side.some((vertex) => shaded.has(vertex))) continue;
    for (const vertex of side) shaded.add(vertex);
    sides.push(side);
  }
  return sides;
}
