// Successive shortest paths over the listed cells. An agent may also stay out, at a penalty so large that it does so
// only if it must. O(nm log m) for n agents and m cells.
import { type Amount, type AmountArray, newAmounts, ZERO } from "@bvn/internal/double";
import { NONE } from "../subgraph";
import type { Line } from "./table";

/** An assignment and the tasks' duals. An agent's dual is its cost less its task's, or else the penalty. */
export interface Plan {
  /** The place of each agent's task in its line, or `NONE`. */
  readonly places: Int32Array;
  readonly prices: AmountArray;
}

export function solveSparse(lines: readonly Line<ArrayLike<Amount>>[], taskCount: number, penalty: Amount): Plan {
  const places = new Int32Array(lines.length).fill(NONE);
  const prices = newAmounts(taskCount);
  const distances = newAmounts(taskCount);
  const agentOf = new Int32Array(taskCount).fill(NONE);
  const parents = new Int32Array(taskCount);
  const parentPlaces = new Int32Array(taskCount);
  /** Twice the search's number for a task that it has seen, and one more once it is closed. */
  const stamps = new Int32Array(taskCount).fill(NONE);
  const taskAt = (agent: number, place: number): number =>
    place === NONE ? NONE : (lines[agent].tasks?.[place] ?? place);

  for (let root = 0; root < lines.length; root++) {
    if (lines[root].values.length === 0) continue;
    const heap = new Heap();
    const closed: number[] = [];
    let [quitter, reach, task] = [root, penalty, NONE];
    for (let agent = root, offset = ZERO; agent !== NONE; ) {
      if (offset + penalty < reach) [quitter, reach] = [agent, offset + penalty];
      const { values } = lines[agent];
      for (let place = 0; place < values.length; place++) {
        const next = taskAt(agent, place);
        const distance = values[place] - prices[next] + offset;
        if (distance >= reach || stamps[next] > 2 * root || (stamps[next] === 2 * root && distance >= distances[next]))
          continue;
        stamps[next] = 2 * root;
        distances[next] = distance;
        parents[next] = agent;
        parentPlaces[next] = place;
        if (agentOf[next] === NONE) [quitter, reach, task] = [NONE, distance, next];
        else heap.push(distance, next);
      }
      let nearest = heap.pop();
      while (nearest !== NONE && stamps[nearest] > 2 * root) nearest = heap.pop();
      if (nearest === NONE || distances[nearest] >= reach) break;
      stamps[nearest]++;
      closed.push(nearest);
      agent = agentOf[nearest];
      offset = distances[nearest] - (lines[agent].values[places[agent]] - prices[nearest]);
    }
    for (const each of closed) if (distances[each] < reach) prices[each] -= reach - distances[each];
    if (quitter !== NONE) {
      task = taskAt(quitter, places[quitter]);
      places[quitter] = NONE;
    }
    while (task !== NONE) {
      const owner = parents[task];
      const freed = taskAt(owner, places[owner]);
      agentOf[task] = owner;
      places[owner] = parentPlaces[task];
      task = freed;
    }
  }
  return { places, prices };
}

/** A binary heap that may hold an item more than once. */
class Heap {
  private readonly keys: Amount[] = [];
  private readonly items: number[] = [];

  push(key: Amount, item: number): void {
    const { keys, items } = this;
    let hole = keys.length;
    for (; hole > 0 && keys[(hole - 1) >> 1] > key; hole = (hole - 1) >> 1) {
      keys[hole] = keys[(hole - 1) >> 1];
      items[hole] = items[(hole - 1) >> 1];
    }
    keys[hole] = key;
    items[hole] = item;
  }

  pop(): number {
    const { keys, items } = this;
    const top = items[0] ?? NONE;
    const [key = ZERO, item = NONE] = [keys.pop(), items.pop()];
    if (keys.length === 0) return top;
    let hole = 0;
    for (let child = 1; child < keys.length; child = 2 * hole + 1) {
      if (child + 1 < keys.length && keys[child + 1] < keys[child]) child++;
      if (keys[child] >= key) break;
      keys[hole] = keys[child];
      items[hole] = items[child];
      hole = child;
    }
    keys[hole] = key;
    items[hole] = item;
    return top;
  }
}
