import { InputError, type Label } from "@bvn/graph";
import { Rational, RationalError, type RationalLike } from "@bvn/rational";

/** A schedule, as returned or as parsed from JSON. */
export interface ScheduleClaim {
  readonly kind: "schedule";
  /** Whether the demands are a table. Otherwise they are edges. */
  readonly directed?: boolean;
  readonly whole?: boolean;
  readonly delay?: RationalLike;
  readonly length: RationalLike;
  readonly lengthBound?: RationalLike;
  readonly shortest?: boolean;
  readonly oddSets?: readonly (readonly Label[])[];
  readonly slots: readonly { readonly duration: RationalLike; readonly pairs: readonly (readonly Label[])[] }[];
}

/** Throws an `InputError` unless the claim's lists and flags are lists and flags. */
export function checkShape(claim: ScheduleClaim): void {
  if (claim?.kind !== "schedule" || !Array.isArray(claim.slots)) {
    throw badResult('expected a schedule, with the kind "schedule" and slots');
  }
  for (const flag of ["directed", "whole", "shortest"] as const) {
    if (claim[flag] !== undefined && typeof claim[flag] !== "boolean") throw badResult(`${flag} must be true or false`);
  }
  const { oddSets = [] } = claim;
  if (!Array.isArray(oddSets) || !oddSets.every(Array.isArray)) throw badResult("oddSets must be lists of vertices");
  for (const [index, slot] of claim.slots.entries()) {
    if (Array.isArray(slot?.pairs) && Array.from(slot.pairs).every(isPair)) continue;
    throw badResult(`slot ${index + 1} must have pairs, each [u, v]`);
  }
}

/** Reads one of a claim's amounts, or throws an `InputError` that names the field. */
export function readAmount(value: RationalLike, field: string): Rational {
  try {
    return Rational.from(value);
  } catch (error) {
    if (!(error instanceof RationalError)) throw error;
    throw badResult(`${field}: ${error.message}`);
  }
}

function isPair(pair: unknown): boolean {
  return Array.isArray(pair) && pair.length === 2;
}

function badResult(reason: string): InputError {
  return new InputError("bad-result", reason);
}
