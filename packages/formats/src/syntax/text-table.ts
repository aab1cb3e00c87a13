import { Table, TOP_ROWS } from "../cells/table";
import { FormatError, overLimit } from "../error";
import { LIMITS } from "../limits";
import { COMMENT_START, type Separator, splitLine, splitRows } from "./split";

/** No more lines of bare separators than this are kept. */
const MOST_BLANK_LINES = 10_000;

/** The rows of a text that are neither blank nor comments, with their cells in one flat array. */
export class TextTable extends Table {
  readonly lines: number[] = [];
  private readonly cells: string[] = [];
  private readonly firstCell: number[] = [0];

  constructor(
    text: string,
    override readonly separator: Separator,
  ) {
    super();
    checkCounts(text, separator);
    try {
      splitRows(
        text,
        separator,
        (cells, line) => this.addRow(cells, line),
        (comment, line) => this.addComment(comment, line),
      );
    } catch (error) {
      // The regular expression engine runs out of stack on millions of doubled quotes in one cell.
      throw error instanceof RangeError ? new FormatError("limit", "a quoted cell is too long to read") : error;
    }
  }

  width(row: number): number {
    return row < this.lines.length ? this.firstCell[row + 1] - this.firstCell[row] : 0;
  }

  cell(row: number, column: number): string {
    return column < this.width(row) ? this.cells[this.firstCell[row] + column] : "";
  }

  private addRow(cells: readonly string[], line: number): void {
    if (cells.length > LIMITS.columns) throw overLimit(LIMITS.columns, "column", [{ line }]);
    if (!cells.some(Boolean)) {
      if (cells.length > 1 && this.blankLines.length < MOST_BLANK_LINES) this.blankLines.push(line);
      return;
    }
    for (const cell of cells) this.cells.push(cell);
    this.firstCell.push(this.cells.length);
    this.lines.push(line);
  }

  private addComment(comment: string, line: number): void {
    const text = comment.slice(0, 1_000).replace(COMMENT_START, "");
    if (this.rowCount === 0 && line < 10_000) this.topComment = { line, cells: splitLine(text, this.separator) };
    if (/^\S/.test(text) && this.tightComments.length < TOP_ROWS) {
      this.tightComments.push({ line, cells: splitLine(text, this.separator) });
    }
  }
}

/** Counts rows and cells before any is stored. */
function checkCounts(text: string, separator: Separator): void {
  if (text.length <= 2 * LIMITS.edges) return;
  const NEWLINE = 10;
  const SPACE = 32;
  const separatorCode = separator.charCodeAt(0);
  let rows = 0;
  let separators = 0;
  let previous = NEWLINE;
  let isFilled = false;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === NEWLINE) {
      if (isFilled && ++rows > LIMITS.edges + TOP_ROWS) throw overLimit(LIMITS.edges, "row");
      isFilled = false;
    } else if (separator === " " ? code <= SPACE && previous > SPACE : code === separatorCode) {
      if (++separators + rows > LIMITS.cells) throw overLimit(LIMITS.cells, "cell");
    } else if (code > SPACE) isFilled = true;
    previous = code;
  }
}
