import { M as MatchingStrategy } from "./strategy.js";
import "@bvn/graph";
declare function checkMatchingStrategy(strategy: MatchingStrategy): void;
export { checkMatchingStrategy };
