import type { Graph } from "@bvn/graph";
import type { Context } from "../../model/context";
import { KempeSearch } from "./kempe";
import { NONE, PartialColouring } from "./partial-colouring";

/** What is left of a problem, in grains. */
export interface Multigraph {
  readonly graph: Graph;
  readonly degree: number;
  /** How often each edge stands in it. */
  readonly multiplicities: Int32Array;
}

/** A perfect matching, as each vertex's edge, and the number of colours that it has. */
export interface ColourClass {
  readonly matching: Int32Array;
  count: number;
}

/** Searches for a colouring of one multigraph, or of a multiple of it. A search that ran out of budget can go on. */
export class MultigraphColouring {
  /** The number of colours to a grain. */
  multiple: number = 1;
  private readonly search: KempeSearch;

  constructor(
    private readonly multigraph: Multigraph,
    private readonly context: Context,
  ) {
    const { graph, degree, multiplicities } = multigraph;
    const { ends } = graph;
    this.search = new KempeSearch(new PartialColouring(graph.vertexCount, degree));
    // Loops take the colours that their vertices miss in the end.
    for (let edge = 0; edge < graph.edgeCount; edge++) {
      if (ends[2 * edge] === ends[2 * edge + 1]) continue;
      for (let copy = 0; copy < multiplicities[edge]; copy++) this.search.add(ends[2 * edge], ends[2 * edge + 1]);
    }
  }

  /** Searches until `patience` passes over the multigraph bring no progress. Says whether every edge has a colour. */
  complete(patience: number): boolean {
    const { search } = this;
    const { vertexCount, colourCount } = search.colouring;
    let fewest = Number.POSITIVE_INFINITY;
    let limit = 0;
    while (search.uncolouredCount > 0) {
      if (search.uncolouredCount < fewest) {
        fewest = search.uncolouredCount;
        limit = search.work + patience * vertexCount * colourCount;
      }
      if (search.work >= limit) return false;
      this.context.throwIfAborted();
      search.retry();
    }
    return true;
  }

  /** Halves the grain. Colours that the search then leaves alone stay in pairs, and each pair is one term. */
  double(): void {
    this.multiple *= 2;
    this.search.double();
  }

  /** The distinct matchings of a complete colouring, the commonest first. */
  classes(): ColourClass[] {
    const classes: ColourClass[] = [];
    for (const matching of this.matchings()) {
      const twin = classes.find((other) => other.matching.every((edge, vertex) => edge === matching[vertex]));
      if (twin) twin.count++;
      else classes.push({ matching, count: 1 });
    }
    return classes.sort((left, right) => right.count - left.count);
  }

  private matchings(): Int32Array[] {
    const { colouring } = this.search;
    const { graph, multiplicities } = this.multigraph;
    const { vertexCount, ends, firstArc, arcs } = graph;
    const matchings = Array.from({ length: colouring.colourCount }, () => new Int32Array(vertexCount));
    const unused = multiplicities.map((multiplicity) => multiplicity * this.multiple);
    // The edges from the vertex in hand to each neighbour, as a list linked through `nextParallel`.
    const edgeTo = new Int32Array(vertexCount);
    const nextParallel = new Int32Array(graph.edgeCount);
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      for (let slot = firstArc[vertex]; slot < firstArc[vertex + 1]; slot++) {
        const edge = arcs[slot] >> 1;
        if (unused[edge] === 0) continue;
        const neighbour = ends[arcs[slot] ^ 1];
        // A loop has two arcs here.
        if (neighbour === vertex && (arcs[slot] & 1) === 1) continue;
        nextParallel[edge] = edgeTo[neighbour];
        edgeTo[neighbour] = edge;
      }
      for (let colour = 0; colour < matchings.length; colour++) {
        const found = colouring.mateOf(vertex, colour);
        const mate = found === NONE ? vertex : found;
        if (mate < vertex) continue;
        const edge = edgeTo[mate];
        matchings[colour][vertex] = edge;
        matchings[colour][mate] = edge;
        if (--unused[edge] === 0) edgeTo[mate] = nextParallel[edge];
      }
    }
    return matchings;
  }
}
