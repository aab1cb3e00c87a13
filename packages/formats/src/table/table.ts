import { FormatError, overLimit, type Place } from "../error";
import { LIMITS } from "../limits";
import { detectSeparator } from "./separator";
import { COMMENT_START, type Separator, splitLine, splitRows } from "./split";

/** Titles and headers are looked for in this many rows, and this many comments are kept. */
export const TOP_ROWS = 50;

/** A comment line, split as if it were a row. */
export interface Comment {
  readonly line: number;
  readonly cells: string[];
}

/** The rows of a text file that are neither blank nor comments, with their cells in one flat array. */
export class Table {
  readonly separator: Separator;
  /** The line that each row starts on. */
  readonly lines: number[] = [];
  /** The last comment above the first row, which may be a header. */
  topComment?: Comment;
  /** The first few comments with no space after their mark, which may be rows whose first label starts with it. */
  readonly tightComments: Comment[] = [];
  private readonly cells: string[] = [];
  private readonly firstCell: number[] = [0];

  constructor(source: string, extension: string) {
    // Excel lets a first line declare the separator.
    const declared = /^"?sep=([\t;|,])"?[\t;|, ]*(?=\n)/i.exec(source);
    const text = declared ? source.slice(declared[0].length) : source;
    this.separator = declared ? (declared[1] as Separator) : detectSeparator(text, extension);
    checkCounts(text, this.separator);
    try {
      splitRows(
        text,
        this.separator,
        (cells, line) => this.addRow(cells, line),
        (comment, line) => this.addComment(comment, line),
      );
    } catch (error) {
      // The regular expression engine runs out of stack on millions of doubled quotes in one cell.
      throw error instanceof RangeError ? new FormatError("limit", "a quoted cell is too long to read") : error;
    }
  }

  get rowCount(): number {
    return this.lines.length;
  }

  /** The number of cells in a row, empty ones included. */
  width(row: number): number {
    return this.firstCell[row + 1] - this.firstCell[row];
  }

  /** The width of a row without the empty cells at its end. */
  filledWidth(row: number): number {
    let width = this.width(row);
    while (width > 0 && this.cell(row, width - 1) === "") width--;
    return width;
  }

  /** Empty past the end of the row. */
  cell(row: number, column: number): string {
    return column < this.width(row) ? this.cells[this.firstCell[row] + column] : "";
  }

  /** A row's cells, without the empty ones at its end. */
  row(row: number): string[] {
    return this.cells.slice(this.firstCell[row], this.firstCell[row] + this.filledWidth(row));
  }

  place(row: number): Place {
    return { line: this.lines[row] };
  }

  private addRow(cells: readonly string[], line: number): void {
    if (cells.length > LIMITS.columns) throw overLimit(LIMITS.columns, "column", [{ line }]);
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

/** The commonest value of `measure` over the rows from `firstRow` on. A tie goes to the value that gets there first. */
export function commonest(table: Table, firstRow: number, measure: (row: number) => number): number {
  const counts = new Map<number, number>();
  let best = 0;
  for (let row = firstRow; row < Math.min(table.rowCount, firstRow + 20 * TOP_ROWS); row++) {
    const value = measure(row);
    const count = (counts.get(value) ?? 0) + 1;
    if (count > (counts.get(best) ?? 0)) best = value;
    counts.set(value, count);
  }
  return best;
}

/** The note for rows above a table that were passed over. */
export function titleNotes(table: Table, titleRows: number): string[] {
  if (titleRows === 0) return [];
  const lines = titleRows === 1 ? `line ${table.lines[0]}` : `lines ${table.lines[0]} to ${table.lines[titleRows - 1]}`;
  return [`${lines}: skipped as a title`];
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
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === NEWLINE) {
      if (previous !== NEWLINE && ++rows > LIMITS.edges + TOP_ROWS) throw overLimit(LIMITS.edges, "row");
    } else if (separator === " " ? code <= SPACE && previous > SPACE : code === separatorCode) {
      if (++separators + rows > LIMITS.cells) throw overLimit(LIMITS.cells, "cell");
    }
    previous = code;
  }
}

/** The rows and columns of a table that hold a square matrix. */
export interface MatrixLayout {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  readonly rowNames?: string[];
  readonly columnNames?: string[];
  readonly likely: boolean;
  readonly notes: string[];
}
