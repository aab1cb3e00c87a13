/** Puts what the solvers say of an input in terms of its file and of the command's flags. */
import type { InputError } from "@bvn/graph";
import { quote } from "@bvn/internal/text";
import { findLookalikes } from "./cells/vertices";
import { FormatError, type Place, placePrefix } from "./error";
import type { GraphFile, MatrixNames } from "./input";
import type { AnyFile } from "./result/types";
import { joinWords } from "./words";

type Options = Readonly<Record<string, boolean | number | string>>;

/** The parts of a refusal from `@bvn/decompose` that are worded here. */
interface Refusal {
  readonly code: string;
  readonly message: string;
  readonly remedies: readonly Options[];
  readonly suggestions?: readonly Options[];
  readonly position?: number;
  readonly axis?: "row" | "column";
  readonly vertex?: unknown;
  readonly side?: readonly unknown[];
}

const MOST_NAMES = 8;

/** Turns a solver's complaint about edges or entries into one about lines of the file. */
export function locateError(error: InputError, input: AnyFile): FormatError {
  const remedy = error.code === "duplicate" ? remedyForRepeat(error.positions, input) : undefined;
  const places = error.positions.map((position) => input.placeOf(position));
  return new FormatError(
    "malformed",
    error.reason,
    places.sort((left, right) => left.line - right.line),
    remedy,
  );
}

function remedyForRepeat([first, repeat]: readonly number[], input: AnyFile): string {
  const areDirections = input.kind === "graph" && input.edges[first][0] !== input.edges[repeat][0];
  if (!areDirections) return "remove one, or add them up with --duplicates sum";
  return "--directed keeps the two directions apart, and --duplicates sum adds them up into one edge, whose ends cannot send and receive at once";
}

/** A refusal's message with its line, the names of its rows, and its remedies as flags. */
export function explainRefusal(refusal: Refusal, input: AnyFile): string {
  const { message, position, remedies, suggestions = [] } = refusal;
  const places: Place[] = position === undefined ? [] : [input.placeOf(position)];
  const names = input.kind === "graph" ? lookalikesIn(refusal, input) : namesIn(refusal, input);
  const untried = suggestions.length > 0 ? `; ${joinWords(suggestions.map(flagsFor), "or")} may help` : "";
  return `${placePrefix(places)}${message}${names}${wordRemedies(remedies)}${untried}`;
}

function lookalikesIn({ code }: Refusal, { vertices }: GraphFile): string {
  const pair = code === "odd-order" || code === "degree" ? findLookalikes(vertices) : undefined;
  return pair ? `; note that ${quote(pair[0])} and ${quote(pair[1])} are two vertices` : "";
}

function namesIn({ axis, vertex, side }: Refusal, { rowNames, columnNames }: MatrixNames): string {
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
  const choices = remedies.map(flagsFor);
  const SURE = "--as permutation";
  const others = choices.filter((choice) => choice !== SURE);
  const sure = others.length < choices.length ? `; ${SURE} will work` : "";
  return `${sure}${others.length > 0 ? `; ${sure && "or "}try ${joinWords(others, "or")}` : ""}`;
}

function flagsFor(options: Options): string {
  return Object.entries(options).map(flagFor).join(" ");
}

function flagFor([option, value]: [string, boolean | number | string]): string {
  if (option === "symmetric") return value ? "--as symmetric" : "--as permutation";
  const name = option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  return value === true ? `--${name}` : `--${name} ${value}`;
}
