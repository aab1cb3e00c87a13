// What a weighted search has yet to look at, now or later.
//
// The invariant: an edge that is getting tighter is looked at no later than when it becomes tight. An alarm may ring
// early, and costs one look when it does. So nothing is cancelled when an edge slows down, and a blossom that turns from
// free to odd or from even to free needs no work at all.
import { NONE } from "../subgraph";
import { Alarms } from "./alarms.kernel";
import { BlossomHeaps } from "./blossom-heaps.kernel";
import type { Blossoms } from "./blossoms.kernel";
import { WorkQueue } from "./work-queue";

/** The items are numbered: first the vertices, then a blossom for each leader, then an edge for each slot. */
export class Agenda {
  readonly firstBlossom: number;
  readonly firstEdge: number;
  /** The vertices and blossoms to look at before the clock moves. */
  readonly due: WorkQueue;
  readonly alarms: Alarms;
  /**
   * The vertices of a free or odd blossom wait here for their edges to even vertices. A key less the leader's potential
   * is the time to look, while the blossom is free, so keys hold good however long it spends being odd.
   */
  readonly waiting: BlossomHeaps;
  /** By vertex: how often it has been scanned since it turned even. */
  readonly scans: Uint8Array;

  constructor(
    vertexCount: number,
    slotCount: number,
    private readonly blossoms: Blossoms,
  ) {
    this.firstBlossom = vertexCount;
    this.firstEdge = 2 * vertexCount;
    this.due = new WorkQueue(this.firstEdge);
    this.alarms = new Alarms(this.firstEdge + slotCount);
    this.waiting = new BlossomHeaps(vertexCount);
    this.scans = new Uint8Array(vertexCount);
  }

  clear(): void {
    this.due.clear();
    this.alarms.clear();
    this.waiting.clear();
  }

  /** Every edge of a blossom that turns even speeds up. */
  turnedEven(leader: number): void {
    const { sizes, nextVertices } = this.blossoms;
    const { due, waiting, scans } = this;
    if (sizes[leader] === 1) {
      scans[leader] = 0;
      due.push(leader);
      return;
    }
    waiting.tops[leader] = NONE;
    for (let left = sizes[leader], vertex = leader; left > 0; left--, vertex = nextVertices[vertex]) {
      waiting.held[vertex] = 0;
      scans[vertex] = 0;
      due.push(vertex);
    }
  }

  /** The dual of a blossom that turns odd starts to fall. */
  turnedOdd(leader: number): void {
    if (this.blossoms.sizes[leader] > 1) this.due.push(this.firstBlossom + leader);
  }

  /** The edges from even vertices to a blossom that stops being odd start to tighten again. */
  turnedFree(leader: number): void {
    this.due.push(this.blossoms.sizes[leader] > 1 ? this.firstBlossom + leader : leader);
  }

  /** Wakes the vertices of a child that no longer shares the heap of the blossom it was split from. */
  splitOff(child: number, leader: number): void {
    const { sizes, nextVertices } = this.blossoms;
    const { waiting } = this;
    if (waiting.tops[leader] === NONE || (child === leader && sizes[child] > 1)) return;
    for (let left = sizes[child], vertex = child; left > 0; left--, vertex = nextVertices[vertex]) {
      if (waiting.held[vertex] === 0) continue;
      waiting.remove(leader, vertex);
      this.due.push(vertex);
    }
  }
}
