import { Graph, Amounts, Label, Edge, GraphInput } from "@bvn/graph";
import { F as FlowStrategy, a as FlowSolver } from "./strategy.js";
export { b as Flow } from "./strategy.js";
import { Rational, RationalLike } from "@bvn/rational";
interface CutTree {
    readonly parent: Int32Array;
    readonly value: bigint[];
    readonly preorder: Int32Array;
    readonly size: Int32Array;
}
declare function buildCutTree(graph: Graph, capacities: Amounts, strategy?: FlowStrategy): CutTree;
interface FlowOptions {
    readonly undirected?: boolean;
    readonly strategy?: FlowStrategy;
}
interface BoundedFlow<L extends Label = Label> {
    readonly value: Rational;
    readonly side: L[] | null;
    readonly flows: Rational[];
}
interface MaxFlow<L extends Label = Label> extends BoundedFlow<L> {
    readonly side: L[];
}
interface MinCut<L extends Label = Label> {
    readonly value: Rational;
    readonly side: L[];
    readonly edges: Edge<L>[];
}
declare function maxFlow<L extends Label>(arcs: GraphInput<L>, source: L, sink: L, options?: FlowOptions & {
    readonly bound?: undefined;
}): MaxFlow<L>;
declare function maxFlow<L extends Label>(arcs: GraphInput<L>, source: L, sink: L, options: FlowOptions & {
    readonly bound?: RationalLike;
}): BoundedFlow<L>;
declare function minCut<L extends Label>(arcs: GraphInput<L>, source: L, sink: L, options?: FlowOptions): MinCut<L>;
interface GomoryHuTree<L extends Label = Label> {
    readonly edges: [
        u: L,
        v: L,
        value: Rational
    ][];
    minCut(u: L, v: L): MinCut<L>;
}
declare function gomoryHuTree<L extends Label>(edges: GraphInput<L>, options?: {
    readonly strategy?: FlowStrategy;
}): GomoryHuTree<L>;
declare function createFlowSolver(graph: Graph, directed: boolean, strategy: FlowStrategy): FlowSolver;
declare const dinic: FlowStrategy;
declare const pushRelabel: FlowStrategy;
export { type BoundedFlow, type CutTree, type FlowOptions, FlowSolver, FlowStrategy, type GomoryHuTree, type MaxFlow, type MinCut, buildCutTree, createFlowSolver, dinic, gomoryHuTree, maxFlow, minCut, pushRelabel };
