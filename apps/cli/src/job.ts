/**
 * What passes between the two threads. The main thread owns the terminal, the files and the signals. A worker does the
 * computing, which is synchronous and would otherwise leave Ctrl-C and the progress bar unattended.
 */
import type { GraphOptions } from "@bvn/decompose";
import type { OutputFormat } from "@bvn/formats";
import type { Family } from "@bvn/internal/instances";
import type { ProblemSettings } from "@bvn/jobs/decomposition";

export type CommandName =
  | "decompose"
  | "draw"
  | "schedule"
  | "match"
  | "check"
  | "verify"
  | "sample"
  | "oddcut"
  | "generate";

export const STRATEGIES = ["widest", "sparse", "bottleneck", "any"] as const;

/** The flags of all commands, parsed. */
export interface Flags
  extends ProblemSettings,
    Pick<GraphOptions, "algorithm" | "maxTerms" | "effort" | "seed" | "timeLimit"> {
  readonly format: OutputFormat;
  readonly output?: string;
  readonly quiet?: boolean;
  /** One of `STRATEGIES`, or the path of a module. */
  readonly strategy?: string;
  /** The seed of `draw`. */
  readonly seedText?: string;
  readonly delay?: string;
  readonly whole?: boolean;
  readonly maxCardinality?: boolean;
  readonly count?: number;
  readonly objective?: "heaviest" | "largest" | "lightest" | "bottleneck";
  readonly terminals?: readonly string[];
  readonly maxCoefficient?: number;
  readonly instance?: { readonly family: Family; readonly vertexCount: number; readonly matchingCount: number };
}

/** What the user typed. A path of `-` is standard input. */
export interface Request {
  readonly command: CommandName;
  readonly paths: readonly string[];
  readonly flags: Flags;
}

/** A file's contents, and what to call it in messages. */
export interface LoadedFile {
  readonly name: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

/** All that the worker needs. */
export interface Job extends Omit<Request, "paths"> {
  readonly files: readonly LoadedFile[];
  /** The files that `--row-groups` and `--column-groups` name, where those are no headings. */
  readonly groupFiles: Partial<Record<"rowGroups" | "columnGroups", LoadedFile>>;
  /** The terminal's width, if the output goes to one. */
  readonly width?: number;
  /** Whether standard error is a terminal. */
  readonly isWatched: boolean;
  /** In shared memory. Its one element turns to 1 when the user asks a search to stop. */
  readonly stop: Int32Array;
}

/** What the worker says. It waits for a reply to each `output`, so that a slow reader holds the writer back. */
export type Report =
  | { readonly type: "note"; readonly text: string }
  | { readonly type: "progress"; readonly fraction: number; readonly terms: number }
  | { readonly type: "verdict"; readonly status: number; readonly isResult: boolean }
  | { readonly type: "output"; readonly text: string }
  | { readonly type: "end" }
  | { readonly type: "failure"; readonly status: number; readonly message: string };
