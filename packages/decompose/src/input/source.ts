import type { Amounts, Graph, ScaledWeights } from "@bvn/graph";
import { showShare } from "@bvn/internal/noise";
import type { Rational } from "@bvn/rational";
import type { Refusal } from "../model/refusal";

import type { Allowances } from "./allowance";

/** A constraint of the polytope that the input breaks. */
export type Flaw = {
  readonly value: Rational;
  readonly required: Rational;
} & ({ readonly code: "degree"; readonly vertex: number } | { readonly code: "odd-cut"; readonly side: Int32Array });

/** A graph or a matrix as a graph with loops and positive weights, exactly as given. */
export interface Source extends ScaledWeights {
  readonly graph: Graph;
  /** In a matrix asked to be symmetric that is not quite so, each edge's other entry. `weights` may then be zero. */
  readonly mirrorWeights?: Amounts;
  /** The total, where it is known beforehand. */
  readonly total?: Rational;
  /** How far rounding to the last digit can have moved each weight: not at all, for integers and fractions. */
  allowances(): Allowances;
  /** Words a flaw in the user's terms, with the remedies that suit this kind of input. */
  explain(flaw: Flaw): Refusal;
}

/** How far a flaw is from what is required, as a share of that. */
export function sizeOf({ value, required }: Flaw): number {
  return required.sign() === 0 ? 1 : value.subtract(required).abs().divide(required).toNumber();
}

export function missOf(flaw: Flaw): string {
  return flaw.required.sign() === 0 ? "" : ` (off by ${showShare(sizeOf(flaw))})`;
}
