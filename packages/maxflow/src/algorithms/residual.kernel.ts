import type { Graph } from "@bvn/graph";
import { type Amount, type AmountArray, newAmounts, toAmount, ZERO } from "@bvn/internal/double";
import type { Flow } from "../strategy";

/** What the flow algorithms share: a graph, and how much more each of its arcs can carry. */
export abstract class ResidualNetwork {
  protected readonly residual: AmountArray;
  /** Where the arc in each slot of `graph.arcs` leads, so that a search reads its neighbours in one run. */
  protected readonly heads: Int32Array;
  protected readonly queue: Int32Array;

  constructor(
    protected readonly graph: Graph,
    private readonly directed: boolean,
  ) {
    this.residual = newAmounts(2 * graph.edgeCount);
    this.heads = listHeads(graph);
    this.queue = new Int32Array(graph.vertexCount);
  }

  /** Moves as much of `supply` as can go from the source to the sink, and returns how much that is. */
  protected abstract send(source: number, sink: number, supply: Amount): Amount;

  maxFlow(capacities: AmountArray, source: number, sink: number, bound: bigint | undefined): Flow {
    this.load(capacities);
    let supply = this.capacityAround(source, 0);
    const demand = this.capacityAround(sink, 1);
    if (demand < supply) supply = demand;
    if (bound !== undefined && bound < BigInt(supply)) supply = toAmount(bound);
    const value = BigInt(this.send(source, sink, supply));
    return { value, flows: this.flows(capacities), side: value === bound ? null : this.reachableFrom(source) };
  }

  private load(capacities: AmountArray): void {
    const { residual, directed } = this;
    for (let edge = 0; edge < capacities.length; edge++) {
      residual[2 * edge] = capacities[edge];
      residual[2 * edge + 1] = directed ? ZERO : capacities[edge];
    }
  }

  /** The capacity that leaves the vertex, or with `flip` 1, that enters it. */
  private capacityAround(vertex: number, flip: 0 | 1): Amount {
    const { firstArc, arcs } = this.graph;
    let sum = ZERO;
    for (let slot = firstArc[vertex]; slot < firstArc[vertex + 1]; slot++) sum += this.residual[arcs[slot] ^ flip];
    return sum;
  }

  private flows(capacities: AmountArray): AmountArray {
    const { residual } = this;
    const flows = newAmounts(capacities.length);
    for (let edge = 0; edge < flows.length; edge++) {
      // Most edges carry nothing, and memory that is never written is never paged in.
      if (residual[2 * edge] !== capacities[edge]) flows[edge] = capacities[edge] - residual[2 * edge];
    }
    return flows;
  }

  private reachableFrom(source: number): Uint8Array {
    const { residual, heads, queue } = this;
    const { vertexCount, firstArc, arcs } = this.graph;
    const reached = new Uint8Array(vertexCount);
    reached[source] = 1;
    queue[0] = source;
    for (let next = 0, length = 1; next < length; next++) {
      for (let slot = firstArc[queue[next]], end = firstArc[queue[next] + 1]; slot < end; slot++) {
        const head = heads[slot];
        if (reached[head] === 1 || residual[arcs[slot]] === ZERO) continue;
        reached[head] = 1;
        queue[length++] = head;
      }
    }
    return reached;
  }
}

function listHeads({ ends, arcs }: Graph): Int32Array {
  const heads = new Int32Array(arcs.length);
  for (let slot = 0; slot < arcs.length; slot++) heads[slot] = ends[arcs[slot] ^ 1];
  return heads;
}
