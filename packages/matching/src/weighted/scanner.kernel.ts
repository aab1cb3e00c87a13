// Looks at one item of the agenda: takes the primal steps that are possible now, and sets an alarm for the next.
import { TWO, ZERO } from "@bvn/internal/double";
import { NONE, type Subgraph } from "../subgraph";
import type { Agenda } from "./agenda.kernel";
import type { Blossoms } from "./blossoms.kernel";
import type { Costs } from "./costs.kernel";
import { EVEN, type Forest, FREE, ODD } from "./forest.kernel";

/**
 * An even vertex keeps one alarm for all its edges, and scans them when it rings. After this many scans each edge gets
 * an alarm of its own, so that a vertex of degree d cannot cost d².
 */
const MOST_SCANS = 12;

export class Scanner {
  constructor(
    private readonly subgraph: Subgraph,
    private readonly costs: Costs,
    private readonly blossoms: Blossoms,
    private readonly forest: Forest,
    private readonly agenda: Agenda,
  ) {}

  look(item: number): void {
    const { firstBlossom, firstEdge } = this.agenda;
    if (item >= firstEdge) this.lookAtEdge(item - firstEdge);
    else if (item >= firstBlossom) this.lookAtBlossom(item - firstBlossom);
    else if (this.forest.labels[this.blossoms.leaders[item]] === EVEN) this.scanEven(item);
    else this.scanOuter(item);
  }

  private scanEven(vertex: number): void {
    const { forest, agenda } = this;
    const { labels, now } = forest;
    const { firstSlot, heads, arcs, loops } = this.subgraph;
    const { leaders, offsets, potentials, sizes } = this.blossoms;
    const { bySlot, ofLoop } = this.costs;
    let leader = leaders[vertex];
    const potential = potentials[leader] + offsets[vertex] + now;
    // The time until the next edge is tight. Zero stands for never.
    let wait = loops[vertex] === NONE ? ZERO : ofLoop[vertex] - potential;
    if (loops[vertex] !== NONE && wait === ZERO) {
      forest.augment(loops[vertex], leader);
      agenda.due.push(vertex);
      return;
    }
    if (agenda.scans[vertex] === MOST_SCANS) {
      if (wait !== ZERO) agenda.alarms.set(vertex, now + wait);
      for (let slot = firstSlot[vertex]; slot < firstSlot[vertex + 1]; slot++) this.lookAtEdge(slot);
      return;
    }
    agenda.scans[vertex]++;
    for (let slot = firstSlot[vertex], end = firstSlot[vertex + 1]; slot < end; slot++) {
      const head = heads[slot];
      const other = leaders[head];
      if (other === leader) continue;
      const label = labels[other];
      if (label === ODD) {
        if (sizes[other] > 1) agenda.waiting.offer(other, head, bySlot[slot] - potential + now - offsets[head]);
        continue;
      }
      let delay = bySlot[slot] - potential - potentials[other];
      if (other !== head) delay -= offsets[head];
      if (label === EVEN) delay = (delay - now) / TWO;
      if (delay === ZERO) {
        forest.follow(arcs[slot], leader, other);
        leader = leaders[vertex];
        if (labels[leader] === EVEN) continue;
        agenda.due.push(vertex);
        return;
      }
      if (wait === ZERO || delay < wait) wait = delay;
    }
    if (wait !== ZERO) agenda.alarms.set(vertex, now + wait);
  }

  /** Finds when the first edge from an even vertex to this free or odd one will be tight. */
  private scanOuter(vertex: number): void {
    const { forest, agenda } = this;
    const { labels } = forest;
    const { firstSlot, heads, arcs } = this.subgraph;
    const { leaders, offsets, potentials, sizes } = this.blossoms;
    const { bySlot } = this.costs;
    const leader = leaders[vertex];
    if (labels[leader] === ODD && sizes[leader] === 1) return;
    let nearest = NONE;
    let room = ZERO;
    for (let slot = firstSlot[vertex], end = firstSlot[vertex + 1]; slot < end; slot++) {
      const head = heads[slot];
      const other = leaders[head];
      if (labels[other] !== EVEN) continue;
      const roomHere = bySlot[slot] - potentials[other] - offsets[head];
      if (nearest !== NONE && roomHere >= room) continue;
      nearest = slot;
      room = roomHere;
    }
    if (nearest === NONE) return;
    if (sizes[leader] > 1) {
      agenda.waiting.offer(leader, vertex, room - offsets[vertex]);
      if (labels[leader] === ODD) return;
      agenda.due.push(agenda.firstBlossom + leader);
    }
    const time = room - offsets[vertex] - potentials[leader];
    if (time === forest.now) {
      forest.follow(arcs[nearest] ^ 1, leaders[heads[nearest]], leader);
      if (labels[leader] === FREE) agenda.due.push(vertex);
    } else if (sizes[leader] === 1) {
      agenda.alarms.set(vertex, time);
    }
  }

  /** Expands an odd blossom whose dual has run out, or wakes the first vertex that waits in a free one. */
  private lookAtBlossom(leader: number): void {
    const { forest, agenda, blossoms } = this;
    const { waiting } = agenda;
    const label = forest.labels[leader];
    if (blossoms.leaders[leader] !== leader || blossoms.sizes[leader] === 1 || label === EVEN) return;
    const first = waiting.tops[leader];
    if (label === FREE && first === NONE) return;
    const time = label === ODD ? blossoms.dualOf(leader) : waiting.keys[first] - blossoms.potentials[leader];
    if (time > forest.now) {
      agenda.alarms.set(agenda.firstBlossom + leader, time);
    } else if (label === ODD) {
      forest.expand(leader);
    } else {
      waiting.remove(leader, first);
      agenda.due.push(agenda.firstBlossom + leader);
      this.scanOuter(first);
    }
  }

  private lookAtEdge(slot: number): void {
    const { forest, agenda } = this;
    const { labels, now } = forest;
    const { ends, arcs } = this.subgraph;
    const { leaders, offsets, potentials, sizes } = this.blossoms;
    const arc = labels[leaders[ends[arcs[slot]]]] === EVEN ? arcs[slot] : arcs[slot] ^ 1;
    const head = ends[arc ^ 1];
    const leader = leaders[ends[arc]];
    const other = leaders[head];
    if (labels[leader] !== EVEN || other === leader) return;
    const key = this.costs.bySlot[slot] - potentials[leader] - offsets[ends[arc]] - offsets[head];
    if (labels[other] !== EVEN && sizes[other] > 1) {
      agenda.waiting.offer(other, head, key);
      agenda.due.push(agenda.firstBlossom + other);
    } else if (labels[other] !== ODD) {
      const time = labels[other] === EVEN ? (key - potentials[other]) / TWO : key - potentials[other];
      if (time === now) forest.follow(arc, leader, other);
      else agenda.alarms.set(agenda.firstEdge + slot, time);
    }
  }
}
