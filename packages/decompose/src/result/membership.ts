import type { Label } from "@bvn/graph";
import type { Rational } from "@bvn/rational";
import type { Plan } from "../admission/plan";
import type { Context } from "../model/context";
import { type Refusal, RefusalError } from "../model/refusal";
import { warningFor } from "./run";

/** Whether an input has a decomposition. `exact` is false if it has one only to within its rounding or the tolerance. */
export type Membership<L extends Label = Label> =
  | { readonly decomposable: true; readonly total: Rational; readonly exact: boolean; readonly warning?: string }
  | { readonly decomposable: false; readonly refusal: Refusal<L> };

export function membershipOf<L extends Label>(prepare: () => { plan: Plan; context: Context }): Membership<L> {
  try {
    const { plan, context } = prepare();
    return { decomposable: true, total: plan.total, exact: plan.miss === 0, ...warningFor(plan, context) };
  } catch (error) {
    if (!(error instanceof RefusalError)) throw error;
    return { decomposable: false, refusal: error.refusal };
  }
}
