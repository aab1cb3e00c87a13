/** What the page and its worker send each other. Amounts cross as text, so the page does no arithmetic on them. */
import type { ReadOptions } from "@bvn/formats";

export const STRATEGIES = ["widest", "sparse", "bottleneck", "any"] as const;

export type Strategy = (typeof STRATEGIES)[number];

export type Point = [x: number, y: number];

/** The page's controls. Each has the meaning of the command's flag of that name. */
export interface Settings extends Pick<ReadOptions, "as" | "columns" | "decimal"> {
  readonly strategy: Strategy;
  readonly partial?: boolean;
  readonly scale?: boolean;
  readonly abs?: boolean;
  readonly tolerance?: number;
  readonly duplicates?: "sum";
}

/** Something to decompose. */
export interface Source {
  readonly content: File | string;
  /** Where each vertex is drawn, by name. It is used only if it names exactly the input's vertices. */
  readonly positions?: Readonly<Record<string, Point>>;
}

export interface Job {
  readonly source: Source;
  readonly settings: Settings;
}

export type ProgressListener = (fraction: number, terms: number) => void;

/** The part of a drawing that stays the same from step to step. */
export interface Scene {
  readonly vertices: readonly { readonly name: string; readonly at: Point; readonly isColumn: boolean }[];
  /** Whether the positions may be stretched to fill the frame. */
  readonly isElastic: boolean;
  /** Whether room must be kept for loops. */
  readonly hasLoops: boolean;
}

/** The role of an edge: used up, still there, in the term, in the greedy matching, in both, or evidence of a fault. */
export type Tone = "spent" | "plain" | "chosen" | "greedy" | "shared" | "faulty";

export interface PictureEdge {
  /** Indexes of the scene's vertices. They are equal in a loop. */
  readonly ends: readonly [number, number];
  readonly weight: string;
  /** The weight as a share of the input's heaviest. */
  readonly strength: number;
  readonly tone: Tone;
}

/** The part of a drawing that changes. */
export interface Picture {
  readonly edges: readonly PictureEdge[];
  /** Disjoint sets of vertices to shade. */
  readonly sets: readonly (readonly number[])[];
  /** Whether the sets break a constraint, or only limit a step. */
  readonly isBroken: boolean;
}

/** A paragraph about a step. */
export interface Remark {
  readonly lead: string;
  readonly text: string;
  /** For a move that an odd set forbids, what it would leave. */
  readonly wreck?: Picture;
}

/** One stop on the way from the input to nothing. An input that is too large to draw has no picture. */
export interface Step {
  readonly remarks: readonly Remark[];
  readonly picture?: Picture;
}

export interface TermRow {
  readonly coefficient: string;
  /** The coefficient as a percentage of the total. */
  readonly share: string;
  /** The coefficient as a share of the largest. */
  readonly length: number;
  /** The first few pairs. */
  readonly preview: string;
}

/** A slice of a long list, and the length of the whole. */
export interface Slice<Item> {
  readonly items: readonly Item[];
  readonly count: number;
}

/** A change of settings that may get an input accepted. */
export interface Remedy {
  readonly label: string;
  readonly changes: Partial<Settings>;
}

interface Reading {
  /** What the input is, such as "a graph of 6 vertices and 9 edges". */
  readonly description: string;
  readonly notes: readonly string[];
  readonly scene?: Scene;
}

export interface Decomposed extends Reading {
  readonly kind: "decomposed";
  readonly summary: readonly string[];
  readonly termCount: number;
  /** Whether the input is small enough for all strategies to be run on it unasked. */
  readonly isSmall: boolean;
}

export interface Refused extends Reading {
  readonly kind: "refused";
  readonly message: string;
  readonly remedies: readonly Remedy[];
  readonly picture?: Picture;
}

export interface Failed {
  readonly kind: "failed";
  readonly message: string;
  readonly remedies: readonly Remedy[];
}

export type Outcome = Decomposed | Refused | Failed;

export type DownloadFormat = "json" | "csv";
