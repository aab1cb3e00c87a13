import { FormatError, type Place } from "./error";
import type { Choice } from "./reading";
import { joinWords } from "./words";

/** A file that has several likely readings. Each choice has been tried, and selects its reading. */
export class AmbiguityError extends FormatError {
  constructor(
    reason: string,
    places: readonly Place[],
    readonly choices: readonly Choice[],
  ) {
    const offers = choices.map(({ description, flags }) => `${flags} for ${description}`);
    super("ambiguous", reason, places, offers.length > 0 ? `pass ${joinWords(offers, "or")}` : undefined);
  }
}
