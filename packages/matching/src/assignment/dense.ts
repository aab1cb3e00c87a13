// Jonker and Volgenant, "A shortest augmenting path algorithm for dense and sparse linear assignment problems" (1987):
// cheap rounds of bidding assign most agents, and a shortest path assigns each of the rest. O(n²m) in all.
// Both look at shortlists in place of whole lines, for as long as that pays.
import { NONE } from "../subgraph";
import { ShortlistSearch } from "./shortlist-search";
import { SHORTLIST_LENGTH, Shortlists } from "./shortlists";
import type { Plan } from "./sparse.kernel";
import type { Line } from "./table";

const BIDDING_ROUNDS = 2;
/** Bids can go on raising a price by next to nothing, so a round allows this many for each agent. */
const BIDS_PER_AGENT = 4;
/** A shorter line is as quick to scan as to list. */
const LEAST_LISTED_LINE = 5 * SHORTLIST_LENGTH;

/** A cheapest assignment of every agent, on doubles. Nothing, if forbidden cells leave an agent out. */
export function solveDense(lines: readonly Line[], taskCount: number): Plan | undefined {
  const solver = new DenseSolver(
    lines.map(({ values }) => values),
    taskCount,
  );
  let free = lines.length === taskCount ? solver.reduceColumns() : [...lines.keys()];
  for (let round = 0; round < BIDDING_ROUNDS && free; round++) free = solver.bid(free);
  if (!free?.every((agent) => solver.augment(agent))) return undefined;
  return { places: solver.taskOf, prices: solver.prices };
}

class DenseSolver {
  readonly taskOf: Int32Array;
  /** A task's dual. In a table that is not square, that of a free task stays zero. */
  readonly prices: Float64Array;
  private readonly agentOf: Int32Array;
  /** A search's tasks, those still open first, with the price, distance and parent of each at the same place. */
  private readonly tasks: Int32Array;
  private readonly openPrices: Float64Array;
  private readonly distances: Float64Array;
  private readonly parents: Int32Array;
  private readonly lists: Shortlists;
  private shortlistSearch: ShortlistSearch | undefined;
  /** By agent: 1 once it has bid. Many never do so again, and need no list. */
  private readonly hasBid: Uint8Array;
  /** The least and the second least reduced cost of the agent that was looked at last. */
  private best: number = Number.POSITIVE_INFINITY;
  private second: number = Number.POSITIVE_INFINITY;

  constructor(
    private readonly costs: readonly ArrayLike<number>[],
    taskCount: number,
  ) {
    this.taskOf = new Int32Array(costs.length).fill(NONE);
    this.agentOf = new Int32Array(taskCount).fill(NONE);
    this.prices = new Float64Array(taskCount);
    this.tasks = new Int32Array(taskCount);
    this.openPrices = new Float64Array(taskCount);
    this.distances = new Float64Array(taskCount);
    this.parents = new Int32Array(taskCount);
    this.lists = new Shortlists(costs, this.prices);
    this.hasBid = new Uint8Array(costs.length);
  }

  private get usesLists(): boolean {
    return this.prices.length >= LEAST_LISTED_LINE && this.lists.credit > 0;
  }

  /** Prices each task at its least cost, and gives it to that agent if it is free. Returns the agents left. */
  reduceColumns(): number[] | undefined {
    const { costs, prices, parents, taskOf, agentOf } = this;
    prices.fill(Number.POSITIVE_INFINITY);
    for (let agent = 0; agent < costs.length; agent++) {
      const line = costs[agent];
      for (let task = 0; task < line.length; task++) {
        if (line[task] >= prices[task]) continue;
        prices[task] = line[task];
        parents[task] = agent;
      }
    }
    if (prices.includes(Number.POSITIVE_INFINITY)) return undefined;
    for (let task = 0; task < prices.length; task++) {
      if (taskOf[parents[task]] !== NONE) continue;
      taskOf[parents[task]] = task;
      agentOf[task] = parents[task];
    }
    return [...costs.keys()].filter((agent) => taskOf[agent] === NONE);
  }

