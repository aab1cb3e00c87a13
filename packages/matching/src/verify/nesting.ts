/**
 * Nested sets that each carry a dual, below a set 0 that holds everything and carries none.
 * Common ancestors take O(log n) steps along skew-binary jump pointers (Myers, 1983).
 */
export class Nesting {
  readonly parents: number[] = [0];
  readonly duals: bigint[] = [0n];
  private readonly depths: number[] = [0];
  private readonly jumps: number[] = [0];
  /** The duals of a set and of all those round it. */
  private readonly totals: bigint[] = [0n];

  /** Adds the next set, inside an earlier one. */
  add(parent: number, dual: bigint): void {
    const { depths, jumps } = this;
    const jump = jumps[parent];
    const doubles = depths[parent] - depths[jump] === depths[jump] - depths[jumps[jump]];
    jumps.push(doubles ? jumps[jump] : parent);
    depths.push(depths[parent] + 1);
    this.parents.push(parent);
    this.duals.push(dual);
    this.totals.push(this.totals[parent] + dual);
  }

  /** The sum of the duals of the sets that hold both of these. */
  sharedDual(first: number, second: number): bigint {
    const { parents, depths, jumps } = this;
    let deep = depths[first] > depths[second] ? first : second;
    let shallow = deep === first ? second : first;
    while (depths[deep] > depths[shallow]) deep = depths[jumps[deep]] >= depths[shallow] ? jumps[deep] : parents[deep];
    while (deep !== shallow) {
      const steps = jumps[deep] === jumps[shallow] ? parents : jumps;
      deep = steps[deep];
      shallow = steps[shallow];
    }
    return this.totals[deep];
  }
}
