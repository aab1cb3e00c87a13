import { O as OddCutStrategy } from "./strategy.js";
import "@bvn/graph";
import "@bvn/maxflow";
declare function checkOddCutStrategy(strategy: OddCutStrategy): void;
export { checkOddCutStrategy };
