// Checks a schedule against its demands. It shares the readers with the scheduler, and nothing else.
import type { GraphInput, Label, TableInput } from "@bvn/graph";
import { quote } from "@bvn/internal/text";
import { Rational } from "@bvn/rational";
import { type NamedDemands, readLinks, readTraffic } from "../input/demands";
import { checkOptions, type ScheduleOptions } from "../model/options";
import { checkShape, readAmount, type ScheduleClaim } from "./claim";
import { type Crowd, provesBound } from "./proof";

/** What `verifySchedule` found. */
export interface ScheduleVerdict {
  /** Whether the schedule serves the demands, and is what it says it is. */
  readonly valid: boolean;
  /** Whether every demand is served in full. */
  readonly exact: boolean;
  /** The largest share of any demand that is not served. */
  readonly error: number;
  /** Whether `lengthBound` was proved again. If it was not, a result that has `oddSets` is invalid. */
  readonly boundProven: boolean;
  /** What is wrong, in words. */
  readonly problems: string[];
}

const MOST_PROBLEMS = 20;

/**
 * Checks that a schedule's slots are matchings that serve every demand, and that its `length`, `whole`, `lengthBound`
 * and `shortest` are true. The input is a table if the result is `directed`, and edges if not.
 */
export function verifySchedule(
  input: GraphInput | TableInput,
  result: ScheduleClaim,
  options: Pick<ScheduleOptions, "duplicates"> = {},
): ScheduleVerdict {
  checkOptions(options, ["duplicates"]);
  checkShape(result);
  const demands = result.directed
    ? readTraffic(input as TableInput, options.duplicates)
    : readLinks(input as GraphInput, options.duplicates);
  const audit = new Audit(demands, result);
  audit.checkLength();
  const { exact, error } = audit.checkCover();
  const boundProven = audit.checkBound();
  const problems = audit.problems.slice(0, MOST_PROBLEMS);
  if (audit.problems.length > MOST_PROBLEMS) problems.push(`and ${audit.problems.length - MOST_PROBLEMS} more`);
  return { valid: problems.length === 0, exact, error, boundProven, problems };
}

class Audit {
  readonly problems: string[] = [];
  private readonly delay: Rational;
  private readonly length: Rational;
  private readonly durations: Rational[];
  /** The vertex of each label, as the first of a pair and as the second. They differ only in a table. */
  private readonly vertexOf: [Map<Label, number>, Map<Label, number>];
  private readonly edgeOf: Map<number, number> = new Map();

  constructor(
    private readonly demands: NamedDemands<Label>,
    private readonly claim: ScheduleClaim,
  ) {
    this.delay = readAmount(claim.delay ?? 0, "delay");
    this.length = readAmount(claim.length, "length");
    this.durations = claim.slots.map(({ duration }, slot) => readAmount(duration, `the duration of slot ${slot + 1}`));
    const { labels, graph, directed } = demands;
    const everyVertex = new Map(directed ? [] : labels.map((label, vertex) => [label, vertex]));
    this.vertexOf = [everyVertex, directed ? new Map() : everyVertex];
    for (const [arc, vertex] of graph.ends.entries()) {
      this.vertexOf[arc & 1].set(labels[vertex], vertex);
      this.edgeOf.set(vertex * labels.length + graph.ends[arc ^ 1], arc >> 1);
    }
  }

  checkLength(): void {
    const { problems, delay, length, durations } = this;
    if (delay.sign() < 0) problems.push(`the delay, ${delay}, is negative`);
    for (const [slot, duration] of durations.entries()) {
      const fault = duration.sign() <= 0 ? "positive" : this.claim.whole && !duration.isInteger() && "a whole number";
      if (fault) problems.push(`the duration of slot ${slot + 1}, ${duration}, is not ${fault}`);
    }
    const sum = durations.reduce((time, duration) => time.add(delay).add(duration), Rational.ZERO);
    if (!sum.equals(length)) problems.push(`the length is given as ${length}, but the slots and delays take ${sum}`);
  }

