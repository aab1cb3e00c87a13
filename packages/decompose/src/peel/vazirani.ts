// `buildL` and `updateL` of Vazirani's algorithm (Algorithm 1 in Lesens's paper), with no ε. The family is updated
// before every choice, as section 7 of the paper requires. It costs O(m²) odd-cut calls a term.
import { buildGraph } from "@bvn/graph";
import type { Context } from "../model/context";
import { range, toAmounts, toBigints } from "../model/integers";
import { Separator } from "./separator";
import type { TentativeSteps } from "./tentative-steps";

/** The graph with each set of the family around some region contracted. */
interface Piece {
  /** Each vertex's node. */
  readonly nodeOf: Int32Array;
  /** The node that the hub has been contracted into, or −1 while it is still free to take any number of loops. */
  readonly hubNode: number;
  readonly nodeCount: number;
}

/** Keeps the run's laminar family maximal: a matching that crosses its sets once crosses every tight cut once. */
export class MaximalFamily {
  private pieces: Piece[];

  constructor(
    private readonly tentative: TentativeSteps,
    private readonly context: Context,
  ) {
    const { vertexCount } = tentative.remaining.graph;
    const nodeOf = range(vertexCount);
    this.pieces = [{ nodeOf, hubNode: -1, nodeCount: vertexCount }];
  }

  /** Splits the pieces along tight cuts until none has one. Every step so far must have been checked. */
  update(): void {
    const pending = this.pieces;
    this.pieces = [];
    for (let piece = pending.pop(); piece; piece = pending.pop()) {
      const nodes = this.findTightCut(piece);
      if (!nodes) {
        this.pieces.push(piece);
        continue;
      }
      // The family stores the side without the hub.
      const holdsHub = nodes.has(piece.hubNode);
      const isInside = (node: number): boolean => nodes.has(node) !== holdsHub;
      const side = range(piece.nodeOf.length).filter((vertex) => isInside(piece.nodeOf[vertex]));
      this.tentative.tight.add(side);
      this.context.counters.cuts++;
      pending.push(
        contract(piece, isInside),
        contract(piece, (node) => !isInside(node)),
      );
    }
  }

  /**
   * Triples the weights and takes 1 from each of two disjoint edges. A cut then falls below 3α − 1 exactly if it is
   * tight and holds both edges, which a single node's cut cannot.
   */
  private findTightCut({ nodeOf, hubNode, nodeCount }: Piece): Set<number> | undefined {
    const { graph, weights, degree, support } = this.tentative.remaining;
    const left = toBigints(weights);
    const ends: number[] = [];
    const tripled: bigint[] = [];
    for (const edge of support) {
      const isLoop = graph.ends[2 * edge] === graph.ends[2 * edge + 1];
      const first = nodeOf[graph.ends[2 * edge]];
      const second = isLoop && hubNode >= 0 ? hubNode : nodeOf[graph.ends[2 * edge + 1]];
      if (first === second && !(isLoop && hubNode < 0)) continue;
      ends.push(first, second);
      tripled.push(3n * left[edge]);
    }
    const separator = new Separator(buildGraph(nodeCount, new Int32Array(ends)), this.context);
    for (let first = 0; first < tripled.length; first++) {
      // A listener may be what aborts the run.
      this.context.reportProgress();
      const taken = ends.slice(2 * first, 2 * first + 2);
      for (let second = first + 1; second < tripled.length; second++) {
        if (taken.includes(ends[2 * second]) || taken.includes(ends[2 * second + 1])) continue;
        const lowered = tripled.map((weight, edge) => (edge === first || edge === second ? weight - 1n : weight));
        const [cut] = separator.violated(toAmounts(lowered), 3n * BigInt(degree) - 1n);
        if (cut) return new Set(cut.side);
      }
    }
    return undefined;
  }
}

/** Merges the chosen nodes, the hub perhaps among them, into a new node 0. */
function contract({ nodeOf, hubNode, nodeCount }: Piece, isMerged: (node: number) => boolean): Piece {
  const kept = range(nodeCount).filter((node) => !isMerged(node));
  const renumber = (node: number): number => 1 + kept.indexOf(node);
  return {
    nodeOf: nodeOf.map(renumber),
    hubNode: hubNode < 0 && !isMerged(hubNode) ? -1 : renumber(hubNode),
    nodeCount: 1 + kept.length,
  };
}
