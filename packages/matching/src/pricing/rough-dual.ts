import type { Dual } from "../solver";

/** A dual in doubles, divided by `scale`, that finds the blossoms round an edge in constant time. */
export class RoughDual {
  readonly potentials: Float64Array;
  /** No potential, and no sum of blossoms' duals, is larger than this. */
  readonly largest: number;
  private readonly innermost: Int32Array;
  /** By blossom, from 1, with 0 for none: its dual and those of all round it. */
  private readonly totals: Float64Array;
  /**
   * Level k holds the least parent among 2^k blossoms in a row. Blossoms are listed depth first, so that of those after
   * one and up to another is the smallest that holds both.
   */
  private readonly leastParents: Int32Array[];

  constructor({ potentials, innermost, blossoms }: Dual, scale: number) {
    this.potentials = Float64Array.from<number | bigint>(potentials, (potential) => Number(potential) / scale);
    this.innermost = innermost;
    const totals = [0n];
    for (const { dual, parent } of blossoms) totals.push(totals[parent + 1] + BigInt(dual));
    this.totals = Float64Array.from(totals, (total) => Number(total) / scale);
    const largestOf = (values: Float64Array): number =>
      values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
    this.largest = Math.max(largestOf(this.potentials), largestOf(this.totals));
    let level = Int32Array.from([0, ...blossoms.map(({ parent }) => parent + 1)]);
    this.leastParents = [level];
    for (let span = 1; 2 * span <= totals.length; span *= 2) {
      const below = level;
      level = below.subarray(0, below.length - span).map((parent, at) => Math.min(parent, below[at + span]));
      this.leastParents.push(level);
    }
  }

  /** The sum of the duals of the blossoms that hold both vertices. */
  sharedDual(first: number, second: number): number {
    const low = Math.min(this.innermost[first], this.innermost[second]) + 1;
    const high = Math.max(this.innermost[first], this.innermost[second]) + 1;
    if (low === high || low === 0) return this.totals[low];
    const level = 31 - Math.clz32(high - low);
    const least = this.leastParents[level];
    return this.totals[Math.min(least[low + 1], least[high + 1 - (1 << level)])];
  }
}
