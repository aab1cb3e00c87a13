import { NONE } from "../subgraph";
import { Alarms } from "../weighted/alarms.kernel";
import { SHORTLIST_LENGTH, type Shortlists } from "./shortlists";

/** What relaxing a whole line through the queue costs, in plain scans. */
const SCANS_PER_LINE = 4;

/** Dijkstra's search over shortlists. The rest of an agent's line waits in the queue as one item, at its bound. */
export class ShortlistSearch {
  /** The items are the tasks, and then the agents. */
  private readonly queue: Alarms;
  /** By task. A closed one is at `-Infinity`, so that nothing improves on it. */
  private readonly distances: Float64Array;
  private readonly offsets: Float64Array;
  /** The nearest free task so far, and its distance. */
  private target: number = NONE;
  private reach: number = Number.POSITIVE_INFINITY;

  constructor(
    private readonly lines: readonly ArrayLike<number>[],
    private readonly lists: Shortlists,
    private readonly prices: Float64Array,
    private readonly agentOf: Int32Array,
    private readonly parents: Int32Array,
  ) {
    this.queue = new Alarms(prices.length + lines.length);
    this.distances = new Float64Array(prices.length);
    this.offsets = new Float64Array(lines.length);
  }

  /** The free task nearest to an agent, or `NONE`. Leaves the path in `parents`, and the prices that make it tight. */
  nearestFree(root: number): number {
    const { queue, distances, prices, lines, agentOf } = this;
    const closed: number[] = [];
    const closedAt: number[] = [];
    queue.clear();
    distances.fill(Number.POSITIVE_INFINITY);
    this.target = NONE;
    this.reach = Number.POSITIVE_INFINITY;
    this.relaxList(root, 0);
    while (!queue.isEmpty() && queue.earliest() < this.reach) {
      const distance = queue.earliest();
      const item = queue.pop();
      if (item >= prices.length) {
        this.relaxLine(item - prices.length);
        continue;
      }
      closed.push(item);
      closedAt.push(distance);
      distances[item] = Number.NEGATIVE_INFINITY;
      this.relaxList(agentOf[item], distance - (lines[agentOf[item]][item] - prices[item]));
    }
    if (this.target === NONE) return NONE;
    for (let at = 0; at < closed.length; at++) prices[closed[at]] -= this.reach - closedAt[at];
    return this.target;
  }

  private relaxList(agent: number, offset: number): void {
    const { lists, prices, distances } = this;
    const { tasks, costs } = lists;
    if (!lists.has(agent)) lists.make(agent);
    for (let at = agent * SHORTLIST_LENGTH, end = at + SHORTLIST_LENGTH; at < end; at++) {
      const task = tasks[at];
      const distance = costs[at] - prices[task] + offset;
      if (distance < distances[task] && distance < this.reach) this.improve(task, distance, agent);
    }
    this.offsets[agent] = offset;
    if (lists.beyond[agent] + offset < this.reach) this.queue.set(prices.length + agent, lists.beyond[agent] + offset);
    lists.credit++;
  }

  private relaxLine(agent: number): void {
    const { lists, prices, distances } = this;
    const line = this.lines[agent];
    const offset = this.offsets[agent];
    for (let task = 0; task < line.length; task++) {
      const distance = line[task] - prices[task] + offset;
      if (distance < this.reach && distance < distances[task]) this.improve(task, distance, agent);
    }
    lists.make(agent);
    lists.credit -= SCANS_PER_LINE;
  }

  private improve(task: number, distance: number, agent: number): void {
    this.distances[task] = distance;
    this.parents[task] = agent;
    if (this.agentOf[task] !== NONE) {
      this.queue.set(task, distance);
      return;
    }
    this.target = task;
    this.reach = distance;
  }
}
