export { InputError } from "@bvn/graph";
export { decomposeAllocation } from "./decompose";
export { digestOf, drawAllocation, drawTerm } from "./draw";
export type { AllocationOptions, DrawOptions } from "./model/options";
export type { Allocation, AllocationDraw, AllocationTerm } from "./model/result";
export { type AllocationClaim, verifyAllocation } from "./verify";
