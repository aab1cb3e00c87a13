import type { Label } from "@bvn/graph";
import type { Rational } from "@bvn/rational";

import { type Refusal, RefusalError } from "../model/refusal";
import { type Admitted, warningFor } from "./run";

/** Whether an input has a decomposition. `exact` is false if it has one only to within its rounding or the tolerance. */
export type Membership<L extends Label = Label> =
  | { readonly decomposable: true; readonly total: Rational; readonly exact: boolean; readonly warning?: string }
  | { readonly decomposable: false; readonly refusal: Refusal<L> };

export function membershipOf<L extends Label>(
  prepare: () => Admitted,
  explain: (error: unknown) => unknown,
): Membership<L> {
  try {
    const { plan, context } = prepare();
    return { decomposable: true, total: plan.total, exact: plan.miss === 0, ...warningFor(plan, context) };
  } catch (thrown) {
    const error = explain(thrown);
    if (!(error instanceof RefusalError)) throw error;
    return { decomposable: false, refusal: error.refusal };
  }
}
