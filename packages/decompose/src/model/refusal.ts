import type { Label } from "@bvn/graph";
import type { Rational } from "@bvn/rational";

/** Options to add to those of the call. */
export type Remedy = Readonly<Record<string, boolean | number | string>>;

/**
 * Why a well-formed input has no decomposition, with evidence. In a matrix, the fields count rows and columns from 0,
 * and the message counts them from 1, as files do.
 */
export type Refusal<L extends Label = Label> = {
  readonly message: string;
  /** Options that are known to work: `{ partial: true }`, `{ tolerance: 0.02 }`, `{ symmetric: false }`. */
  readonly remedies: readonly Remedy[];
  /** Options that may work. The input is too large to try them beforehand. */
  readonly suggestions?: readonly Remedy[];
} & (
  | { readonly code: "odd-order"; readonly vertexCount: number }
  | { readonly code: "negative-weight"; readonly edge: [L, L]; readonly position: number; readonly value: Rational }
  | { readonly code: "loop"; readonly vertex: L; readonly position: number }
  | {
      readonly code: "degree";
      readonly vertex: L;
      /** In a matrix, whether `vertex` is a row or a column. */
      readonly axis?: "row" | "column";
      readonly value: Rational;
      readonly required: Rational;
    }
  | { readonly code: "odd-cut"; readonly side: L[]; readonly value: Rational; readonly required: Rational }
  | { readonly code: "not-symmetric"; readonly entry: [number, number] }
  | {
      readonly code: "not-scalable";
      /** Rows whose entries all lie in `columns`. Either the columns are fewer, or they leave no room for `entry`. */
      readonly rows: number[];
      readonly columns: number[];
      readonly entry?: [number, number];
      /** That entry as a share of its row's sum, or of its column's if that is less. */
      readonly share?: number;
    }
  | { readonly code: "tolerance"; readonly error: number }
);

/** Thrown for well-formed input that has no decomposition. */
export class RefusalError<L extends Label = Label> extends Error {
  override readonly name: string = "RefusalError";

  constructor(readonly refusal: Refusal<L>) {
    const { message, remedies, suggestions = [] } = refusal;
    const sure = remedies.length > 0 ? `; try ${spell(remedies)}` : "";
    super(`${message}${sure}${suggestions.length > 0 ? `; ${spell(suggestions)} may help` : ""}`);
  }
}

function spell(remedies: readonly Remedy[]): string {
  return remedies
    .map((options) =>
      JSON.stringify(options)
        .replace(/"(\w+)":/g, " $1: ")
        .replace("}", " }"),
    )
    .join(" or ");
}
