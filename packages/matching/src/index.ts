export { blossom } from "./solver";
export type { MatchingSolver, MatchingStrategy } from "./strategy";