  /** Each agent takes its best task, and makes it as dear as its second best. Returns the agents left. */
  bid(bidders: number[]): number[] {
    const { costs, prices, taskOf, agentOf } = this;
    const left: number[] = [];
    for (let bids = BIDS_PER_AGENT * costs.length; bidders.length > 0; bids--) {
      const agent = bidders.pop() ?? 0;
      const listed = this.hasBid[agent] === 1 && this.usesLists ? this.bestOfList(agent) : NONE;
      const chosen = listed === NONE ? this.bestOfLine(agent) : listed;
      const { best, second } = this;
      this.hasBid[agent] = 1;
      const rival = agentOf[chosen];
      if (
        best === Number.POSITIVE_INFINITY ||
        (rival !== NONE && (bids < 0 || best === second || second === Number.POSITIVE_INFINITY))
      ) {
        left.push(agent);
        continue;
      }
      if (second < Number.POSITIVE_INFINITY) prices[chosen] -= second - best;
      taskOf[agent] = chosen;
      agentOf[chosen] = agent;
      if (rival === NONE) continue;
      taskOf[rival] = NONE;
      bidders.push(rival);
    }
    return left;
  }

  /** The agent's best task, a free one if that ties. */
  private bestOfLine(agent: number): number {
    const { costs, prices, agentOf } = this;
    const line = costs[agent];
    // After the columns are reduced no cost is below its price, so a free task at its price ends the look.
    const floor = costs.length === prices.length ? 0 : Number.NEGATIVE_INFINITY;
    let best = Number.POSITIVE_INFINITY;
    let second = best;
    let chosen = NONE;
    for (let task = 0; task < line.length; task++) {
      const cost = line[task] - prices[task];
      if (cost >= second && (cost > best || agentOf[chosen] === NONE)) continue;
      const isBetter = cost < best || (cost === best && agentOf[task] === NONE);
      second = isBetter ? best : cost;
      if (!isBetter) continue;
      best = cost;
      chosen = task;
      if (best === floor && agentOf[task] === NONE) {
        second = best;
        break;
      }
    }
    this.best = best;
    this.second = second;
    return chosen;
  }

  /** The agent's best task, or `NONE` if its list does not show one that beats all others. */
  private bestOfList(agent: number): number {
    const { lists, prices } = this;
    if (!lists.has(agent)) lists.make(agent);
    let best = lists.beyond[agent];
    let second = best;
    let chosen = NONE;
    for (let at = agent * SHORTLIST_LENGTH, end = at + SHORTLIST_LENGTH; at < end; at++) {
      const cost = lists.costs[at] - prices[lists.tasks[at]];
      if (cost >= second) continue;
      second = Math.max(best, cost);
      if (cost >= best) continue;
      best = cost;
      chosen = lists.tasks[at];
    }
    if (best === second) return NONE;
    this.best = best;
    this.second = second;
    lists.credit++;
    return chosen;
  }

  /** Assigns an agent along a shortest path to a free task. Says whether there is one. */
  augment(root: number): boolean {
    const { taskOf, agentOf, parents } = this;
    let task = this.usesLists ? this.nearestFreeByLists(root) : this.nearestFreeByLines(root);
    if (task === NONE) return false;
    while (task !== NONE) {
      const owner = parents[task];
      agentOf[task] = owner;
      [taskOf[owner], task] = [task, taskOf[owner]];
    }
    return true;
  }

  private nearestFreeByLists(root: number): number {
    this.shortlistSearch ??= new ShortlistSearch(this.costs, this.lists, this.prices, this.agentOf, this.parents);
    return this.shortlistSearch.nearestFree(root);
  }

  /** As `ShortlistSearch.nearestFree`, over whole lines. */
  private nearestFreeByLines(root: number): number {
    const { costs, prices, agentOf, tasks, openPrices, distances, parents } = this;
    let open = tasks.length;
    for (let task = 0; task < open; task++) tasks[task] = task;
    openPrices.set(prices);
    distances.fill(Number.POSITIVE_INFINITY);
    let [agent, offset, reach] = [root, 0, 0];
    let task = NONE;
    while (agent !== NONE) {
      const line = costs[agent];
      let nearest = 0;
      reach = Number.POSITIVE_INFINITY;
      for (let at = 0; at < open; at++) {
        const through = line[tasks[at]] - openPrices[at] + offset;
        let distance = distances[at];
        if (through < distance) {
          distances[at] = distance = through;
          parents[tasks[at]] = agent;
        }
        if (distance <= reach && (distance < reach || agentOf[tasks[at]] === NONE)) {
          reach = distance;
          nearest = at;
        }
      }
      if (reach === Number.POSITIVE_INFINITY) return NONE;
      task = tasks[nearest];
      tasks[nearest] = tasks[--open];
      openPrices[nearest] = openPrices[open];
      distances[nearest] = distances[open];
      tasks[open] = task;
      distances[open] = reach;
      agent = agentOf[task];
      if (agent !== NONE) offset = reach - (costs[agent][task] - prices[task]);
    }
    for (let at = open; at < tasks.length; at++) prices[tasks[at]] -= reach - distances[at];
    return task;
  }
}
