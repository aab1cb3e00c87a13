export { buildCutTree, type CutTree } from "./cut-tree";
export { type GomoryHuTree, gomoryHuTree } from "./gomory-hu";
export { type BoundedFlow, type FlowOptions, type MaxFlow, type MinCut, maxFlow, minCut } from "./max-flow";
export { createFlowSolver } from "./solver";
export { dinic, pushRelabel } from "./strategies";
export type { Flow, FlowSolver, FlowStrategy } from "./strategy";
export { UnboundedFlowError } from "./unlimited";
