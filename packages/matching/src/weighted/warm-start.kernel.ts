// Mends the last search's matching, blossoms and dual to suit a question that differs from it in a few edges.
// Potentials only fall here, which loosens edges, so an edge once made feasible stays so.
import { type Amount, type AmountArray, ONE, TWO, ZERO } from "@bvn/internal/double";
import { NONE } from "../subgraph";
import type { Blossoms } from "./blossoms.kernel";
import type { Changes } from "./changes.kernel";
import { COST_SCALE } from "./costs.kernel";
import type { Forest } from "./forest.kernel";

export class WarmStart {
  constructor(
    private readonly ends: Int32Array,
    private readonly blossoms: Blossoms,
    private readonly forest: Forest,
  ) {}

  /** Whether mending, which can about double a potential, is sure to leave them all within `limit`. */
  staysWithin(limit: Amount | null): boolean {
    if (limit === null) return true;
    const bound = limit / TWO / TWO;
    for (let vertex = 0; vertex < this.blossoms.leaders.length; vertex++) {
      const potential = this.blossoms.potentialOf(vertex);
      if (potential > bound || potential < -bound) return false;
    }
    return true;
  }

  /** Leaves a feasible dual, with every matched edge and every blossom's cycle tight. */
  mend(changes: Changes, costs: AmountArray): void {
    const { ends } = this;
    const { mates } = this.forest;
    const { leaders, parents, siblingArcs, nodeCount } = this.blossoms;
    for (let node = 0; node < nodeCount; node++) {
      const arc = siblingArcs[node];
      if (parents[node] === NONE || changes.isSteady(arc >> 1)) continue;
      while (leaders[ends[arc]] === leaders[ends[arc ^ 1]]) this.dissolveRound(ends[arc]);
    }
    for (let position = 0; position < changes.cheaperCount; position++) {
      const edge = changes.cheaper[position];
      this.makeFeasible(ends[2 * edge], ends[2 * edge + 1], COST_SCALE * costs[edge]);
    }
    for (let vertex = 0; vertex < mates.length; vertex++) {
      if (leaders[vertex] === vertex && mates[vertex] !== NONE && !changes.isSteady(mates[vertex] >> 1)) {
        this.expose(vertex);
      }
    }
  }

  /** Makes every root's potential even, so that an edge between two trees becomes tight at a whole time. */
  evenOutRoots(): void {
    const { mates } = this.forest;
    const { leaders, potentials } = this.blossoms;
    for (let vertex = 0; vertex < mates.length; vertex++) {
      if (mates[vertex] !== NONE || leaders[vertex] !== vertex) continue;
      if (potentials[vertex] % TWO !== ZERO) this.lower(vertex, ONE);
    }
  }

  private makeFeasible(tail: number, head: number, cost: Amount): void {
    const { blossoms } = this;
    const { leaders } = blossoms;
    for (;;) {
      const excess = blossoms.potentialOf(tail) + (tail === head ? ZERO : blossoms.potentialOf(head)) - cost;
      if (excess <= ZERO) return;
      if (tail !== head && leaders[tail] === leaders[head]) this.dissolveRound(tail);
      else this.lower(blossoms.sizes[leaders[head]] < blossoms.sizes[leaders[tail]] ? head : tail, excess);
    }
  }

  /** Takes `amount` from the vertex's potential, out of the duals of the blossoms round it first. */
  private lower(vertex: number, amount: Amount): void {
    const { blossoms } = this;
    const { leaders, sizes, potentials } = blossoms;
    const target = blossoms.potentialOf(vertex) - amount;
    this.expose(leaders[vertex]);
    while (sizes[leaders[vertex]] > 1 && blossoms.potentialOf(vertex) - blossoms.dualOf(leaders[vertex]) > target) {
      this.dissolveRound(vertex);
    }
    potentials[leaders[vertex]] -= blossoms.potentialOf(vertex) - target;
  }

  /** Spends the dual of the outermost blossom round a vertex, and opens it. */
  private dissolveRound(vertex: number): void {
    const { blossoms, forest } = this;
    const leader = blossoms.leaders[vertex];
    const dual = blossoms.dualOf(leader);
    if (dual !== ZERO) this.expose(leader);
    blossoms.potentials[leader] -= dual;
    forest.open(leader, forest.mates[leader] === NONE ? vertex : this.ends[forest.mates[leader]]);
  }

  private expose(leader: number): void {
    const { mates } = this.forest;
    if (mates[leader] === NONE) return;
    mates[this.blossoms.leaders[this.ends[mates[leader] ^ 1]]] = NONE;
    mates[leader] = NONE;
  }
}
