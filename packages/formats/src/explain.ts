/** Puts what the solvers say of an input in terms of its file and of the command's flags. */
import type { InputError } from "@bvn/graph";
import { quote } from "@bvn/internal/text";
import { findLookalikes } from "./cells/vertices";
import { FormatError, type Place, placePrefix } from "./error";
import type { GraphFile, InputFile, MatrixFile } from "./input";
import { joinWords } from "./words";

type Options = Readonly<Record<string, boolean | number | string>>;

/** The parts of a refusal from `@bvn/decompose` that are worded here. */
interface Refusal {
  readonly code: string;
  readonly message: string;
  readonly remedies: readonly Options[];
  readonly position?: number;
  readonly axis?: "row" | "column";
  readonly vertex?: unknown;
  readonly side?: readonly unknown[];
}

const MOST_NAMES = 8;

/** Turns a solver's complaint about edges or entries into one about lines of the file. */
export function locateError(error: InputError, input: InputFile): FormatError {
  const remedy = error.code === "duplicate" ? "remove one, or add them up with --duplicates sum" : undefined;
  const places = error.positions.map((position) => input.placeOf(position));
  return new FormatError(
    "malformed",
    error.reason,
    places.sort((left, right) => left.line - right.line),
    remedy,
  );
}

/** A refusal's message with its line, the names of its rows, and its remedies as flags. */
export function explainRefusal(refusal: Refusal, input: InputFile): string {
  const places: Place[] = refusal.position === undefined ? [] : [input.placeOf(refusal.position)];
  const names = input.kind === "matrix" ? namesIn(refusal, input) : lookalikesIn(refusal, input);
  return `${placePrefix(places)}${refusal.message}${names}${wordRemedies(refusal.remedies)}`;
}

function lookalikesIn({ code }: Refusal, { vertices }: GraphFile): string {
  const pair = code === "odd-order" || code === "degree" ? findLookalikes(vertices) : undefined;
  return pair ? `; note that ${quote(pair[0])} and ${quote(pair[1])} are two vertices` : "";
}

function namesIn({ axis, vertex, side }: Refusal, { rowNames, columnNames }: MatrixFile): string {
  const names = axis === "column" ? columnNames : rowNames;
  const indexes = side ?? (vertex === undefined ? [] : [vertex]);
  if (!names || indexes.length === 0) return "";
  const shown = indexes.slice(0, MOST_NAMES).map(Number);
  const named = shown.map(
    (index, at) => `${at === 0 ? `${axis ?? "row"} ` : ""}${index + 1} is ${quote(names[index])}`,
  );
  return `; ${named.join(", ")}${indexes.length > MOST_NAMES ? ", …" : ""}`;
}

function wordRemedies(remedies: readonly Options[]): string {
  const choices = remedies.map((options) => Object.entries(options).map(flagFor).join(" "));
  const SURE = "--as permutation";
  const others = choices.filter((choice) => choice !== SURE);
  const sure = others.length < choices.length ? `; ${SURE} will work` : "";
  return `${sure}${others.length > 0 ? `; ${sure && "or "}try ${joinWords(others, "or")}` : ""}`;
}

function flagFor([option, value]: [string, boolean | number | string]): string {
  if (option === "symmetric") return value ? "--as symmetric" : "--as permutation";
  const name = option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  return value === true ? `--${name}` : `--${name} ${value}`;
}
