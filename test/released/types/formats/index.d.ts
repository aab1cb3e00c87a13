import { Label, InputError } from "@bvn/graph";
import { Rational } from "@bvn/rational";
interface Place {
    readonly line: number;
    readonly within?: string;
}
type FormatErrorCode = "empty" | "unsupported" | "truncated" | "malformed" | "bad-number" | "ambiguous" | "limit";
declare class FormatError extends Error {
    readonly code: FormatErrorCode;
    readonly reason: string;
    readonly places: readonly Place[];
    readonly remedy?: string | undefined;
    readonly name: string;
    constructor(code: FormatErrorCode, reason: string, places?: readonly Place[], remedy?: string | undefined);
}
type Weight = number | string;
interface Origin {
    readonly notes: string[];
    placeOf(position: number): Place;
}
interface GraphFile extends Origin {
    readonly kind: "graph";
    readonly vertices: Label[];
    readonly edges: [
        u: Label,
        v: Label,
        weight: Weight
    ][];
}
interface MatrixNames {
    readonly rowNames?: readonly string[];
    readonly columnNames?: readonly string[];
}
interface MatrixFile extends Origin, MatrixNames {
    readonly kind: "matrix";
    readonly order: number;
    readonly entries: [
        row: number,
        column: number,
        value: Weight
    ][];
}
type InputFile = GraphFile | MatrixFile;
interface ReadOptions {
    readonly name?: string;
    readonly as?: "graph" | "symmetric" | "permutation";
    readonly columns?: readonly string[];
    readonly decimal?: "point" | "comma";
    readonly objection?: (input: InputFile) => string | undefined;
}
type Options = Readonly<Record<string, boolean | number | string>>;
interface Refusal {
    readonly code: string;
    readonly message: string;
    readonly remedies: readonly Options[];
    readonly position?: number;
    readonly axis?: "row" | "column";
    readonly vertex?: unknown;
    readonly side?: readonly unknown[];
}
declare function locateError(error: InputError, input: InputFile): FormatError;
declare function explainRefusal(refusal: Refusal, input: InputFile): string;
declare const LIMITS: {
    readonly inputBytes: 268435456;
    readonly resultBytes: 2147483648;
    readonly vertices: 5000000;
    readonly edges: 10000000;
    readonly cells: 50000000;
    readonly columns: 100000;
    readonly digits: 2000;
    readonly exponent: 1000;
    readonly denominatorDigits: 10000;
    readonly nesting: 100;
};
declare function readInput(source: Uint8Array | string, options?: ReadOptions): Promise<InputFile>;
declare function formatAmount(amount: Rational, input: InputFile): string;
type Term = {
    readonly coefficient: Rational;
    readonly matching: [
        Label,
        Label
    ][];
} | {
    readonly coefficient: Rational;
    readonly permutation: number[];
};
interface Summary {
    readonly total: Rational;
    readonly exact: boolean;
    readonly error: number;
    readonly covered?: Rational;
    readonly lowerBound?: number;
    readonly shortest?: boolean;
    readonly warning?: string;
    readonly counters?: object;
}
interface GraphResult extends Summary {
    readonly kind: "graph";
    readonly partial?: true;
    readonly terms: Extract<Term, {
        matching: unknown;
    }>[];
}
interface MatrixResult extends Summary, MatrixNames {
    readonly kind: "symmetric" | "permutation";
    readonly abs?: true;
    readonly scaling?: {
        readonly rows: number[];
        readonly columns: number[];
    };
    readonly terms: Extract<Term, {
        permutation: unknown;
    }>[];
}
type Result = GraphResult | MatrixResult;
type OutputFormat = "text" | "json" | "csv";
declare function pairsOf(result: Result, term: Term): [
    Label,
    Label
][];
declare function formatLabel(label: Label, format: OutputFormat): string;
declare function readResult(source: Uint8Array | string): Promise<Result>;
interface WriteOptions {
    readonly format?: OutputFormat;
    readonly input?: InputFile;
    readonly width?: number;
}
declare function writeResult(result: Result, options?: WriteOptions): Iterable<string>;
declare function writeRefusal(refusal: {
    readonly code: string;
    readonly message: string;
}): string;
declare function summarise(result: Result, input?: InputFile): string[];
export { FormatError, type GraphFile, type InputFile, LIMITS, type MatrixFile, type OutputFormat, type Place, type ReadOptions, type Result, type WriteOptions, explainRefusal, formatAmount, formatLabel, locateError, pairsOf, readInput, readResult, summarise, writeRefusal, writeResult };
