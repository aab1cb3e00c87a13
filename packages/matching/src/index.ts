export { NoPerfectMatchingError } from "./error";
export { bottleneckPerfectMatching, maximumMatching, maxWeightMatching, minWeightPerfectMatching } from "./matchings";
export type { BarrierCertificate, BottleneckMatching, DualCertificate, Matching } from "./result";
export { blossom } from "./solver";
export type { MatchingSolver, MatchingStrategy } from "./strategy";
export { verifyBottleneckPerfectMatching, verifyMaximumMatching, verifyNoPerfectMatching } from "./verify/barrier";
export { verifyMaxWeightMatching, verifyMinWeightPerfectMatching } from "./verify/dual";
export type { Verdict } from "./verify/verdict";
