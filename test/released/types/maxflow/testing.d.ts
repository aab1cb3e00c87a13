import { F as FlowStrategy } from "./strategy.js";
import "@bvn/graph";
declare function checkFlowStrategy(strategy: FlowStrategy): void;
export { checkFlowStrategy };
