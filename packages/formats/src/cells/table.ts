import type { Place } from "../error";

/** Titles and headers are looked for in this many rows, and this many comments are kept. */
export const TOP_ROWS = 50;

/** Evidence is gathered from this many rows. */
export const SAMPLED_ROWS = 1_000;

/** A comment line, split as if it were a row. */
export interface Comment {
  readonly line: number;
  readonly cells: string[];
}

/** Rows of cells, whatever the file that they came from, with what its syntax says of them. No row is blank. */
export abstract class Table {
  /** The line that each row starts on. */
  abstract readonly lines: readonly number[];
  /** What stood between the cells of a text. A space stands for any run of spaces and tabs. */
  readonly separator?: string;
  /** Whether the first row is a header, if the syntax says. */
  hasHeader?: boolean;
  /** The decimal mark, if the syntax fixes it. */
  decimal?: "point";
  /** The lines that hold nothing but separators. */
  readonly blankLines: number[] = [];
  /** The last comment above the first row, which may be a header. */
  topComment?: Comment;
  /** The first few comments with no space after their mark, which may be rows whose first label starts with it. */
  readonly tightComments: Comment[] = [];

  get rowCount(): number {
    return this.lines.length;
  }

  /** The number of cells in a row, empty ones included. */
  abstract width(row: number): number;

  /** Empty past the end of the row. */
  abstract cell(row: number, column: number): string;

  /** The width of a row without the empty cells at its end. */
  filledWidth(row: number): number {
    let width = this.width(row);
    while (width > 0 && this.cell(row, width - 1) === "") width--;
    return width;
  }

  /** A row's cells, without the empty ones at its end. */
  row(row: number): string[] {
    return Array.from({ length: this.filledWidth(row) }, (_, column) => this.cell(row, column));
  }

  /** A column's cells, in at most `count` rows from `firstRow` on. */
  column(column: number, firstRow: number, count: number = SAMPLED_ROWS): string[] {
    return Array.from({ length: Math.min(count, this.rowCount - firstRow) }, (_, at) =>
      this.cell(firstRow + at, column),
    );
  }

  place(row: number): Place {
    return { line: this.lines[row] };
  }
}

/** A table over values that are in memory already. They turn into text only when they are looked at. */
export class RowsTable<Value> extends Table {
  constructor(
    private readonly rows: readonly ArrayLike<Value>[],
    readonly lines: readonly number[],
    private readonly toText: (value: Value) => string,
    facts: Pick<Table, "hasHeader" | "decimal"> = {},
  ) {
    super();
    Object.assign(this, facts);
  }

  width(row: number): number {
    return this.rows[row]?.length ?? 0;
  }

  cell(row: number, column: number): string {
    return column < this.width(row) ? this.toText(this.rows[row][column]) : "";
  }
}

/** The commonest value of `measure` over the rows from `firstRow` on. A tie goes to the value that gets there first. */
export function commonest(table: Table, firstRow: number, measure: (row: number) => number): number {
  const counts = new Map<number, number>();
  let best = 0;
  for (let row = firstRow; row < Math.min(table.rowCount, firstRow + SAMPLED_ROWS); row++) {
    const value = measure(row);
    const count = (counts.get(value) ?? 0) + 1;
    if (count > (counts.get(best) ?? 0)) best = value;
    counts.set(value, count);
  }
  return best;
}

/** Says that the first rows of a table were passed over. */
export function titleOmissions(table: Table, titleRows: number): string[] {
  if (titleRows <= 0) return [];
  const lines = titleRows === 1 ? `line ${table.lines[0]}` : `lines ${table.lines[0]} to ${table.lines[titleRows - 1]}`;
  return [`${lines}: skipped as a title`];
}

/** The whole numbers from `first` up to, not including, `end`. */
export function range(first: number, end: number): number[] {
  return Array.from({ length: Math.max(0, end - first) }, (_, at) => first + at);
}
