// Makes a solution in doubles exact. Only cells whose reduced cost is within rounding of zero can matter, so those
// alone, the core, are read as big integers. Any other cell counts as priced only if rounding cannot change its sign.
import { scaleWeights } from "@bvn/graph";
import { NONE } from "../subgraph";
import { solveSparse } from "./sparse.bigint";
import type { Plan } from "./sparse.kernel";
import type { CostTable, Line } from "./table";

/** An optimum in integers over `denominator`. An agent's dual is its cost less its task's, or else the penalty. */
export interface Optimum {
  readonly tasks: Int32Array;
  readonly agentDuals: readonly bigint[];
  readonly taskDuals: readonly bigint[];
  readonly denominator: bigint;
}

/** The core takes reduced costs below this share of the duals' size. Duals may then move by a quarter of that. */
const DOUBT = 2 ** -38;
/** Mending prices that looks at the average agent more often than this has most likely met a cheaper assignment. */
const MOST_MENDING_LOOKS = 64;

export function taskAt({ tasks }: Line<unknown>, place: number): number {
  return place === NONE ? NONE : (tasks?.[place] ?? place);
}

/** `guide` may be absent, and the core is then every cell. */
export function solveExactly(table: CostTable, sign: bigint, guide: Plan | undefined, penalty: number): Optimum {
  const { lines, taskCount } = table;
  const core: number[][] = lines.map(() => []);
  let prices = guide?.prices ?? new Float64Array(taskCount);
  let duals = Float64Array.from(lines, (line, agent) => {
    const place = guide?.places[agent] ?? NONE;
    return place === NONE ? penalty : line.values[place] - prices[taskAt(line, place)];
  });
  let limit = guide ? doubtOf(duals, prices) : Number.POSITIVE_INFINITY;
  widen(core, lines, duals, prices, limit);
  for (let start = guide; ; start = undefined) {
    const { costs, denominator, exactPenalty } = readCore(table, core, sign, guide && penalty);
    const unit = Number(denominator);
    const mended =
      start && Number.isFinite(unit * limit * 2 ** 40) ? mend(costs, core, start, unit, exactPenalty) : undefined;
    const { places, prices: taskDuals } = mended ?? solveSparse(costs, taskCount, exactPenalty);
    const tasks = places.map((place, agent) => taskAt(costs[agent], place));
    const agentDuals = costs.map(({ values }, agent) =>
      tasks[agent] === NONE ? exactPenalty : values[places[agent]] - taskDuals[tasks[agent]],
    );
    const optimum = { tasks, agentDuals, taskDuals, denominator };
    if (limit === Number.POSITIVE_INFINITY) return optimum;

    const [newDuals, newPrices] = [agentDuals, taskDuals].map((exact) =>
      new Float64Array(exact.length).map((_, at) => Number(exact[at]) / unit),
    );
    const isNear = (now: Float64Array, before: Float64Array): boolean =>
      now.every((dual, at) => Math.abs(dual - before[at]) <= limit / 4);
    if (isNear(newDuals, duals) && isNear(newPrices, prices)) return optimum;
    [duals, prices] = [newDuals, newPrices];
    limit = Number.isFinite(unit) ? doubtOf(duals, prices) : Number.POSITIVE_INFINITY;
    if (!widen(core, lines, duals, prices, limit)) return optimum;
  }
}

/** Infinite where doubles cannot be trusted at all. */
function doubtOf(duals: Float64Array, prices: Float64Array): number {
  const largestOf = (values: Float64Array): number =>
    values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return DOUBT * (largestOf(duals) + largestOf(prices)) + 1e-290 || Number.POSITIVE_INFINITY;
}

/** Adds the places of the cells whose reduced cost is below `limit`. Says whether any is new. */
function widen(
  core: number[][],
  lines: readonly Line[],
  duals: Float64Array,
  prices: Float64Array,
  limit: number,
): boolean {
  let hasGrown = false;
  for (let agent = 0; agent < lines.length; agent++) {
    const { values, tasks } = lines[agent];
    const known = core[agent].length > 0 ? new Set(core[agent]) : undefined;
    const bound = duals[agent] + limit;
    for (let place = 0; place < values.length; place++) {
      if (values[place] - prices[tasks ? tasks[place] : place] > bound) continue;
      if (values[place] === Number.POSITIVE_INFINITY || known?.has(place)) continue;
      core[agent].push(place);
      hasGrown = true;
    }
  }
  return hasGrown;
}

function readCore(
  { lines, writtenAt }: CostTable,
  core: readonly number[][],
  sign: bigint,
  penalty: number | undefined,
): { costs: Line<bigint[]>[]; denominator: bigint; exactPenalty: bigint } {
  const written = [penalty ?? 0, ...core.flatMap((places, agent) => places.map((place) => writtenAt(agent, place)))];
  const { weights, denominator } = scaleWeights(written.length, (at) => written[at]);
  const tasks = new Int32Array(written.length);
  let [next, sum] = [1, 1n];
  const costs = core.map((places, agent) => {
    const first = next;
    const values = places.map((place) => {
      tasks[next] = taskAt(lines[agent], place);
      const value = BigInt(weights[next++]);
      if (penalty === undefined) sum += 2n * (value < 0n ? -value : value);
      return sign < 0n ? -value : value;
    });
    return { values, tasks: tasks.subarray(first, next) };
  });
  return {
    costs,
    denominator,
    exactPenalty: penalty === undefined ? sum * BigInt(lines.length + 1) : BigInt(weights[0]),
  };
}

/** Lowers the guide's prices until they prove its assignment exactly. Nothing, if a near tie has misled it. */
function mend(
  costs: readonly Line<bigint[]>[],
  core: readonly number[][],
  guide: Plan,
  unit: number,
  penalty: bigint,
): { places: Int32Array; prices: bigint[] } | undefined {
  const places = guide.places.map((place, agent) => core[agent].indexOf(place));
  const prices = Array.from(guide.prices, (price) => BigInt(Math.round(price * unit)));
  const agentOf = new Int32Array(prices.length).fill(NONE);
  for (const [agent, line] of costs.entries()) if (places[agent] !== NONE) agentOf[taskAt(line, places[agent])] = agent;
  let pending = new Set(costs.keys());
  for (let looks = 0; pending.size > 0; looks += pending.size) {
    if (looks > MOST_MENDING_LOOKS * costs.length) return undefined;
    const next = new Set<number>();
    for (const agent of pending) {
      const line = costs[agent];
      const own = places[agent];
      const dual = own === NONE ? penalty : line.values[own] - prices[taskAt(line, own)];
      if (dual > penalty) return undefined;
      for (let place = 0; place < line.values.length; place++) {
        const task = taskAt(line, place);
        if (place === own || line.values[place] - dual >= prices[task]) continue;
        if (agentOf[task] === NONE) return undefined;
        prices[task] = line.values[place] - dual;
        next.add(agentOf[task]);
      }
    }
    pending = next;
  }
  // Only where every task is taken may a price be above zero, or below it for a free task.
  const isSound =
    !agentOf.includes(NONE) || prices.every((price, task) => price === 0n || (price < 0n && agentOf[task] !== NONE));
  return isSound ? { places, prices } : undefined;
}
