import { InputError } from "@bvn/graph";
import { largest } from "@bvn/internal/extremes";
import { FLAG, optionFault } from "@bvn/internal/options";
import { Rational } from "@bvn/rational";
import { toJsonInteger } from "../report";
import { NONE } from "../subgraph";
import { solveDense } from "./dense";
import { type Optimum, solveExactly, taskAt } from "./exact";
import { solveSparse } from "./sparse.kernel";
import { type CostInput, type CostTable, readCosts } from "./table";

/** Rows and columns in pairs, with the proof that they are the best. */
export interface Assignment {
  /** Each row's column, from 0, or −1 for a row that is left out. */
  readonly columns: number[];
  /** Each column's row, or −1. */
  readonly rows: number[];
  /** The sum of the chosen cells. */
  readonly weight: Rational;
  /**
   * Duals, as integers over `denominator`: numbers where that is exact, and otherwise digits. No cell is below
   * `pair` plus its row's and its column's, none of which is above zero. With `maximize`, both are the other way round.
   */
  readonly certificate: {
    readonly maximize: boolean;
    readonly denominator: number | string;
    readonly pair: number | string;
    readonly rows: (number | string)[];
    readonly columns: (number | string)[];
  };
}

/** Below this, sums of whole costs and penalties are exact in doubles. */
const LARGEST_WHOLE = 2 ** 50;
/** Above this they may overflow. */
const LARGEST_FLOAT = 1e280;

/**
 * Gives as many rows as can be a column each, at the least total cost, or with `maximize` the greatest. `null`, a cell
 * that entries do not list, and `Infinity` (for `maximize`, `-Infinity`) are forbidden. The optimum is exact.
 */
export function assign(table: CostInput, options: { readonly maximize?: boolean } = {}): Assignment {
  const fault = optionFault(options, { maximize: FLAG });
  if (fault) throw new InputError("bad-option", fault);
  const { maximize = false } = options;
  const sign = maximize ? -1n : 1n;
  const costs = readCosts(table, Number(sign));
  const { tasks, agentDuals, taskDuals, denominator } = solve(costs, sign);

  const agents = new Array<number>(costs.taskCount).fill(NONE);
  let total = 0n;
  for (let agent = 0; agent < tasks.length; agent++) {
    if (tasks[agent] === NONE) continue;
    agents[tasks[agent]] = agent;
    total += agentDuals[agent] + taskDuals[tasks[agent]];
  }
  const [agentTop, taskTop] = [agentDuals, taskDuals].map(largest);
  const below =
    (top: bigint): ((dual: bigint) => number | string) =>
    (dual) =>
      dual === top ? 0 : toJsonInteger(maximize ? top - dual : dual - top);
  const ofAgents = { partners: Array.from(tasks), duals: agentDuals.map(below(agentTop)) };
  const ofTasks = { partners: agents, duals: taskDuals.map(below(taskTop)) };
  const [ofRows, ofColumns] = costs.isTransposed ? [ofTasks, ofAgents] : [ofAgents, ofTasks];
  return {
    columns: ofRows.partners,
    rows: ofColumns.partners,
    weight: Rational.of(sign * total, denominator),
    certificate: {
      maximize,
      denominator: toJsonInteger(denominator),
      pair: toJsonInteger(sign * (agentTop + taskTop)),
      rows: ofRows.duals,
      columns: ofColumns.duals,
    },
  };
}

function solve(table: CostTable, sign: bigint): Optimum {
  const { lines, taskCount, isWhole } = table;
  // More than one more pair can add to the cost, whatever else changes with it.
  const penalty = Number(`1e${Math.ceil(Math.log10(4 * (lines.length + 1) * (table.largest || 1)))}`);
  if (!(penalty < LARGEST_FLOAT && penalty > 1 / LARGEST_FLOAT)) return solveExactly(table, sign, undefined, 0);
  const guide = (lines[0]?.tasks ? undefined : solveDense(lines, taskCount)) ?? solveSparse(lines, taskCount, penalty);
  const prices = guide.prices;
  // Bidding has no bound of its own on prices.
  if (!isWhole || penalty > LARGEST_WHOLE || prices.some((price) => Math.abs(price) > LARGEST_WHOLE))
    return solveExactly(table, sign, guide, penalty);
  const tasks = guide.places.map((place, agent) => taskAt(lines[agent], place));
  const agentDuals = lines.map(({ values }, agent) =>
    BigInt(tasks[agent] === NONE ? penalty : values[guide.places[agent]] - prices[tasks[agent]]),
  );
  return {
    tasks,
    agentDuals,
    taskDuals: Array.from(prices, (price) => (price === 0 ? 0n : BigInt(price))),
    denominator: 1n,
  };
}
