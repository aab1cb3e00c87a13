/** What the page of jobs and its worker send each other. Amounts cross as text, so the page does no arithmetic on them. */
import type { Grid } from "../page/grid";

export type JobName = "pairs" | "places" | "schedule" | "assign";

/** The controls that are set, by the name of the option that each stands for. */
export type Values = Readonly<Record<string, string>>;

export interface Request {
  readonly job: JobName;
  readonly content: File | string;
  readonly values: Values;
}

export interface TimelineSlot {
  readonly start: string;
  readonly end: string;
  /** The delay and the duration, as shares of the length. */
  readonly shares: readonly [delay: number, duration: number];
  readonly pairs: readonly (readonly [string, string])[];
}

export interface Timeline {
  readonly isDirected: boolean;
  readonly slots: readonly TimelineSlot[];
}

export interface Answered {
  readonly kind: "answered";
  /** What was read, and what was assumed. */
  readonly reading: readonly string[];
  readonly summary: readonly string[];
  /** Who gets what, a line each. */
  readonly lines?: readonly string[];
  readonly grid?: Grid;
  readonly timeline?: Timeline;
  /** How many lines or slots are only in the downloads. */
  readonly hidden: number;
  /** The seed of a draw. */
  readonly seed?: string;
  readonly canTally?: boolean;
}

export interface Unanswered {
  readonly kind: "unanswered";
  readonly reading: readonly string[];
  readonly message: string;
  readonly remedies: readonly { readonly label: string; readonly changes: Values }[];
}

export interface TallyRow {
  readonly pair: string;
  /** How often it is due in all the draws, and how often it came. */
  readonly promised: number;
  readonly drawn: number;
}

export const TALLIED_DRAWS = 1000;
