// Minimum-cost perfect matching: edges that cover each vertex once, at the least cost. A loop covers its one vertex.
//
// Edmonds's primal-dual method (1965), with priority queues after Galil, Micali and Gabow (1986). The dual gives each
// vertex a potential π and each blossom a dual z ≥ 0, such that
//   π(u) + π(v) − 2 Σ { z(B) : B holds u and v } ≤ cost(uv)  for an edge, and  π(v) ≤ cost(vv)  for a loop.
// Only tight edges are matched. A tree grows from each exposed vertex, and the duals of all the trees move together.
//
// Between augmentations an edge is scanned and queued O(log n) times in all, so the search takes O(nm log n) time.
// Moving vertices between the queues of blossoms adds at most O(n² log² n).
import type { Amount, AmountArray } from "@bvn/internal/double";
import type { Subgraph } from "../subgraph";
import { Agenda } from "./agenda.kernel";
import { Blossoms } from "./blossoms.kernel";
import { Changes } from "./changes.kernel";
import { Costs } from "./costs.kernel";
import { Forest } from "./forest.kernel";
import { startGreedily } from "./greedy-start.kernel";
import { Scanner } from "./scanner.kernel";
import { Solution } from "./solution.kernel";
import { WarmStart } from "./warm-start.kernel";

/** Mending the last search beats starting afresh when less than about this share of the edges has changed. */
const WARM_SHARE = 0.1;

/** Finds cheapest perfect matchings in whatever the subgraph holds at the time. */
export class WeightedSearch {
  /** The last matching found, and its dual. */
  readonly solution: Solution;
  private readonly costs: Costs;
  private readonly blossoms: Blossoms;
  private readonly agenda: Agenda;
  private readonly forest: Forest;
  private readonly scanner: Scanner;
  private readonly changes: Changes;
  private readonly warmStart: WarmStart;
  private solved: boolean = false;

  constructor(private readonly subgraph: Subgraph) {
    const { vertexCount, ends } = subgraph;
    this.costs = new Costs(subgraph);
    this.blossoms = new Blossoms(vertexCount, ends);
    this.agenda = new Agenda(vertexCount, ends.length, this.blossoms);
    this.forest = new Forest(vertexCount, ends, this.blossoms, this.agenda);
    this.scanner = new Scanner(subgraph, this.costs, this.blossoms, this.forest, this.agenda);
    this.solution = new Solution(ends, this.blossoms, this.forest.mates);
    this.changes = new Changes(ends.length >> 1);
    this.warmStart = new WarmStart(ends, this.blossoms, this.forest);
  }

  /**
   * Replaces the perfect matching `mates` by a cheapest one.
   * Gives up, with false, if the clock passes `horizon`, which also bounds the potentials it starts from.
   */
  solve(edges: Int32Array, costs: AmountArray, mates: Int32Array, horizon: Amount | null): boolean {
    const { blossoms, forest, changes, warmStart } = this;
    this.costs.load(edges, costs);
    changes.record(edges, costs);
    forest.reset();
    if (this.solved && changes.count < WARM_SHARE * edges.length && warmStart.staysWithin(horizon)) {
      warmStart.mend(changes, costs);
    } else {
      blossoms.reset();
      startGreedily(this.subgraph, this.costs, mates, blossoms.potentials, forest.mates);
    }
    // The fractional optimum needs no nested blossoms, and leaves only its odd cycles to be matched.
    this.solved = this.growTrees(true, horizon) && this.growTrees(false, horizon);
    if (this.solved) this.solution.writeMatching(mates);
    return this.solved;
  }

  /** Runs until no tree is left. While one is, some alarm is set, because there is a perfect matching. */
  private growTrees(fractional: boolean, horizon: Amount | null): boolean {
    const { forest, agenda, scanner } = this;
    const { due, alarms } = agenda;
    agenda.clear();
    this.warmStart.evenOutRoots();
    forest.plant(fractional);
    while (forest.treeCount > 0) {
      if (!due.isEmpty()) {
        scanner.look(due.pop());
        continue;
      }
      forest.now = alarms.earliest();
      if (horizon !== null && forest.now > horizon) return false;
      // Taking all that ring together keeps the trees growing breadth first when many costs tie.
      do {
        const item = alarms.pop();
        if (item < agenda.firstEdge) due.push(item);
        else scanner.look(item);
      } while (!alarms.isEmpty() && alarms.earliest() === forest.now);
    }
    return true;
  }
}