  checkCover(): Pick<ScheduleVerdict, "exact" | "error"> {
    const { weights, denominator, labels, graph } = this.demands;
    const unitsPerOne = Rational.commonDenominator(this.durations);
    const served = new Array<bigint>(weights.length).fill(0n);
    for (const [slot, duration] of this.durations.entries()) {
      const units = duration.multiply(unitsPerOne).numerator;
      for (const edge of this.edgesIn(slot)) served[edge] += units;
    }
    let [exact, error] = [true, 0];
    for (const [edge, units] of served.entries()) {
      if (units * denominator >= BigInt(weights[edge]) * unitsPerOne) continue;
      const [time, demand] = [Rational.of(units, unitsPerOne), Rational.of(weights[edge], denominator)];
      const link = this.describe(labels[graph.ends[2 * edge]], labels[graph.ends[2 * edge + 1]]);
      this.problems.push(`${link} is on for ${time} of the ${demand} that it needs`);
      exact = false;
      error = Math.max(error, demand.subtract(time).divide(demand).toNumber());
    }
    return { exact, error };
  }

  checkBound(): boolean {
    const { problems, claim, length, delay } = this;
    if (claim.lengthBound === undefined) {
      if (claim.shortest) problems.push("the schedule says it is the shortest, but has no bound");
      return false;
    }
    const bound = readAmount(claim.lengthBound, "lengthBound");
    if (claim.shortest !== undefined && claim.shortest !== bound.equals(length)) {
      problems.push(`shortest is ${claim.shortest}, but the length is ${length} and the bound is ${bound}`);
    }
    const whole = claim.whole ?? false;
    const { weights, denominator } = this.demands;
    const needs = Array.from<number | bigint, bigint>(weights, (weight) =>
      whole ? (BigInt(weight) + denominator - 1n) / denominator : BigInt(weight),
    );
    const question = { crowds: this.crowdsOf(needs), denominator: whole ? 1n : denominator, delay, whole };
    const proven = delay.sign() >= 0 && provesBound(question, bound);
    if (bound.compare(length) > 0) problems.push(`the bound, ${bound}, is above the length, ${length}`);
    else if (!proven && claim.oddSets) problems.push(`the bound, ${bound}, does not follow from the demands`);
    return proven;
  }

  private edgesIn(slot: number): number[] {
    const { labels, directed } = this.demands;
    const busy = new Set<number>();
    const edges: number[] = [];
    for (const pair of this.claim.slots[slot].pairs) {
      const [tail, head] = [this.vertexOf[0].get(pair[0]), this.vertexOf[1].get(pair[1])];
      const edge = tail === undefined || head === undefined ? undefined : this.edgeOf.get(tail * labels.length + head);
      if (tail === undefined || head === undefined || edge === undefined) {
        this.problems.push(`slot ${slot + 1} has ${this.describe(pair[0], pair[1])}, which has no demand`);
        continue;
      }
      for (const [side, vertex] of [tail, head].entries()) {
        if (busy.has(vertex)) {
          const name = directed ? `${["row", "column"][side]} ${countFromOne(pair[side])}` : quote(pair[side]);
          this.problems.push(`slot ${slot + 1} uses ${name} twice`);
        }
        busy.add(vertex);
      }
      edges.push(edge);
    }
    return edges;
  }

  private crowdsOf(needs: readonly bigint[]): Crowd[] {
    const { ends, vertexCount } = this.demands.graph;
    const crowds = Array.from({ length: vertexCount }, () => ({ demands: [] as bigint[], capacity: 1 }));
    for (const [arc, vertex] of ends.entries()) crowds[vertex].demands.push(needs[arc >> 1]);
    for (const oddSet of this.claim.oddSets ?? []) {
      const members = new Set(oddSet.map((label) => this.vertexOf[0].get(label)));
      const inside = needs.filter((_, edge) => members.has(ends[2 * edge]) && members.has(ends[2 * edge + 1]));
      if (inside.length > 0) crowds.push({ demands: inside, capacity: members.size >> 1 });
    }
    return crowds;
  }

  private describe(first: Label, second: Label): string {
    return this.demands.directed
      ? `the entry in row ${countFromOne(first)}, column ${countFromOne(second)}`
      : `the link between ${quote(first)} and ${quote(second)}`;
  }
}

function countFromOne(index: Label): string {
  return quote(typeof index === "number" ? index + 1 : index);
}
