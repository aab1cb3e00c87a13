import { InputError, type Label } from "@bvn/graph";
import { optionFault, type Rule, SHARE } from "@bvn/internal/options";
import type { RationalLike } from "@bvn/rational";

/** A label for each row, or for each column. `null` puts one in no group. */
export type Groups = readonly (Label | null)[];

/** What a table asks for, beside its numbers. */
export interface TableOptions {
  /** Gives each row a label. Each label then has a quota in every column. */
  readonly rowGroups?: Groups;
  /** Gives each column a label. Each label then has a quota in every row. */
  readonly columnGroups?: Groups;
  /** The error allowed in a cell. A sum this near to a whole number is that number; 0 demands an exact result. */
  readonly tolerance?: number;
}

/** Options for `decomposeAllocation`. */
export interface AllocationOptions extends TableOptions {
  /** Stops after this many terms. The result's `covered` says how far they reach. */
  readonly maxTerms?: number;
  /** An `AbortSignal`. The run throws its reason. */
  readonly signal?: { readonly aborted: boolean; readonly reason?: unknown };
  /** Called after each term, and once at the end. `fraction` is the sum of the coefficients so far. */
  readonly onProgress?: (progress: { readonly fraction: number; readonly terms: number }) => void;
}

/** Options for `drawAllocation`. */
export interface DrawOptions extends TableOptions {
  /** Any text. The draw is a fixed function of it and the table. */
  readonly seed: string;
  /** What the table is divided by first. The default is 1. */
  readonly total?: RationalLike;
  /** The version of the derivation, to repeat a recorded draw. The default is the newest. */
  readonly method?: number;
}

const GROUPS: Rule = [
  "a list of strings or numbers",
  (value) =>
    Array.isArray(value) &&
    Array.from(value).every((label) => label === null || typeof label === "string" || Number.isFinite(label)),
];

export const TABLE_RULES: Readonly<Record<keyof TableOptions, Rule>> = {
  rowGroups: GROUPS,
  columnGroups: GROUPS,
  tolerance: SHARE,
};

export function checkOptions(options: unknown, rules: Readonly<Record<string, Rule>>): void {
  const fault = optionFault(options, rules);
  if (fault) throw new InputError("bad-option", fault);
}
