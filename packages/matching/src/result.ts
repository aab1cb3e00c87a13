import type { Label } from "@bvn/graph";
import type { Rational } from "@bvn/rational";

/** Edges of which no two share a vertex, with the proof that they are the best. */
export interface Matching<L extends Label, Certificate> {
  /** The ends of each matched edge, as they were given, in the input's order. */
  readonly pairs: [L, L][];
  /** Where in the input each pair's edge stands, from 0. It tells parallel edges apart. */
  readonly positions: number[];
  /** The sum of the matched edges' weights. */
  readonly weight: Rational;
  readonly certificate: Certificate;
}

/** What every function adds to its matching. */
export interface Leftovers<L extends Label> {
  /** The vertices in no pair, in order of first appearance. */
  readonly unmatched: L[];
}

/** A perfect matching whose lightest edge is as heavy as can be. Its barrier is one of the heavier edges' graph. */
export interface BottleneckMatching<L extends Label = Label> extends Matching<L, BarrierCertificate<L>> {
  /** The weight of the lightest matched edge, or `null` in a graph with no vertices. */
  readonly bottleneck: Rational | null;
}

/**
 * Tutte and Berge's bound. If removing the `barrier` leaves `k` components of odd order, every matching misses at least
 * `k − barrier.length` vertices.
 */
export interface BarrierCertificate<L extends Label = Label> {
  readonly barrier: L[];
}

/**
 * A solution of the dual of Edmonds's linear programme, in size linear in the vertices. Each dual stands for itself
 * divided by `denominator`, and is an integer: a number where that is exact, and otherwise its digits.
 */
export interface DualCertificate<L extends Label = Label> {
  readonly denominator: number | string;
  /** For the best of the largest matchings: what each pair earns beside its weight, which is enough to put size first. */
  readonly bonus?: number | string;
  /** `blossom` is the index of the smallest blossom that holds the vertex, or −1. */
  readonly vertices: { readonly label: L; readonly dual: number | string; readonly blossom: number }[];
  /** Nested odd sets. `parent` is the index of the smallest blossom round this one, which is earlier, or −1. */
  readonly blossoms: { readonly dual: number | string; readonly parent: number }[];
}
