import { type Amounts, type Graph, InputError, StrategyError } from "@bvn/graph";
import { quote } from "@bvn/internal/text";
import { smallerSide } from "./found-cuts";
import * as bigIntegers from "./measure.bigint";
import * as doubles from "./measure.kernel";
import type { OddCutSolver, OddCutStrategy } from "./strategy";

/** A T-cut of numbered vertices, by its smaller side. */
export interface MeasuredCut {
  readonly value: bigint;
  readonly side: Int32Array;
}

/** Puts questions about one graph to a strategy, and checks that each cut it returns is odd and light. */
export class CutSearch {
  private readonly solver: OddCutSolver;
  private readonly inside: Uint8Array;

  constructor(
    private readonly graph: Graph,
    private readonly terminals: Uint8Array,
    private readonly strategy: OddCutStrategy,
  ) {
    if (typeof strategy?.createSolver !== "function") {
      throw new InputError("bad-option", `an odd-cut strategy must be a value such as rizzi, not ${quote(strategy)}`);
    }
    this.solver = strategy.createSolver(graph, terminals);
    this.inside = new Uint8Array(graph.vertexCount);
  }

  /** Some T-cuts below the bound, lightest first. */
  below(capacities: Amounts, bound: bigint): MeasuredCut[] {
    const sides = this.solver.cutsBelow(capacities, bound);
    if (!Array.isArray(sides)) throw this.fault("its answer is not an array of sides");
    const cuts = Array.from(sides, (side) => this.measure(capacities, side));
    const heavy = cuts.find((cut) => cut.value >= bound);
    if (heavy !== undefined) throw this.fault(`a cut of value ${heavy.value} is not below ${bound}`);
    return cuts.sort((a, b) => Number(a.value - b.value) || a.side.length - b.side.length);
  }

  /** A lightest T-cut. There must be a terminal. */
  minimum(capacities: Amounts): MeasuredCut {
    const { graph, terminals } = this;
    const start = Array.isArray(capacities)
      ? bigIntegers.lightestTerminal(graph, capacities, terminals)
      : doubles.lightestTerminal(graph, capacities, terminals);
    let best = this.measure(capacities, Int32Array.of(start));
    // Two rounds do for a strategy that returns a lightest cut. For any other, each second round halves the range.
    for (let round = 0, least = 0n; least < best.value; round++) {
      const bound = round > 0 && round % 2 === 0 ? (least + best.value + 1n) / 2n : best.value;
      const cuts = this.below(capacities, bound);
      if (cuts.length === 0) least = bound;
      else best = cuts[0];
      if (best.value < least) throw this.fault(`it found no cut below ${least}, and then one of value ${best.value}`);
    }
    return best;
  }

  private measure(capacities: Amounts, side: Int32Array): MeasuredCut {
    const { graph, terminals, inside } = this;
    if (!(side instanceof Int32Array)) throw this.fault("a side is not an Int32Array");
    let parity = 0;
    for (const vertex of side) {
      if (inside[vertex] !== 0) throw this.fault(`a side repeats vertex ${vertex}, or there is no such vertex`);
      inside[vertex] = 1;
      parity ^= terminals[vertex];
    }
    if (parity === 0) throw this.fault("a side holds an even number of terminals");
    const value = Array.isArray(capacities)
      ? bigIntegers.cutValue(graph, capacities, side, inside)
      : doubles.cutValue(graph, capacities, side, inside);
    for (const vertex of side) inside[vertex] = 0;
    return { value, side: smallerSide(side.slice().sort(), graph.vertexCount) };
  }

  private fault(reason: string): StrategyError {
    return new StrategyError(`odd-cut strategy ${quote(this.strategy.name)} is wrong: ${reason}`);
  }
}
