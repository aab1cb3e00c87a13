import { D as DecompositionStrategy } from "./strategy.js";
import "@bvn/graph";
declare function checkDecompositionStrategy(strategy: DecompositionStrategy): void;
export { checkDecompositionStrategy };
