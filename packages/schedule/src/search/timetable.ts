// Slots of given durations, with edges in them that may fall short of their demands. Each edge has a weight that rises
// for as long as it falls short, so the search is driven out of every dead end (Morris's breakout method, 1993).
import type { Graph } from "@bvn/graph";
import type { Phase } from "../model/frame";
import { IDLE, SlotTable } from "../model/slot-table";

const NONE = -1;

export class Timetable {
  readonly table: SlotTable;
  readonly durations: Float64Array;
  /** Each edge's demand, less the durations of its slots. */
  readonly lack: Float64Array;
  readonly weights: Float64Array;
  /** The edges that fall short, in no order. */
  readonly short: number[] = [];
  private readonly placeInShort: Int32Array;
  /** The changes since the last `keep`, as `edge * capacity + slot`, complemented for a removal. */
  private readonly journal: number[] = [];
  /** What those changes have added to the weighted lack. */
  change: number = 0;

  constructor(
    readonly graph: Graph,
    demands: Float64Array,
    phases: readonly Phase<number>[],
  ) {
    this.table = new SlotTable(graph, phases.length);
    this.durations = Float64Array.from(phases, ({ duration }) => duration);
    this.lack = new Float64Array(demands.length);
    this.weights = new Float64Array(demands.length).fill(1);
    this.placeInShort = new Int32Array(demands.length).fill(NONE);
    for (const [edge, demand] of demands.entries()) this.serve(edge, -demand);
    for (const [slot, { edges }] of phases.entries()) for (const edge of edges) this.put(edge, slot);
    for (const edge of demands.keys()) this.trim(edge);
    this.keep();
  }

  /** What giving an edge so much more time would add to the weighted lack. */
  costOf(edge: number, time: number): number {
    const lack = this.lack[edge];
    return this.weights[edge] * (Math.max(lack - time, 0) - Math.max(lack, 0));
  }

  put(edge: number, slot: number): void {
    this.table.put(edge, slot);
    this.serve(edge, this.durations[slot]);
    this.journal.push(edge * this.table.capacity + slot);
  }

  remove(edge: number, slot: number): void {
    this.table.remove(edge, slot);
    this.serve(edge, -this.durations[slot]);
    this.journal.push(~(edge * this.table.capacity + slot));
  }

  /** Takes an edge out of the slots that it can do without, the longest first. */
  trim(edge: number): void {
    const { table, durations, lack } = this;
    const vertex = this.graph.ends[2 * edge];
    while (lack[edge] < 0) {
      let longest = NONE;
      for (let slot = 0; slot < durations.length; slot++) {
        if (table.arcAt(vertex, slot) !== 2 * edge || durations[slot] > -lack[edge]) continue;
        if (longest === NONE || durations[slot] > durations[longest]) longest = slot;
      }
      if (longest === NONE) return;
      this.remove(edge, longest);
    }
  }

  keep(): void {
    this.journal.length = 0;
    this.change = 0;
  }

  undo(): void {
    const { journal, table, durations } = this;
    for (let at = journal.length - 1; at >= 0; at--) {
      const entry = journal[at] < 0 ? ~journal[at] : journal[at];
      const slot = entry % table.capacity;
      const edge = (entry - slot) / table.capacity;
      if (journal[at] < 0) table.put(edge, slot);
      else table.remove(edge, slot);
      this.serve(edge, journal[at] < 0 ? durations[slot] : -durations[slot]);
    }
    this.keep();
  }

  /** Moves time from one slot to another, as much as lowers the weighted lack, by halving from `most`. */
  shiftTime(from: number, to: number, most: number): void {
    const { cells, capacity } = this.table;
    const [losers, gainers]: number[][] = [[], []];
    for (let row = 0; row < cells.length; row += capacity) {
      const [losing, gaining] = [cells[row + from], cells[row + to]];
      if (losing === gaining) continue;
      if (losing !== IDLE && (losing & 1) === 0) losers.push(losing >> 1);
      if (gaining !== IDLE && (gaining & 1) === 0) gainers.push(gaining >> 1);
    }
    const [atRisk, helped] = [
      losers.filter((edge) => this.lack[edge] > -most),
      gainers.filter((edge) => this.lack[edge] > 0),
    ];
    let [best, least] = [0, 0];
    for (let time = Math.min(most, this.durations[from]); time >= 1 && best === 0; time = Math.floor(time / 2)) {
      let cost = 0;
      for (const edge of atRisk) cost += this.costOf(edge, -time);
      for (const edge of helped) cost += this.costOf(edge, time);
      if (cost < least) [best, least] = [time, cost];
    }
    if (best === 0) return;
    this.durations[from] -= best;
    this.durations[to] += best;
    for (const edge of losers) this.serve(edge, -best);
    for (const edge of gainers) this.serve(edge, best);
    this.keep();
  }

  phases(): Phase<number>[] {
    return Array.from(this.durations, (duration, slot) => ({ duration, edges: this.table.edgesIn(slot) }));
  }

  private serve(edge: number, time: number): void {
    const { short, placeInShort, lack } = this;
    this.change += this.costOf(edge, time);
    lack[edge] -= time;
    const place = placeInShort[edge];
    if (lack[edge] > 0 === (place !== NONE)) return;
    if (place === NONE) placeInShort[edge] = short.push(edge) - 1;
    else {
      const last = short[short.length - 1];
      short[place] = last;
      placeInShort[last] = place;
      placeInShort[edge] = NONE;
      short.pop();
    }
  }
}
