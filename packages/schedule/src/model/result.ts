import type { Label } from "@bvn/graph";
import type { Rational } from "@bvn/rational";

/** Links that are on together. No two share an end. */
export interface Slot<L extends Label = Label> {
  /** How long they are on, after the delay. */
  readonly duration: Rational;
  /** `[u, v]` as the edge was given, or a matrix's `[row, column]`, from 0. */
  readonly pairs: [L, L][];
}

/** Slots that serve every demand in full. */
export interface Schedule<L extends Label = Label> {
  readonly kind: "schedule";
  /** Whether the demands were a matrix, in which a port sends and receives at once. */
  readonly directed: boolean;
  /** Whether the durations had to be whole numbers. */
  readonly whole: boolean;
  readonly delay: Rational;
  /** The sum of the durations, plus one delay for each slot. */
  readonly length: Rational;
  /** No schedule with the same `delay` and `whole` is shorter than this. */
  readonly lengthBound: Rational;
  /** Whether `length` meets `lengthBound`. */
  readonly shortest: boolean;
  /** The odd sets of vertices that `lengthBound` rests on: of 2h + 1 vertices, only h links are on at once. */
  readonly oddSets: L[][];
  /** Longest first. They may run in any order. */
  readonly slots: Slot<L>[];
}
