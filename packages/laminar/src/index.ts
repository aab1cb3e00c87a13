export { LaminarFamily } from "./family";
export { crossingWeights, uncross } from "./labelled";
