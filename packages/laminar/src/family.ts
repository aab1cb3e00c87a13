import { InputError } from "@bvn/graph";
import { oddCorners, timesLeft } from "./corners";

const NONE = -1;

/**
 * A laminar family: sets of the vertices `0 … vertexCount − 1`, any two of which are nested or disjoint. It is kept as
 * a forest, in which a set's parent is the smallest set that holds it. Sets are numbered in order of insertion.
 */
export class LaminarFamily {
  private readonly members: Int32Array[] = [];
  private readonly parents: number[] = [];
  /** For each vertex, the smallest set that holds it. */
  private readonly innermost: Int32Array;

  constructor(
    /** The size of the ground set. */
    readonly vertexCount: number,
  ) {
    this.innermost = new Int32Array(vertexCount).fill(NONE);
  }

  /** The vertices of each set. Do not change them. */
  get sets(): readonly Int32Array[] {
    return this.members;
  }

  /** The smallest other set that holds this one, or −1. */
  parentOf(set: number): number {
    return this.parents[set];
  }

  /** A set that overlaps `vertices` without holding them or lying within them, or −1. */
  findCrossing(vertices: Int32Array): number {
    return this.crossingAmong(this.overlaps(vertices), vertices.length);
  }

  /** Adds a set, and says whether it is new. Throws an `InputError` if the family would no longer be laminar. */
  insert(vertices: Int32Array): boolean {
    const overlaps = this.overlaps(vertices);
    const crossing = this.crossingAmong(overlaps, vertices.length);
    if (crossing !== NONE) throw new InputError("not-laminar", `the new set crosses set ${crossing}`);

    const holders = [...overlaps.keys()].filter((set) => overlaps.get(set) === vertices.length);
    const parent = holders[0] ?? NONE;
    if (parent !== NONE && this.members[parent].length === vertices.length) return false;

    const added = this.members.length;
    for (const set of overlaps.keys()) if (this.parents[set] === parent) this.parents[set] = added;
    for (const vertex of vertices) if (this.innermost[vertex] === parent) this.innermost[vertex] = added;
    this.members.push(vertices.slice());
    this.parents.push(parent);
    return true;
  }

  /**
   * For each edge `ends[2e]`–`ends[2e + 1]`, the number of sets that hold exactly one of its ends: the length of the
   * path between the two in the forest.
   */
  crossingWeights(ends: Int32Array): Int32Array {
    const { innermost, parents } = this;
    const sizes = Int32Array.from(this.members, (set) => set.length);
    const weights = new Int32Array(ends.length >> 1);
    for (let edge = 0; edge < weights.length; edge++) {
      let left = innermost[ends[2 * edge]];
      let right = innermost[ends[2 * edge + 1]];
      while (left !== right) {
        // The smaller of two different sets cannot be their common ancestor.
        if (right === NONE || (left !== NONE && sizes[left] < sizes[right])) left = parents[left];
        else right = parents[right];
        weights[edge]++;
      }
    }
    return weights;
  }

  private crossingAmong(overlaps: Map<number, number>, size: number): number {
    for (const [set, shared] of overlaps) if (shared < size && shared < this.members[set].length) return set;
    return NONE;
  }

  /** How many of `vertices` each set holds, for the sets that hold any, smallest set first. */
  private overlaps(vertices: Int32Array): Map<number, number> {
    this.validate(vertices);
    const shared = new Map<number, number>();
    for (const vertex of vertices) {
      const home = this.innermost[vertex];
      for (let set = home; set !== NONE && !shared.has(set); set = this.parents[set]) shared.set(set, 0);
      if (home !== NONE) shared.set(home, (shared.get(home) ?? 0) + 1);
    }
    const ordered = new Map([...shared].sort(([a], [b]) => this.members[a].length - this.members[b].length));
    for (const [set, count] of ordered) {
      const parent = this.parents[set];
      if (parent !== NONE) ordered.set(parent, (ordered.get(parent) ?? 0) + count);
    }
    return ordered;
  }

  private validate(vertices: Int32Array): void {
    if (vertices.length === 0) throw new InputError("bad-set", "a set is empty");
    if (new Set(vertices).size < vertices.length) throw new InputError("bad-set", "a set repeats a vertex");
    const stray = vertices.find((vertex) => vertex < 0 || vertex >= this.vertexCount);
    if (stray !== undefined) {
      throw new InputError("bad-set", `vertex ${stray} is not among the ${this.vertexCount} vertices`);
    }
  }

  /**
   * Lemma 4.1 of Lesens's paper. From an odd set that a matching leaves more than once, derives one that crosses no set
   * of the family and that the matching still leaves more than once. If the given set and the family's are tight odd
   * cuts of one fractional matching, so is the result.
   *
   * `mates[v]` is the vertex matched to `v`, or −1 for a vertex matched to something outside every set. Each round
   * crosses fewer sets than the last.
   */
  uncross(vertices: Int32Array, mates: Int32Array): Int32Array {
    let current = vertices;
    if (current.length % 2 === 0 || timesLeft(current, mates) < 2) {
      throw new InputError("bad-set", "only an odd set that the matching leaves more than once can be uncrossed");
    }
    for (let set = this.findCrossing(current); set !== NONE; set = this.findCrossing(current)) {
      const next = oddCorners(current, this.members[set]).find((corner) => timesLeft(corner, mates) > 1);
      if (!next) throw new InputError("not-tight", `the set and set ${set} are not both tight odd cuts`);
      current = next;
    }
    return current;
  }
}
