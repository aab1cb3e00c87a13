/** Input that cannot be read as what was asked for: a malformed edge, an unknown vertex, a wrong option. */
export class InputError extends Error {
  override readonly name: string = "InputError";

  constructor(
    /** The cause, for programs: `"bad-edge"`, `"bad-label"`, `"bad-weight"`, `"bad-option"` and so on. */
    readonly code: string,
    /** The cause in words, without the place. */
    readonly reason: string,
    /** The positions in the input, from 0, of the edges or entries at fault. */
    readonly positions: readonly number[] = [],
  ) {
    super(positions.length > 0 ? `${reason} (at index ${positions.join(" and ")})` : reason);
  }
}

/** A plugged-in strategy gave an answer that breaks its interface's promise. */
export class StrategyError extends Error {
  override readonly name: string = "StrategyError";
}
