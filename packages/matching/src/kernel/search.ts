// Minimum-cost perfect matching, where a loop covers its one vertex.
// Edmonds's primal-dual method (1965), with priority queues after Galil, Micali and Gabow (1986).
import { type Amount, type AmountArray, TWO, ZERO } from "@bvn/internal/double";
import { NONE, type Subgraph } from "../subgraph";
import { Alarms } from "./alarms";
import { Blossoms } from "./blossoms";
import { Costs } from "./costs";
import { DualSolution } from "./dual-solution";
import { EVEN, Forest, FREE, ODD } from "./forest";
import { startGreedily } from "./greedy-start";

export class WeightedSearch {
  readonly dual: DualSolution;
  private readonly costs: Costs;
  private readonly blossoms: Blossoms;
  private readonly forest: Forest;
  private readonly alarms: Alarms;
  private fractional: boolean = false;

  constructor(private readonly subgraph: Subgraph) {
    const { vertexCount, ends } = subgraph;
    this.costs = new Costs(subgraph);
    this.blossoms = new Blossoms(vertexCount, ends);
    this.forest = new Forest(vertexCount, ends, this.blossoms);
    this.dual = new DualSolution(ends, this.blossoms, this.forest);
    this.alarms = new Alarms(vertexCount);
  }

  /** Replaces `mates` by a cheapest perfect matching, which must exist. False if the clock would pass `horizon`. */
  solve(edges: Int32Array, costs: AmountArray, mates: Int32Array, horizon: Amount | null): boolean {
    const { subgraph, blossoms, forest } = this;
    this.costs.load(edges, costs);
    blossoms.reset();
    forest.reset();
    startGreedily(subgraph, this.costs, mates, blossoms.potentials, forest.mates);
    if (!this.run(true, horizon) || !this.run(false, horizon)) return false;
    this.dual.unpack();
    mates.set(forest.mates);
    return true;
  }

  private run(fractional: boolean, horizon: Amount | null): boolean {
    const { forest, alarms } = this;
    const { unscanned } = forest;
    this.fractional = fractional;
    alarms.clear();
    forest.plant();
    while (forest.treeCount > 0) {
      if (unscanned.isEmpty()) {
        if (alarms.isEmpty()) throw new Error("stuck");
        forest.now = alarms.earliest();
        if (horizon !== null && forest.now > horizon) return false;
        while (!alarms.isEmpty() && alarms.earliest() === forest.now) unscanned.push(alarms.pop());
      }
      const vertex = unscanned.pop();
      const label = forest.labels[this.blossoms.leaders[vertex]];
      if (label === EVEN) this.scanEven(vertex);
      else if (label === FREE) this.scanFree(vertex);
      else this.scanOdd(vertex);
    }
    return true;
  }

  private scanEven(vertex: number): void {
    const { forest } = this;
    const { labels, now } = forest;
    const { firstSlot, heads, arcs, loops } = this.subgraph;
    const { leaders, offsets, potentials } = this.blossoms;
    const { bySlot } = this.costs;
    let leader = leaders[vertex];
    const potential = potentials[leader] + offsets[vertex] + now;
    let wait = ZERO;
    if (loops[vertex] !== NONE) {
      wait = this.costs.ofLoop[vertex] - potential;
      if (wait === ZERO) {
        forest.augment(loops[vertex]);
        forest.unscanned.push(vertex);
        return;
      }
    }
    for (let slot = firstSlot[vertex], end = firstSlot[vertex + 1]; slot < end; slot++) {
      const head = heads[slot];
      const other = leaders[head];
      const label = labels[other];
      if (label === ODD || other === leader) continue;
      let delay = bySlot[slot] - potential - potentials[other] - offsets[head];
      if (label === EVEN) delay = (delay - now) / TWO;
      if (delay === ZERO) {
        this.follow(arcs[slot]);
        leader = leaders[vertex];
        if (labels[leader] === EVEN) continue;
        forest.unscanned.push(vertex);
        return;
      }
      if (wait === ZERO || delay < wait) wait = delay;
    }
    if (wait !== ZERO) this.alarms.set(vertex, now + wait);
  }

  private scanFree(vertex: number): void {
    const { forest } = this;
    const { labels, now } = forest;
    const { firstSlot, heads, arcs } = this.subgraph;
    const { leaders, offsets, potentials } = this.blossoms;
    const { bySlot } = this.costs;
    const potential = potentials[leaders[vertex]] + offsets[vertex];
    let wait = ZERO;
    for (let slot = firstSlot[vertex], end = firstSlot[vertex + 1]; slot < end; slot++) {
      const head = heads[slot];
      const other = leaders[head];
      if (labels[other] !== EVEN) continue;
      const delay = bySlot[slot] - potential - potentials[other] - offsets[head] - now;
      if (delay === ZERO) {
        forest.grow(arcs[slot] ^ 1);
        if (labels[leaders[vertex]] === FREE) forest.unscanned.push(vertex);
        return;
      }
      if (wait === ZERO || delay < wait) wait = delay;
    }
    if (wait !== ZERO) this.alarms.set(vertex, now + wait);
  }

  private scanOdd(vertex: number): void {
    const { leaders, sizes } = this.blossoms;
    if (leaders[vertex] !== vertex || sizes[vertex] === 1) return;
    const time = this.blossoms.dualOf(vertex);
    if (time === this.forest.now) this.forest.expand(vertex);
    else this.alarms.set(vertex, time);
  }

  /** Acts on a tight arc from an even blossom to another that is not odd. */
  private follow(arc: number): void {
    const { forest } = this;
    const { ends } = this.subgraph;
    const { leaders } = this.blossoms;
    const reached = leaders[ends[arc ^ 1]];
    if (forest.labels[reached] === FREE) {
      forest.grow(arc);
    } else if (forest.trees[reached] !== forest.trees[leaders[ends[arc]]]) {
      forest.augment(arc);
      forest.augment(arc ^ 1);
    } else {
      const leader = forest.shrink(arc);
      if (this.fractional) forest.retire(leader, NONE);
    }
  }
}
