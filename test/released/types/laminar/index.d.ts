import { Label, GraphInput } from "@bvn/graph";
declare class LaminarFamily {
    readonly vertexCount: number;
    constructor(vertexCount: number);
    get sets(): readonly Int32Array[];
    parentOf(set: number): number;
    findCrossing(vertices: Int32Array): number;
    insert(vertices: Int32Array): boolean;
    crossingWeights(ends: Int32Array): Int32Array;
    uncross(vertices: Int32Array, mates: Int32Array): Int32Array;
}
declare function crossingWeights<L extends Label>(edges: GraphInput<L>, sets: Iterable<Iterable<L>>): number[];
declare function uncross<L extends Label>(set: Iterable<L>, sets: Iterable<Iterable<L>>, matching: Iterable<readonly [
    L,
    L
]>): L[];
export { LaminarFamily, crossingWeights, uncross };
