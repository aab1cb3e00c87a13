import { Amounts, Graph } from "@bvn/graph";
interface DecompositionStrategy {
    readonly name: string;
    readonly heedsCuts?: boolean;
    createChooser(remainder: Remainder): () => Int32Array | null;
}
interface KnownCut<Amount extends number | bigint = number | bigint> {
    readonly edges: Int32Array;
    readonly slack: Amount;
}
interface Remainder<Weights extends Amounts = Amounts> {
    readonly graph: Graph;
    readonly weights: Weights;
    readonly degree: Weights[number];
    readonly rounded: boolean;
    readonly support: Int32Array;
    readonly cuts: readonly KnownCut<Weights[number]>[];
    perfectMatching(edges: Int32Array, costs?: Int32Array, cuts?: readonly KnownCut[]): Int32Array | null;
}
export type { DecompositionStrategy as D, KnownCut as K, Remainder as R };
