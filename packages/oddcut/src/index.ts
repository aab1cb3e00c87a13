export { growingSink } from "./growing-sink";
export type { OddCutSolver, OddCutStrategy } from "./strategy";
