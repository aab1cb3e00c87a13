import { Label, GraphInput } from "@bvn/graph";
import { Rational, RationalLike } from "@bvn/rational";
import { M as MatchingStrategy } from "./strategy.js";
export { a as MatchingSolver } from "./strategy.js";
declare class NoPerfectMatchingError<L extends Label = Label> extends Error {
    readonly barrier: L[];
    readonly oddComponents: number;
    readonly name: string;
    constructor(barrier: L[], oddComponents: number);
}
interface Matching<L extends Label, Certificate> {
    readonly pairs: [
        L,
        L
    ][];
    readonly positions: number[];
    readonly weight: Rational;
    readonly certificate: Certificate;
}
interface BottleneckMatching<L extends Label = Label> extends Matching<L, BarrierCertificate<L>> {
    readonly bottleneck: Rational | null;
}
interface BarrierCertificate<L extends Label = Label> {
    readonly barrier: L[];
}
interface DualCertificate<L extends Label = Label> {
    readonly denominator: number | string;
    readonly vertices: {
        readonly label: L;
        readonly dual: number | string;
        readonly blossom: number;
    }[];
    readonly blossoms: {
        readonly dual: number | string;
        readonly parent: number;
    }[];
}
declare function maximumMatching<L extends Label>(input: GraphInput<L>): Matching<L, BarrierCertificate<L>>;
declare function maxWeightMatching<L extends Label>(input: GraphInput<L>): Matching<L, DualCertificate<L>>;
declare function minWeightPerfectMatching<L extends Label>(input: GraphInput<L>): Matching<L, DualCertificate<L>>;
declare function bottleneckPerfectMatching<L extends Label>(input: GraphInput<L>): BottleneckMatching<L>;
declare const blossom: MatchingStrategy;
type Claimed<Result> = {
    readonly [Key in keyof Result]: Rational extends Result[Key] ? Result[Key] | RationalLike : Result[Key];
};
type Verdict = {
    readonly valid: true;
} | {
    readonly valid: false;
    readonly reason: string;
};
declare function verifyMaximumMatching<L extends Label>(input: GraphInput<L>, result: Claimed<Matching<L, BarrierCertificate<L>>>): Verdict;
declare function verifyNoPerfectMatching<L extends Label>(input: GraphInput<L>, proof: BarrierCertificate<L>): Verdict;
declare function verifyBottleneckPerfectMatching<L extends Label>(input: GraphInput<L>, result: Claimed<BottleneckMatching<L>>): Verdict;
declare function verifyMaxWeightMatching<L extends Label>(input: GraphInput<L>, result: Claimed<Matching<L, DualCertificate<L>>>): Verdict;
declare function verifyMinWeightPerfectMatching<L extends Label>(input: GraphInput<L>, result: Claimed<Matching<L, DualCertificate<L>>>): Verdict;
export { type BarrierCertificate, type BottleneckMatching, type DualCertificate, type Matching, MatchingStrategy, NoPerfectMatchingError, type Verdict, blossom, bottleneckPerfectMatching, maxWeightMatching, maximumMatching, minWeightPerfectMatching, verifyBottleneckPerfectMatching, verifyMaxWeightMatching, verifyMaximumMatching, verifyMinWeightPerfectMatching, verifyNoPerfectMatching };
