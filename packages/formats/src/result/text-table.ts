/** The layout that terms and slots share in text: columns of figures, then a list of pairs. */

/** On a terminal, a list takes at most this many lines. */
const MOST_LINES = 4;
const LEAST_ROOM = 24;

export interface TextTable {
  /** One for each column of figures, and one for the pairs. */
  readonly headings: readonly string[];
  readonly figures: readonly (readonly string[])[];
  pairsAt(row: number): string[];
  /** Sentences to stand below. */
  readonly summary: readonly string[];
}

/** With the `width` of a terminal, lines are wrapped to it and long lists are cut short. */
export function* writeTextTable({ headings, figures, pairsAt, summary }: TextTable, width?: number): Generator<string> {
  const titles = headings.slice(0, -1);
  const widths = titles.map((title, at) => figures.reduce((most, row) => Math.max(most, row[at].length), title.length));
  const lead = (cells: readonly string[]): string => cells.map((cell, at) => `${cell.padStart(widths[at])}  `).join("");
  const indent = " ".repeat(lead(titles).length);
  if (figures.length > 0) yield `${lead(titles)}${headings.at(-1)}\n`;
  let isCutShort = false;
  for (const [index, row] of figures.entries()) {
    const pairs = pairsAt(index);
    const lines = width ? wrap(pairs, Math.max(width - indent.length, LEAST_ROOM)) : [pairs];
    const hidden = pairs.length - lines.flat().length;
    isCutShort ||= hidden > 0;
    const text = lines.map((line) => line.join(", ")).join(`,\n${indent}`) || "(no pairs)";
    yield `${lead(row)}${text}${hidden > 0 ? `,\n${indent}… and ${hidden} more` : ""}\n`;
  }
  yield `${figures.length > 0 ? "\n" : ""}${summary.join("\n")}\n`;
  if (isCutShort) yield `Long ${headings[0]}s are cut short on a terminal; -o FILE or a pipe gets them whole.\n`;
}

/** Fills the first few lines with items. */
function wrap(items: readonly string[], room: number): string[][] {
  const lines: string[][] = [[]];
  let used = 0;
  for (const item of items) {
    if (used > 0 && used + item.length + 1 > room) {
      if (lines.length === MOST_LINES) break;
      lines.push([]);
      used = 0;
    }
    lines[lines.length - 1].push(item);
    used += item.length + 2;
  }
  return lines;
}
