import { InputError, readTable, type TableInput } from "@bvn/graph";
import { Rational, RationalError, type RationalLike } from "@bvn/rational";

/** A table's costs, or `null` for a forbidden cell. */
export type CostInput = TableInput<RationalLike | null>;

/** The cells of one agent. In a full line, the cell at each place is that of the task of that number. */
export interface Line<Values = ArrayLike<number>> {
  readonly values: Values;
  readonly tasks?: Int32Array;
}

/** Costs to minimise, from the shorter side of a table, the agents, to the longer, the tasks. */
export interface CostTable {
  readonly isTransposed: boolean;
  readonly taskCount: number;
  /** The nearest doubles, with `Infinity` for a forbidden cell. */
  readonly lines: readonly Line[];
  /** The largest size of a cost that is not forbidden. */
  readonly largest: number;
  /** Whether `lines` hold integers, which are the costs exactly. */
  readonly isWhole: boolean;
  /** The table's own value at a place in an agent's line. */
  writtenAt(agent: number, place: number): RationalLike;
}

const FORBIDDEN = Number.POSITIVE_INFINITY;

export function readCosts(input: CostInput, sign: number): CostTable {
  const { rows, columns, denseRows, count, rowAt, columnAt, valueAt } = readTable(input);
  const isTransposed = rows > columns;
  const [agentCount, taskCount] = isTransposed ? [columns, rows] : [rows, columns];
  let isWhole = true;
  /** The slow way, for all that is not a finite number. */
  const readOther = (position: number): number => {
    const written = valueAt(position);
    if (written === null || written === sign * FORBIDDEN) return FORBIDDEN;
    try {
      const value = Rational.from(written);
      isWhole &&= value.isInteger();
      return sign * Math.max(-Number.MAX_VALUE, Math.min(value.toNumber(), Number.MAX_VALUE));
    } catch (error) {
      if (!(error instanceof RationalError)) throw error;
      const hint = written === -sign * FORBIDDEN ? `; ${sign * FORBIDDEN} or null forbids a cell here` : "";
      throw new InputError("bad-weight", `${describe(position)}: ${error.message}${hint}`, [position]);
    }
  };
  const describe = (position: number): string =>
    `the cost in row ${rowAt(position) + 1}, column ${columnAt(position) + 1}`;
  let largest = 0;
  const fill = (
    values: Float64Array,
    cells: ArrayLike<RationalLike | null>,
    positionOf: (place: number) => number,
  ): void => {
    let [most, areWhole] = [largest, true];
    for (let place = 0; place < values.length; place++) {
      const cell = cells[place];
      const value = typeof cell === "number" && cell - cell === 0 ? sign * cell : readOther(positionOf(place));
      values[place] = value;
      if (Math.abs(value) > most && value !== FORBIDDEN) most = Math.abs(value);
      if (areWhole && Math.floor(value) !== value) areWhole = false;
    }
    largest = most;
    isWhole &&= areWhole;
  };

  /** Plain rows of finite numbers need no copy. */
  const isReady = (cells: ArrayLike<RationalLike | null>): cells is ArrayLike<number> => {
    let most = largest;
    for (let place = 0; place < cells.length; place++) {
      const cell = cells[place];
      if (typeof cell !== "number") return false;
      if (Math.abs(cell) <= most) continue;
      if (!Number.isFinite(cell)) return false;
      most = Math.abs(cell);
    }
    largest = most;
    for (let place = 0; place < cells.length && isWhole; place++) isWhole = Number.isInteger(cells[place]);
    return true;
  };

  let positionOf = (agent: number, place: number): number =>
    isTransposed ? place * columns + agent : agent * columns + place;
  let lines: Line[];
  if (denseRows) {
    lines = Array.from({ length: agentCount }, (_, agent) => {
      const row = denseRows[agent];
      if (sign > 0 && !isTransposed && isReady(row)) return { values: row };
      const values = new Float64Array(taskCount);
      fill(values, isTransposed ? denseRows.map((row) => row[agent]) : denseRows[agent], (place) =>
        positionOf(agent, place),
      );
      return { values };
    });
  } else {
    const [agentAt, taskAt] = isTransposed ? [columnAt, rowAt] : [rowAt, columnAt];
    const positions: number[][] = [];
    for (let position = 0; position < count; position++) {
      positions[agentAt(position)] ??= [];
      positions[agentAt(position)].push(position);
    }
    positionOf = (agent, place) => positions[agent][place];
    const lastAt = new Int32Array(taskCount).fill(-1);
    const empty = { values: new Float64Array(), tasks: new Int32Array() };
    lines = Array.from({ length: agentCount }, (_, agent) => {
      const own = positions[agent];
      if (!own) return empty;
      for (const position of own) {
        const last = lastAt[taskAt(position)];
        if (last >= 0 && agentAt(last) === agent)
          throw new InputError("duplicate", `${describe(position)} is given twice`, [last, position]);
        lastAt[taskAt(position)] = position;
      }
      const values = new Float64Array(own.length);
      fill(values, own.map(valueAt), (place) => own[place]);
      return { values, tasks: Int32Array.from(own, taskAt) };
    });
  }
  return {
    isTransposed,
    taskCount,
    lines,
    largest,
    isWhole,
    writtenAt: (agent, place) => valueAt(positionOf(agent, place)) ?? 0,
  };
}
