export { growingSink } from "./growing-sink/strategy";
export { minOddCut, minTCut, type OddCut, type OddCutOptions, oddCutsBelow } from "./odd-cut";
export { padbergRao } from "./padberg-rao";
export { rizzi } from "./rizzi";
export type { FlowBasedStrategy, OddCutSolver, OddCutStrategy } from "./strategy";
