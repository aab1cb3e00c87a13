// An agent nearly always ends up with one of its few cheapest tasks, so a look at those can stand in for a scan of its
// line. Prices only fall, which makes cells dearer, so a bound on the cells that a list leaves out stays true.

export const SHORTLIST_LENGTH = 12;
/** The scans of each line that lists may waste before they are given up, and the scans that making one costs. */
const FIRST_CREDIT = 4;
const SCANS_PER_LIST = 2;

/** Each agent's cheapest tasks, at the prices of the time when its list was made. */
export class Shortlists {
  /** Agent `a` has the places from `a × SHORTLIST_LENGTH` on. Forbidden cells pad a list that is short. */
  readonly tasks: Int32Array;
  readonly costs: Float64Array;
  /** By agent: no cell off its list has a lower reduced cost. `-Infinity` until the list is made. */
  readonly beyond: Float64Array;
  /** The scans of a line that lists have saved, less those that they have cost. */
  credit: number;
  private readonly reduced: Float64Array = new Float64Array(SHORTLIST_LENGTH);

  constructor(
    private readonly lines: readonly ArrayLike<number>[],
    private readonly prices: Float64Array,
  ) {
    this.tasks = new Int32Array(lines.length * SHORTLIST_LENGTH);
    this.costs = new Float64Array(lines.length * SHORTLIST_LENGTH);
    this.beyond = new Float64Array(lines.length).fill(Number.NEGATIVE_INFINITY);
    this.credit = FIRST_CREDIT * lines.length;
  }

  has(agent: number): boolean {
    return this.beyond[agent] > Number.NEGATIVE_INFINITY;
  }

  /** Makes the agent's list afresh, by insertion in order. */
  make(agent: number): void {
    const { prices, reduced, tasks, costs } = this;
    const line = this.lines[agent];
    const first = agent * SHORTLIST_LENGTH;
    let dearest = Number.POSITIVE_INFINITY;
    let moves = 0;
    reduced.fill(dearest);
    for (let task = 0; task < line.length; task++) {
      const cost = line[task] - prices[task];
      if (cost >= dearest) continue;
      let at = SHORTLIST_LENGTH - 1;
      for (; at > 0 && reduced[at - 1] > cost; at--, moves++) {
        reduced[at] = reduced[at - 1];
        tasks[first + at] = tasks[first + at - 1];
      }
      reduced[at] = cost;
      tasks[first + at] = task;
      dearest = reduced[SHORTLIST_LENGTH - 1];
    }
    for (let at = 0; at < SHORTLIST_LENGTH; at++) {
      costs[first + at] = reduced[at] === Number.POSITIVE_INFINITY ? reduced[at] : line[tasks[first + at]];
    }
    this.beyond[agent] = dearest;
    this.credit -= SCANS_PER_LIST + moves / line.length;
  }
}
