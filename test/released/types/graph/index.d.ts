import { RationalLike } from "@bvn/rational";
type Amounts = Float64Array | bigint[];
interface ScaledWeights {
    readonly weights: Amounts;
    readonly denominator: bigint;
}
declare function scaleWeights(count: number, weightAt: (position: number) => RationalLike | undefined): ScaledWeights;
declare class InputError extends Error {
    readonly code: string;
    readonly reason: string;
    readonly positions: readonly number[];
    readonly name: string;
    constructor(code: string, reason: string, positions?: readonly number[]);
}
declare class StrategyError extends Error {
    readonly name: string;
}
interface Graph {
    readonly vertexCount: number;
    readonly edgeCount: number;
    readonly ends: Int32Array;
    readonly firstArc: Int32Array;
    readonly arcs: Int32Array;
}
declare function buildGraph(vertexCount: number, ends: Int32Array): Graph;
type Label = string | number;
type Edge<L extends Label = Label> = readonly [
    u: L,
    v: L,
    weight?: RationalLike
];
interface GraphologyGraph<L extends Label = string> {
    nodes(): L[];
    forEachEdge(visit: (key: string, attributes: {
        weight?: RationalLike;
    }, source: L, target: L) => void): void;
}
type GraphInput<L extends Label = Label> = Iterable<Edge<L>> | {
    readonly vertices?: Iterable<L>;
    readonly edges: Iterable<Edge<L>>;
} | GraphologyGraph<L>;
interface LabelledGraph<L extends Label = Label> extends ScaledWeights {
    readonly labels: readonly L[];
    readonly edges: readonly Edge<L>[];
    readonly ends: Int32Array;
    vertexOf(label: L): number;
}
declare function readGraph<L extends Label>(input: GraphInput<L>, options?: {
    readonly defaultWeight?: RationalLike;
}): LabelledGraph<L>;
export { type Amounts, type Edge, type Graph, type GraphInput, InputError, type Label, type LabelledGraph, type ScaledWeights, StrategyError, buildGraph, readGraph, scaleWeights };
