import Papa from "papaparse";
import { isNumber } from "../cells/numbers";
import { FormatError } from "../error";
import { LIMITS } from "../limits";

/** A space stands for any run of spaces and tabs. */
export type Separator = "\t" | ";" | "|" | "," | " ";

/** Takes a row's trimmed cells, which may all be empty, and the line that it starts on. */
export type RowVisitor = (cells: string[], line: number) => void;

/** What starts a comment line. A code fence from a README counts, and a spreadsheet's #N/A or #DIV/0! does not. */
const COMMENT_MARK = "(?:#(?!N/A|[A-Z/0]+[!?])#*|%+|//|```)";

/** Matches the mark of a trimmed line that is a comment. */
export const COMMENT_START: RegExp = /* @__PURE__ */ new RegExp(`^${COMMENT_MARK}`);

/** Keeps a comment's line in the count. No cell can equal it, as line ends were all turned into `\n`. */
const COMMENT_STAND_IN = "\r";

/** Stands for a long run of blank lines, whose count follows it. Papa Parse would spend as much on each as on a row. */
const GAP_STAND_IN = "\r\r";
const LONG_GAP = /\n(?=\s{256})[\n \t]*(?=\n)/g;

/** A quoted cell, a NetworkX attribute dictionary, or a word. */
const WORD = /"([^"]*(?:""[^"]*)*)"(?!\S)|\{[^{}]*\}(?!\S)|\S+/g;

/** Visits each line of `text`, trimmed, that is not blank. Lines end in `\n`. */
export function forEachLine(text: string, visit: (content: string, line: number) => void): void {
  for (let start = 0, line = 1; start < text.length; line++) {
    const found = text.indexOf("\n", start);
    const end = found < 0 ? text.length : found;
    const content = end > start ? text.slice(start, end).trim() : "";
    if (content !== "") visit(content, line);
    start = end + 1;
  }
}

/** Splits text into rows of cells. Comment lines go to `visitComment`. */
export function splitRows(
  text: string,
  separator: Separator,
  visitRow: RowVisitor,
  visitComment: (comment: string, line: number) => void,
): void {
  if (separator !== " ") {
    splitDelimited(text, separator, visitRow, visitComment);
    return;
  }
  forEachLine(text, (content, line) => {
    if (COMMENT_START.test(content)) visitComment(content, line);
    else visitRow(splitWords(content), line);
  });
}

/** Splits one line on its own, and forgives its quotes. */
export function splitLine(content: string, separator: Separator): string[] {
  if (separator === " ") return splitWords(content.trim());
  const [cells = []] = Papa.parse<string[]>(content, { delimiter: separator, newline: "\n" }).data;
  return cells.map((cell) => cell.trim());
}

function splitWords(content: string): string[] {
  if (!/["{#%]/.test(content)) return content.split(/\s+/, LIMITS.columns + 1);
  const cells: string[] = [];
  for (const [word, quoted] of content.matchAll(WORD)) {
    if (
      cells.length > LIMITS.columns ||
      word === "#" ||
      (cells.length >= 3 && word[0] === "#" && COMMENT_START.test(word))
    )
      break;
    if (word === "%" && cells.length > 0 && isNumber(cells[cells.length - 1]) && content.endsWith("%")) {
      cells[cells.length - 1] += word;
    } else if (word === "%") break;
    else cells.push(quoted === undefined ? word : quoted.replaceAll('""', '"').trim());
  }
  return cells;
}

function splitDelimited(
  text: string,
  separator: Separator,
  visitRow: RowVisitor,
  visitComment: (comment: string, line: number) => void,
): void {
  const hasQuotes = text.includes('"');

  const { tidied, comments } = tidy(closeGaps(text), separator);
  let line = 1;
  let nextComment = 0;
  Papa.parse<string[]>(tidied, {
    delimiter: separator,
    newline: "\n",
    step({ data: cells, errors }): void {
      if (errors.length > 0) throw quoteError(errors[0], line);
      const start = line++;
      if (cells[0] === COMMENT_STAND_IN) {
        visitComment(comments[nextComment++] ?? "", start);
        return;
      }
      if (cells[0].startsWith(GAP_STAND_IN)) {
        line += Number(cells[0].slice(GAP_STAND_IN.length)) - 1;
        return;
      }
      for (let column = 0; column < cells.length; column++) {
        if (hasQuotes && cells[column].includes("\n")) line += cells[column].split("\n").length - 1;
        cells[column] = cells[column].trim();
      }

      visitRow(cells, start);
    },
  });
}

function closeGaps(text: string): string {
  return text.replace(LONG_GAP, (gap) => {
    let lines = 0;
    for (let at = 0; at < gap.length; at++) if (gap[at] === "\n") lines++;
    return `\n${GAP_STAND_IN}${lines}`;
  });
}

/** Takes out what Papa Parse does not know: several comment marks, comments after a row, and spaces before a quote. */
function tidy(text: string, separator: Separator): { tidied: string; comments: string[] } {
  const comments: string[] = [];
  if (!/[#%`]|\/\/| "/.test(text)) return { tidied: text, comments };
  const commentLine = `(?<![^\\n]) *(${COMMENT_MARK}[^\\n]*)`;
  // Every quoted cell is matched, so that nothing inside one is taken for a comment.
  const quotedCell = `(?<![^\\n${separator}])( *)"[^"]*(?:""[^"]*)*"`;
  // Within a row a hash starts a comment only after a number, so that `Room #4` stays a label.
  const rowComment = `(?<=[${separator}]) *[\\d+.-][\\d./%eE+${separator === "," ? "" : ","}-]*( +#[^\\n]*)`;
  const pieces: string[] = [];
  let copied = 0;
  for (const match of text.matchAll(new RegExp(`${commentLine}|${quotedCell}|${rowComment}`, "g"))) {
    const [whole, comment, spaces, remark] = match;
    if (spaces === "") continue;
    const end = match.index + (spaces ?? whole).length;
    if (comment) comments.push(comment);
    pieces.push(text.slice(copied, remark ? end - remark.length : match.index) + (comment ? COMMENT_STAND_IN : ""));
    copied = end;
  }
  return { tidied: pieces.join("") + text.slice(copied), comments };
}

function quoteError({ code }: Papa.ParseError, line: number): FormatError {
  const reason =
    code === "MissingQuotes" ? "a quote is opened and never closed" : "a quoted cell goes on after its quote";
  return new FormatError("malformed", reason, [{ line }], 'write a quote inside a quoted cell as ""');
}
