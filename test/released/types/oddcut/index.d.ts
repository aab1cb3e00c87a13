import { O as OddCutStrategy, F as FlowBasedStrategy } from "./strategy.js";
export { a as OddCutSolver } from "./strategy.js";
import { Label, GraphInput } from "@bvn/graph";
import { Rational, RationalLike } from "@bvn/rational";
import "@bvn/maxflow";
declare const growingSink: OddCutStrategy;
interface OddCut<L extends Label = Label> {
    readonly value: Rational;
    readonly side: L[];
}
interface OddCutOptions {
    readonly strategy?: OddCutStrategy;
}
declare function minOddCut<L extends Label>(edges: GraphInput<L>, options?: OddCutOptions): OddCut<L>;
declare function minTCut<L extends Label>(edges: GraphInput<L>, terminals: Iterable<L>, options?: OddCutOptions): OddCut<L>;
declare function oddCutsBelow<L extends Label>(edges: GraphInput<L>, bound: RationalLike, options?: OddCutOptions & {
    readonly terminals?: Iterable<L>;
}): OddCut<L>[];
declare const padbergRao: FlowBasedStrategy;
declare const rizzi: FlowBasedStrategy;
export { FlowBasedStrategy, type OddCut, type OddCutOptions, OddCutStrategy, growingSink, minOddCut, minTCut, oddCutsBelow, padbergRao, rizzi };
