// Splitting a graph along tight T-cuts. Let X be a T-cut no heavier than the bound and S a lighter one, taking the side
// of S that meets X oddly. Then S ∩ X and S ∪ X are T-cuts, and by submodularity one of them is below the bound too. So
// it is enough to search the two graphs in which one side of X is contracted to a terminal.
//
// Edmonds, Lovász and Pulleyblank, "Brick decompositions and the matching rank of graphs" (1982).
import type { Graph } from "@bvn/graph";
import { type AmountArray, newAmounts, ZERO } from "@bvn/internal/double";
import { asTerminal, type Part, restOf, type VertexSet } from "../vertex-set";
import type { Piece } from "./network.kernel";

/** The index of the set that holds what no other does. It is above every real index. */
const TOP = 2 ** 30 - 1;

/** A laminar family has fewer sets than there are vertices. Each adds two nodes; each vertex and set, one edge. */
export function sizeWhenSplit({ vertexCount, edgeCount }: Graph): { mostNodes: number; mostEdges: number } {
  return { mostNodes: 3 * vertexCount, mostEdges: edgeCount + 2 * vertexCount };
}

/** Makes one graph whose components are the contractions along a family of tight sets. */
export class TightSplit {
  private readonly ends: Int32Array;
  private readonly capacities: AmountArray;
  /** The least chosen set around each node. Set `i` is node `n + 2i`, and its outside is node `n + 2i + 1`. */
  private readonly holder: Int32Array;
  /** The capacity from each node to the outside of its holder. */
  private readonly leaving: AmountArray;
  /** The node of the largest chosen set around each vertex, or the vertex itself. */
  private readonly outermost: Int32Array;

  constructor(
    private readonly graph: Graph,
    private readonly everything: VertexSet,
  ) {
    const { mostNodes, mostEdges } = sizeWhenSplit(graph);
    this.ends = new Int32Array(2 * mostEdges);
    this.capacities = newAmounts(mostEdges);
    this.holder = new Int32Array(mostNodes);
    this.leaving = newAmounts(mostNodes);
    this.outermost = new Int32Array(graph.vertexCount);
  }

  /** `sides` are distinct T-cuts, none heavier than the bound, small ones first. */
  split(sides: Int32Array[], capacities: AmountArray): Piece {
    const parts = this.chooseLaminar(sides);
    return { parts, edgeCount: this.route(capacities, parts.length), ends: this.ends, capacities: this.capacities };
  }

  /** Takes each side that crosses none taken before it, and returns what every node stands for. */
  private chooseLaminar(sides: Int32Array[]): Part[] {
    const { holder, outermost, everything } = this;
    const { vertexCount } = this.graph;
    const parts = everything.parts.slice();
    holder.fill(TOP);
    outermost.set(everything.nodes);
    for (const side of sides) {
      const set = (parts.length - vertexCount) >> 1;
      let covered = 0;
      for (let index = 0; index < side.length; index++) {
        const node = outermost[side[index]];
        const part = parts[node];
        if (holder[node] === TOP) covered += typeof part === "number" ? 1 : part.size;
        holder[node] = set;
      }
      if (covered > side.length) {
        for (let index = 0; index < side.length; index++) holder[outermost[side[index]]] = TOP;
        continue;
      }
      for (let index = 0; index < side.length; index++) outermost[side[index]] = parts.length;
      const inside = asTerminal({ size: side.length, odd: true, parts: everything.parts, nodes: side });
      parts.push(inside, asTerminal(restOf(everything, inside)));
    }
    return parts;
  }

  /** Leads each edge out of the sets around its ends, as far as the least set that holds both. Returns the count. */
  private route(original: AmountArray, nodeCount: number): number {
    const { ends, capacities, holder, leaving, graph } = this;
    const { vertexCount } = graph;
    let edgeCount = 0;
    leaving.fill(ZERO, 0, nodeCount);
    for (let edge = 0; edge < graph.edgeCount; edge++) {
      const amount = original[edge];
      if (amount === ZERO) continue;
      let from = graph.ends[2 * edge];
      let to = graph.ends[2 * edge + 1];
      while (holder[from] !== holder[to]) {
        const deeper = holder[from] < holder[to] ? from : to;
        leaving[deeper] += amount;
        if (deeper === from) from = vertexCount + 2 * holder[from];
        else to = vertexCount + 2 * holder[to];
      }
      ends[2 * edgeCount] = from;
      ends[2 * edgeCount + 1] = to;
      capacities[edgeCount++] = amount;
    }
    for (let node = 0; node < nodeCount; node++) {
      if (leaving[node] === ZERO) continue;
      ends[2 * edgeCount] = node;
      ends[2 * edgeCount + 1] = vertexCount + 2 * holder[node] + 1;
      capacities[edgeCount++] = leaving[node];
    }
    return edgeCount;
  }
}
