import { countOf, joinWords } from "./words";

/** A place in a file. */
export interface Place {
  /** Counted from 1. */
  readonly line: number;
  /** Narrows down a line that holds many values: `"column 3"`, `"edge 12"`. */
  readonly within?: string;
}

/** Why a file cannot be read, for programs. */
export type FormatErrorCode =
  | "empty"
  | "unsupported"
  | "truncated"
  | "malformed"
  | "bad-number"
  | "ambiguous"
  | "limit";

/** A file that cannot be read. The message joins the places, the reason and the remedy. */
export class FormatError extends Error {
  override readonly name: string = "FormatError";

  constructor(
    readonly code: FormatErrorCode,
    /** The cause in words, without the place. */
    readonly reason: string,
    /** Empty when the fault lies with the file as a whole. */
    readonly places: readonly Place[] = [],
    /** What the user can do about it. */
    readonly remedy?: string,
  ) {
    super(`${placePrefix(places)}${reason}${remedy ? `; ${remedy}` : ""}`);
  }
}

/** `"line 3 and line 7: "`, or nothing. */
export function placePrefix(places: readonly Place[]): string {
  const named = places.map(({ line, within }) => (within ? `line ${line} (${within})` : `line ${line}`));
  return named.length > 0 ? `${joinWords([...new Set(named)], "and")}: ` : "";
}

/** The error for more of something than `limit` allows. */
export function overLimit(limit: number, noun: string, places: readonly Place[] = []): FormatError {
  return new FormatError("limit", `this is over the limit of ${countOf(limit, noun)}`, places);
}

/** A grid where a square matrix is needed. */
export class NotSquareError extends FormatError {
  constructor(rows: number, columns: number, place: Place) {
    super(
      "malformed",
      `a matrix must be square, and this one has ${countOf(rows, "row")} and ${countOf(columns, "column")}`,
      [{ line: place.line }],
    );
  }
}
