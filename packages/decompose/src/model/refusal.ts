import type { Label } from "@bvn/graph";
import type { Rational } from "@bvn/rational";

/**
 * Why a well-formed input has no decomposition, with evidence. In a matrix, the fields count rows and columns from 0,
 * and the message counts them from 1, as files do.
 */
export type Refusal<L extends Label = Label> = {
  readonly message: string;
  /** The options that would help, if any: `{ partial: true }`, `{ tolerance: 0.02 }`, `{ symmetric: false }`. */
  readonly remedies: readonly Readonly<Record<string, boolean | number | string>>[];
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
    }
  | { readonly code: "tolerance"; readonly error: number }
);

/** Thrown for well-formed input that has no decomposition. */
export class RefusalError<L extends Label = Label> extends Error {
  override readonly name: string = "RefusalError";

  constructor(readonly refusal: Refusal<L>) {
    const remedies = refusal.remedies.map((options) =>
      JSON.stringify(options)
        .replace(/"(\w+)":/g, " $1: ")
        .replace("}", " }"),
    );
    super(remedies.length > 0 ? `${refusal.message}; try ${remedies.join(" or ")}` : refusal.message);
  }
}
