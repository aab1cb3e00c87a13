import { type AmountArray, newAmounts } from "@bvn/internal/double";

/** How the edges and costs of one question differ from those of the question before. */
export class Changes {
  /** How many edges came, went or changed their cost. */
  count: number = 0;
  /** The first `cheaperCount` of these are the edges that are new or cost less than they did. */
  readonly cheaper: Int32Array;
  cheaperCount: number = 0;
  /** By edge: the last question that listed it, its cost then, and 1 if that was its cost in the one before too. */
  private readonly listedIn: Float64Array;
  private readonly costs: AmountArray;
  private readonly steady: Uint8Array;
  private question: number = 1;
  private listedCount: number = 0;

  constructor(edgeCount: number) {
    this.cheaper = new Int32Array(edgeCount);
    this.listedIn = new Float64Array(edgeCount);
    this.costs = newAmounts(edgeCount);
    this.steady = new Uint8Array(edgeCount);
  }

  /** Moves on to the next question. */
  record(edges: Int32Array, newCosts: AmountArray): void {
    const { listedIn, costs, steady, cheaper } = this;
    const previous = this.question++;
    let cheaperCount = 0;
    let addedCount = 0;
    let steadyCount = 0;
    for (let position = 0; position < edges.length; position++) {
      const edge = edges[position];
      const added = listedIn[edge] !== previous;
      if (added) addedCount++;
      if (added || newCosts[edge] < costs[edge]) cheaper[cheaperCount++] = edge;
      steady[edge] = !added && newCosts[edge] === costs[edge] ? 1 : 0;
      steadyCount += steady[edge];
      listedIn[edge] = previous + 1;
      costs[edge] = newCosts[edge];
    }
    this.count = addedCount + this.listedCount - steadyCount;
    this.cheaperCount = cheaperCount;
    this.listedCount = edges.length;
  }

  /** Whether both questions list the edge, at the same cost. */
  isSteady(edge: number): boolean {
    return this.listedIn[edge] === this.question && this.steady[edge] === 1;
  }
}
