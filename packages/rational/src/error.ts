/** A value that is not a fraction, or a division by zero. */
export class RationalError extends Error {
  override readonly name: string = "RationalError";

  constructor(
    /** The cause, for programs. */
    readonly code: "not-a-number" | "not-finite" | "zero-denominator" | "exponent-too-large",
    message: string,
  ) {
    super(message);
  }
}
