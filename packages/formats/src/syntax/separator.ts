import { findEnds } from "../cells/headings";
import { isNumber, splitUnit } from "../cells/numbers";
import { COMMENT_START, type Separator, splitLine } from "./split";

/** In order of preference: a tab or a semicolon is seldom part of a cell, and a space often is. */
const SEPARATORS: readonly Separator[] = ["\t", ";", "|", ",", " "];
const QUOTED = /(?<![^\s,;|])"([^"]*(?:""[^"]*)*)"(?![^\s,;|])/g;
const SAMPLED_LINES = 100;
/** Of one line, and of all together. */
const SAMPLED_CHARACTERS = 100_000;

/** The separator under which the first lines look most like a table. */
export function detectSeparator(text: string, extension: string): Separator {
  const lines = sampleLines(text);
  const scores = SEPARATORS.map((separator) => lines.reduce((sum, line) => sum + score(line, separator), 0));
  const best = SEPARATORS[scores.indexOf(Math.max(...scores))];
  return best === "\t" && extension !== "tsv" && areTabsPadding(lines) ? " " : best;
}

/** The first lines that hold data, less the parts in which a separator means nothing. */
function sampleLines(text: string): string[] {
  const lines: string[] = [];
  let sampled = 0;
  for (const { 0: content, index } of text.matchAll(/\S[^\n]*/g)) {
    if (COMMENT_START.test(content)) continue;
    const start = text.lastIndexOf("\n", index) + 1;
    const line = text.slice(start, Math.min(index + content.length, start + SAMPLED_CHARACTERS));
    sampled += line.length;
    if (lines.push(line) === SAMPLED_LINES || (sampled > SAMPLED_CHARACTERS && lines.length > 3)) break;
  }
  return lines
    .join("\n")
    .replace(QUOTED, (_, inside: string) => (isNumber(inside) ? "0" : inside.replace(/\W/g, "") || "x"))
    .replace(/\[\d+,\]|\[,\d+\]/g, "x")
    .replace(/\{['"][^{}\n]*\}|\{\}/g, "0")
    .replace(/(?<=[\d%])[ \t]+#\s.*/g, "")
    .split("\n");
}

/** Cells with a number or known headings among them are best, then a bare pair. Spaces count for half. */
function score(line: string, separator: Separator): number {
  if (separator !== " " && !line.includes(separator)) return 0;
  if (separator === "," && areCommasDecimal(line)) return 0;
  const cells = splitLine(line, separator);
  if (cells.length < 2) return 0;
  const isTabular =
    cells.some((cell) => isNumber(cell) || (separator !== " " && splitUnit(cell))) || findEnds(cells) !== undefined;
  return (isTabular ? 3 : cells.length === 2 ? 2 : 1) / (separator === " " ? 2 : 1);
}

/** As in `a b 0,5`. */
function areCommasDecimal(line: string): boolean {
  const words = splitLine(line, " ");
  const hasNoOtherComma = words.every((word) => !word.includes(",") || isNumber(word));
  return words.length > 1 && hasNoOtherComma;
}

/** Whether tabs merely line up words, or take turns with spaces, as they do in files typed by hand. */
function areTabsPadding(lines: readonly string[]): boolean {
  const rows = lines.filter((line) => splitLine(line, " ").some(isNumber));
  const byWords = rows.map((line) => splitLine(line, " "));
  const width = byWords[0]?.length ?? 0;
  if (width < 3 || byWords.some((words) => words.length !== width || !isNumber(words[width - 1]))) return false;
  const byTabs = rows.map((line) => splitLine(line, "\t"));
  const isRegular = byTabs.every((cells) => cells.length === byTabs[0].length);
  if (!isRegular) return width === 3 || byWords.every((words) => words.every(isNumber));
  return width === 3 && byTabs[0].length === 2;
}
