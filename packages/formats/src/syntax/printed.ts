/** Tables as text: delimited, or as programs print them for people, with rules, padding, wrapping and cuts. */
import { isNumber } from "../cells/numbers";
import { RowsTable, range, type Table } from "../cells/table";
import { FormatError } from "../error";
import { countOf } from "../words";
import { detectSeparator } from "./separator";
import type { Separator } from "./split";
import { TextTable } from "./text-table";

/** Nobody pastes a longer print, and a longer file need not be searched for the signs of one. */
const LONGEST_PRINT = 4_000_000;

const RULE = /^(?=.*(?:--|==|[─═━]|\|\s*:?-:?\s*\|\s*:?-))[ \t|+:=\-\u2500-\u257f]+$/;
const BAR = /[|│┃║┆]/g;
const ELLIPSIS = /^[ \t|,;]*(?:(?:\.{2,3}|[…⋮⋱:])[ \t|,;]*)+$|\d[ \t|]+(?:\.{3}|[…⋯])[ \t|]+[-\w]/m;
const OMISSION = /^[ \t]*(?:\[ reached .*omitted|# [….ℹi]+ (?:with )?[\d,]+ more (?:rows|variables))/m;
/** The size that pandas adds below a frame, and the types that a tibble has below its header. */
const FURNITURE = /^(?:\[\d+ rows x \d+ columns\]|(?:[ \t]*<(?:chr|dbl|int|fct|lgl)>)+[ \t]*)$/gm;

export function cutShort(line: number): FormatError {
  const remedy = "save the whole of it, with numpy.savetxt, DataFrame.to_csv or write.csv";
  return new FormatError("truncated", 'this is a print that was cut short with "..." or the like', [{ line }], remedy);
}

export function rejectCutShort(text: string): void {
  const cut =
    text.length <= LONGEST_PRINT &&
    (ELLIPSIS.exec(text.replace(/^[ \t]*[#%].*/gm, "")) ? ELLIPSIS : OMISSION).exec(text);
  if (cut) throw cutShort(text.slice(0, cut.index + 1).split("\n").length);
}

export function readPrinted(source: string, extension: string, { omissions }: { omissions: string[] }): Table {
  // Excel lets a first line declare the separator.
  const declared = /^"?sep=([\t;|,])"?[\t;|, ]*(?=\n)/i.exec(source);
  if (declared) return new TextTable(source.slice(declared[0].length), declared[1] as Separator);
  if (source.length > LONGEST_PRINT) return new TextTable(source, detectSeparator(source, extension));
  const lines = source.replace(FURNITURE, "").split("\n");
  const firstRule = lines.findIndex(
    (line, at) => RULE.test(line) && lines[at - 1]?.trim() && !RULE.test(lines[at - 1]),
  );
  const isBoxed = firstRule > 0 && lines[firstRule - 1].search(BAR) >= 0 && /[|+\u2500-\u257f]/.test(lines[firstRule]);
  if (isBoxed) return readBoxed(lines, firstRule, omissions);
  const isRuled = firstRule > 0 && !/[|\t]/.test(lines[firstRule]);
  const plain = isRuled ? lines.map((line) => (RULE.test(line) ? "" : line)) : lines;
  const text = plain.join("\n");
  const table = new TextTable(text, detectSeparator(text, extension));
  return table.separator === " " ? (unwrapped(table) ?? byColumns(table, plain) ?? table) : table;
}

/** A Markdown table, or one in a box. What stands round it is prose. */
function readBoxed(lines: readonly string[], firstRule: number, omissions: string[]): Table {
  const numbers = range(firstRule, lines.length + 1).filter((line) => lines[line - 1].search(BAR) >= 0);
  const [header, ...body] = numbers.filter(
    (line) => line === firstRule || !isRule(lines[line - 1], line === firstRule + 1),
  );
  const hasOuterBars = lines[header - 1].trim().search(BAR) === 0;
  const rows = [header, ...body].map((line) => {
    const cells = lines[line - 1].trim().split(/(?<!\\)[|│┃║┆]/);
    return (hasOuterBars ? cells.slice(1, cells.at(-1) === "" ? -1 : undefined) : cells).map(plainCell);
  });
  const prose = lines.filter(
    (line, at) => /\w/.test(line) && (at < firstRule - 1 || line.search(BAR) < 0) && !line.startsWith("```"),
  ).length;
  if (prose > 0) omissions.push(`${countOf(prose, "line")} outside the table: left out`);
  // Markdown demands a header, so a table with none has an empty one.
  if (!rows[0].some(Boolean)) return new RowsTable(rows.slice(1), body, String, { hasHeader: false });
  return new RowsTable(rows, [header, ...body], String, { hasHeader: true });
}

function isRule(line: string, isBelowHeader: boolean): boolean {
  return RULE.test(line) && (isBelowHeader || /--|==|[─═━]/.test(line));
}

function plainCell(cell: string): string {
  return cell
    .trim()
    .replaceAll("\\|", "|")
    .replace(/^(\*\*|`)(.+)\1$/, "$2");
}

/** R and pandas print a wide table in blocks, each with its own header and all the names of the rows. */
function unwrapped(table: Table): Table | undefined {
  const wordsOf = (row: number): string[] => table.row(row).filter((word) => word !== "\\");
  const isHeader = (row: number): boolean => wordsOf(row).length === wordsOf(row + 1).length - 1;
  if (table.rowCount < 4 || !isHeader(0)) return undefined;
  const height = range(2, table.rowCount - 1).find(isHeader);
  if (height === undefined || table.rowCount % height !== 0) return undefined;
  const starts = range(0, table.rowCount / height).map((block) => block * height);
  if (!range(1, height).every((row) => starts.every((start) => table.cell(start + row, 0) === table.cell(row, 0))))
    return undefined;
  const rows = range(0, height).map((row) => [
    row > 0 ? table.cell(row, 0) : "",
    ...starts.flatMap((start) => wordsOf(start + row).slice(row > 0 ? 1 : 0)),
  ]);
  return new RowsTable(rows, table.lines.slice(0, height), String, { hasHeader: true });
}

/** In a print whose lines are padded to one length, a label may hold spaces and a cell may be empty. */
function byColumns(table: Table, lines: readonly string[]): Table | undefined {
  const printed = table.lines.map((line) => lines[line - 1]);
  const isRagged = range(2, table.rowCount).some((row) => table.width(row) !== table.width(1));
  const isWordy = table.rowCount > 1 && table.width(1) > table.width(0) + 1;
  if (!(isRagged || isWordy) || printed.some((line) => line.length !== printed[0].length || /["\t]/.test(line)))
    return undefined;
  const isGutter = (at: number): boolean => printed.every((line) => line[at] === " ");
  const gutters = range(0, printed[0].length).filter(isGutter);
  const headerEnds = range(1, printed[0].length + 1).filter(
    (at) => printed[0][at - 1] !== " " && (gutters.includes(at) || at === printed[0].length),
  );
  // The names of the rows have no heading, and end at the last gutter before the widest cell of the first column.
  const firstHeading = printed[0].search(/\S/);
  const nameEnds = gutters.filter((at) => at < firstHeading && at > 0 && !isGutter(at - 1));
  const isIndexed = printed.slice(1).every((line) => isNumber(line.slice(0, nameEnds[0]).trim()));
  const ends = [...(isIndexed ? nameEnds.slice(0, 1) : nameEnds.slice(-1)), ...headerEnds];
  if (ends.length < 3) return undefined;
  const rows = printed.map((line) =>
    ends.map((end, at) => line.slice(ends[at - 1] ?? 0, at === ends.length - 1 ? undefined : end).trim()),
  );
  const hasRunTogether = rows.some((row) =>
    row.some((cell) => /^\S+ +\S+$/.test(cell) && cell.split(/ +/).every(isNumber)),
  );
  if (hasRunTogether) return undefined;
  const kept = range(0, rows.length).filter((row) => row !== 1 || rows[1].slice(1).some(Boolean));
  return new RowsTable(
    kept.map((row) => rows[row]),
    kept.map((row) => table.lines[row]),
    String,
    { hasHeader: true },
  );
}
