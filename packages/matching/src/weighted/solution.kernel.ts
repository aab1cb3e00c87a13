// Reads the matching and the dual out of a finished search, in O(n), and leaves its blossoms as they are.
import { type Amount, TWO, ZERO } from "@bvn/internal/double";
import { NONE } from "../subgraph";
import type { Blossoms } from "./blossoms.kernel";

/**
 * An optimal dual, in scaled costs. An edge costs at least the potentials of its ends less the duals of the blossoms
 * that hold both, and a loop at least its vertex's potential.
 */
export interface Dual {
  /** By vertex: its potential, and the smallest blossom that holds it, or `NONE`. */
  readonly potentials: Amount[];
  readonly innermost: Int32Array;
  /** The blossoms whose dual is positive, outer ones first. */
  readonly blossoms: { readonly dual: Amount; readonly parent: number }[];
}

export class Solution {
  /** Nodes whose insides are yet to be read, and what each needs to know of the outside. */
  private readonly nodes: Int32Array;
  private readonly contexts: Int32Array;

  /** `outerMates` holds, by leader, the matched arc that leaves each outermost blossom. */
  constructor(
    private readonly ends: Int32Array,
    private readonly blossoms: Blossoms,
    private readonly outerMates: Int32Array,
  ) {
    this.nodes = new Int32Array(outerMates.length);
    this.contexts = new Int32Array(outerMates.length);
  }

  /** Gives every vertex its matched arc. */
  writeMatching(mates: Int32Array): void {
    const { outerMates } = this;
    const { leaders, outermost } = this.blossoms;
    for (let vertex = 0; vertex < mates.length; vertex++) {
      if (leaders[vertex] !== vertex) continue;
      if (outermost[vertex] === vertex) mates[vertex] = outerMates[vertex];
      else this.matchInside(outermost[vertex], outerMates[vertex], mates);
    }
  }

  readDual(): Dual {
    const { nodes, contexts, blossoms } = this;
    const { leaders, outermost, largestChildren, nextSiblings } = blossoms;
    const dual: Dual = { potentials: [], innermost: new Int32Array(leaders.length), blossoms: [] };
    let height = 0;
    for (let vertex = 0; vertex < leaders.length; vertex++) {
      dual.potentials.push(blossoms.potentialOf(vertex));
      if (leaders[vertex] !== vertex) continue;
      nodes[height] = outermost[vertex];
      contexts[height++] = NONE;
    }
    while (height > 0) {
      const node = nodes[--height];
      let parent = contexts[height];
      if (node < leaders.length) {
        dual.innermost[node] = parent;
        continue;
      }
      // The search counts a blossom's dual once at each end of an edge.
      const amount = TWO * blossoms.dualOfNode(node);
      if (amount !== ZERO) parent = dual.blossoms.push({ dual: amount, parent }) - 1;
      let child = largestChildren[node];
      do {
        nodes[height] = child;
        contexts[height++] = parent;
        child = nextSiblings[child];
      } while (child !== largestChildren[node]);
    }
    return dual;
  }

  /** Climbs from the vertex that the matched arc leaves, pairing off the other children of each blossom on the way. */
  private matchInside(blossom: number, mateArc: number, mates: Int32Array): void {
    const { ends, nodes, contexts } = this;
    const { parents, nextSiblings, siblingArcs } = this.blossoms;
    let height = 0;
    nodes[height] = blossom;
    contexts[height++] = mateArc;
    while (height > 0) {
      const node = nodes[--height];
      const vertex = ends[contexts[height]];
      mates[vertex] = contexts[height];
      for (let base = vertex; base !== node; base = parents[base]) {
        for (let child = nextSiblings[base]; child !== base; child = nextSiblings[nextSiblings[child]]) {
          nodes[height] = child;
          contexts[height++] = siblingArcs[child];
          nodes[height] = nextSiblings[child];
          contexts[height++] = siblingArcs[child] ^ 1;
        }
      }
    }
  }
}
