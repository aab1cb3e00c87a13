import { InputError } from "@bvn/graph";
import { FormatError } from "./error";
import type { InputFile, Reading, ReadOptions } from "./input";
import { joinWords } from "./words";

/**
 * Of the readings that are not far-fetched, picks the valid one if only one is. Failing that, it picks the only one that
 * people would mean, and otherwise it refuses to guess.
 */
export function chooseReading(readings: readonly Reading[], objection: ReadOptions["objection"]): InputFile {
  if (readings.length === 1) return readings[0].input;
  const objections = readings.map(({ input }) => objectionTo(input, objection));
  const plausible = readings.filter((reading) => !reading.isFarFetched);
  const valid = plausible.filter((reading) => objections[readings.indexOf(reading)] === undefined);
  const contenders = valid.length > 0 ? valid : plausible;
  const likely = contenders.filter((reading) => reading.likely);
  const finalists = likely.length > 0 ? likely : contenders;
  const remedy = remedyFor(readings);
  if (finalists.length > 1) {
    const described = finalists.map((reading) => {
      const fault = objections[readings.indexOf(reading)];
      return fault === undefined ? reading.description : `${reading.description} (but ${fault})`;
    });
    throw new FormatError("ambiguous", `this could be ${joinWords(described, "or")}`, [], remedy);
  }
  const [chosen] = finalists;
  const rivals = readings.filter(
    (other) =>
      other !== chosen && (other.likely || (other.input.kind === chosen.input.kind && contenders.includes(other))),
  );
  if (rivals.length > 0 || (valid.length === 0 && chosen.input.kind === "matrix")) {
    chosen.input.notes.push(`read as ${chosen.description}${remedy ? `; if that is wrong, ${remedy}` : ""}`);
  }
  return chosen.input;
}

function objectionTo(input: InputFile, objection: ReadOptions["objection"]): string | undefined {
  try {
    return objection?.(input);
  } catch (error) {
    // A wrong option is no fault of one reading, and shows again when the input is used.
    if (error instanceof InputError) return error.code === "bad-option" ? undefined : error.reason;
    throw error;
  }
}

function remedyFor(readings: readonly Reading[]): string | undefined {
  const hasBothKinds = new Set(readings.map(({ input }) => input.kind)).size === 2;
  return hasBothKinds ? "say which it is with --as graph, --as symmetric or --as permutation" : undefined;
}
