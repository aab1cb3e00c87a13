export { type Amounts, type ScaledWeights, scaleWeights } from "./amounts";
export { InputError, StrategyError } from "./error";
export { buildGraph, type Graph } from "./graph";
export type { Edge, GraphInput, Label } from "./input";
export { type LabelledGraph, readGraph } from "./read-graph";
export { readTable, type TableCells, type TableInput } from "./table";
