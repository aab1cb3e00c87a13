import { Label, GraphInput } from "@bvn/graph";
export { InputError, StrategyError } from "@bvn/graph";
import { Rational, RationalLike } from "@bvn/rational";
import { MatchingStrategy } from "@bvn/matching";
import { OddCutStrategy } from "@bvn/oddcut";
import { D as DecompositionStrategy } from "./strategy.js";
export { K as KnownCut, R as Remainder } from "./strategy.js";
interface Counters {
    readonly terms: number;
    readonly cuts: number;
    readonly matchingCalls: number;
    readonly oddCutCalls: number;
}
interface Summary {
    readonly total: Rational;
    readonly covered: Rational;
    readonly exact: boolean;
    readonly error: number;
    readonly lowerBound: number;
    readonly shortest: boolean;
    readonly warning?: string;
    readonly counters: Counters;
}
interface GraphTerm<L extends Label = Label> {
    readonly coefficient: Rational;
    readonly matching: [
        L,
        L
    ][];
}
interface MatrixTerm {
    readonly coefficient: Rational;
    readonly permutation: number[];
}
interface GraphDecomposition<L extends Label = Label> extends Summary {
    readonly kind: "graph";
    readonly partial?: true;
    readonly terms: GraphTerm<L>[];
}
interface MatrixDecomposition extends Summary {
    readonly kind: "symmetric" | "permutation";
    readonly abs?: true;
    readonly scaling?: {
        readonly rows: number[];
        readonly columns: number[];
    };
    readonly terms: MatrixTerm[];
}
interface Progress extends Counters {
    readonly fraction: number;
}
interface CommonOptions {
    readonly strategy?: "widest" | "sparse" | "bottleneck" | "any" | DecompositionStrategy;
    readonly algorithm?: "lazy" | "vazirani";
    readonly stepSearch?: "newton" | "binary";
    readonly matching?: MatchingStrategy;
    readonly oddCut?: OddCutStrategy;
    readonly tolerance?: number;
    readonly maxTerms?: number;
    readonly duplicates?: "error" | "sum";
    readonly effort?: number;
    readonly seed?: number;
    readonly timeLimit?: number;
    readonly signal?: {
        readonly aborted: boolean;
        readonly reason?: unknown;
    };
    readonly onProgress?: (progress: Progress) => void;
}
interface GraphOptions extends CommonOptions {
    readonly partial?: boolean;
    readonly total?: RationalLike;
}
interface MatrixOptions extends CommonOptions {
    readonly symmetric?: boolean;
    readonly scale?: boolean;
    readonly abs?: boolean;
}
type Refusal<L extends Label = Label> = {
    readonly message: string;
    readonly remedies: readonly Readonly<Record<string, boolean | number | string>>[];
} & ({
    readonly code: "odd-order";
    readonly vertexCount: number;
} | {
    readonly code: "negative-weight";
    readonly edge: [
        L,
        L
    ];
    readonly position: number;
    readonly value: Rational;
} | {
    readonly code: "loop";
    readonly vertex: L;
    readonly position: number;
} | {
    readonly code: "degree";
    readonly vertex: L;
    readonly axis?: "row" | "column";
    readonly value: Rational;
    readonly required: Rational;
} | {
    readonly code: "odd-cut";
    readonly side: L[];
    readonly value: Rational;
    readonly required: Rational;
} | {
    readonly code: "not-symmetric";
    readonly entry: [
        number,
        number
    ];
} | {
    readonly code: "not-scalable";
    readonly rows: number[];
    readonly columns: number[];
    readonly entry?: [
        number,
        number
    ];
} | {
    readonly code: "tolerance";
    readonly error: number;
});
declare class RefusalError<L extends Label = Label> extends Error {
    readonly refusal: Refusal<L>;
    readonly name: string;
    constructor(refusal: Refusal<L>);
}
type Membership<L extends Label = Label> = {
    readonly decomposable: true;
    readonly total: Rational;
    readonly exact: boolean;
    readonly warning?: string;
} | {
    readonly decomposable: false;
    readonly refusal: Refusal<L>;
};
declare function decompose<L extends Label>(graph: GraphInput<L>, options?: GraphOptions): GraphDecomposition<L>;
declare function streamTerms<L extends Label>(graph: GraphInput<L>, options?: GraphOptions): Generator<GraphTerm<L>, Summary>;
declare function checkMembership<L extends Label>(graph: GraphInput<L>, options?: GraphOptions): Membership<L>;
type MatrixInput = Iterable<Iterable<RationalLike>> | {
    readonly order: number;
    readonly entries: Iterable<readonly [
        row: number,
        column: number,
        value: RationalLike
    ]>;
};
declare function decomposeMatrix(matrix: MatrixInput, options?: MatrixOptions): MatrixDecomposition;
declare function checkMatrixMembership(matrix: MatrixInput, options?: MatrixOptions): Membership<number>;
declare function sample<Term extends {
    readonly coefficient: RationalLike;
}>(result: {
    readonly terms: readonly Term[];
}, random?: () => number): Term;
type Scaling = NonNullable<MatrixDecomposition["scaling"]>;
interface Claim {
    readonly kind: "graph" | "symmetric" | "permutation";
    readonly total: RationalLike;
    readonly covered?: RationalLike;
    readonly exact: boolean;
    readonly error: number;
    readonly partial?: boolean;
    readonly abs?: boolean;
    readonly scaling?: Scaling;
    readonly terms: readonly {
        readonly coefficient: RationalLike;
        readonly matching?: readonly (readonly [
            Label,
            Label
        ])[];
        readonly permutation?: readonly number[];
    }[];
}
interface Verdict {
    readonly valid: boolean;
    readonly exact: boolean;
    readonly error: number;
    readonly problems: string[];
}
declare function verify(input: GraphInput | MatrixInput, result: Claim, options?: Pick<CommonOptions, "tolerance" | "duplicates">): Verdict;
export { type Claim, type Counters, DecompositionStrategy, type GraphDecomposition, type GraphOptions, type GraphTerm, type MatrixDecomposition, type MatrixInput, type MatrixOptions, type MatrixTerm, type Membership, type Progress, type Refusal, RefusalError, type Summary, type Verdict, checkMatrixMembership, checkMembership, decompose, decomposeMatrix, sample, streamTerms, verify };
