import { type Amounts, buildGraph, type Graph, StrategyError } from "@bvn/graph";
import type { OddCutSolver } from "@bvn/oddcut";
import type { Context } from "../model/context";
import { range } from "../model/integers";

/** An odd set of vertices, and the edges that leave it. */
export interface OddSet {
  readonly side: Int32Array;
  readonly edges: Int32Array;
}

/** The same edges, with each loop led to one more vertex, the hub. An odd set's loops then lie in its cut. */
export function endsWithHub({ vertexCount, ends }: Graph): Int32Array {
  const led = ends.slice();
  for (let arc = 1; arc < ends.length; arc += 2) if (ends[arc] === ends[arc - 1]) led[arc] = vertexCount;
  return led;
}

export function hasLoop({ ends }: Graph): boolean {
  for (let arc = 1; arc < ends.length; arc += 2) if (ends[arc] === ends[arc - 1]) return true;
  return false;
}

/** Finds the odd sets whose cut is too light, and checks what the odd-cut solver says. */
export class Separator {
  /** The graph that is cut: with a hub, if there are loops or the vertices are odd in number. */
  private readonly network: Graph;
  private readonly solver: OddCutSolver;
  private readonly inside: Uint8Array;

  constructor(
    private readonly graph: Graph,
    private readonly context: Context,
  ) {
    const { vertexCount } = graph;
    const needsHub = vertexCount % 2 === 1 || hasLoop(graph);
    this.network = needsHub ? buildGraph(vertexCount + 1, endsWithHub(graph)) : graph;
    const terminals = new Uint8Array(this.network.vertexCount).fill(1);
    if (needsHub) terminals[vertexCount] = vertexCount % 2;
    this.solver = context.oddCut.createSolver(this.network, terminals);
    this.inside = new Uint8Array(this.network.vertexCount);
  }

  /** Odd sets whose cut is lighter than `degree`; none only if there are none. */
  violated(weights: Amounts, degree: bigint): OddSet[] {
    this.context.throwIfAborted();
    this.context.counters.oddCutCalls++;
    const sides = this.solver.cutsBelow(weights, degree);
    if (!Array.isArray(sides)) throw this.fault("something other than a list of cuts");
    return sides.map((side) => {
      const set = this.oddSet(side);
      if (cutWeight(set, weights) >= degree) throw this.fault("a cut that is not below the bound");
      return set;
    });
  }

  private oddSet(found: Int32Array): OddSet {
    const { inside, network } = this;
    for (const vertex of found) {
      if (inside[vertex] !== 0) throw this.fault("a side with an unknown or repeated vertex");
      inside[vertex] = 1;
    }
    const edges: number[] = [];
    for (const vertex of found) {
      for (let slot = network.firstArc[vertex]; slot < network.firstArc[vertex + 1]; slot++) {
        const arc = network.arcs[slot];
        if (!inside[network.ends[arc ^ 1]]) edges.push(arc >> 1);
      }
    }
    const holdsHub = network !== this.graph && inside[this.graph.vertexCount] === 1;
    for (const vertex of found) inside[vertex] = 0;
    const side = holdsHub ? complement(found, network.vertexCount) : Int32Array.from(found);
    if (side.length % 2 === 0) throw this.fault("a side that is not odd");
    return { side, edges: new Int32Array(edges) };
  }

  private fault(answer: string): StrategyError {
    return new StrategyError(`the odd-cut strategy "${this.context.oddCut.name}" returned ${answer}`);
  }
}

export function cutWeight({ edges }: OddSet, weights: Amounts): bigint {
  if (weights instanceof Float64Array) return BigInt(edges.reduce((sum, edge) => sum + weights[edge], 0));
  return edges.reduce((sum, edge) => sum + weights[edge], 0n);
}

export function complement(side: Int32Array, vertexCount: number): Int32Array {
  const inside = new Set(side);
  return range(vertexCount).filter((vertex) => !inside.has(vertex));
}
