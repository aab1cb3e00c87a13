/** The Matrix Market exchange format of Boisvert, Pozo and Remington (NIST, 1996). */
import { quote } from "@bvn/internal/text";
import { FormatError, NotSquareError } from "../error";
import type { Grid, Question } from "../layout/layout";
import { LIMITS } from "../limits";
import { countOf, joinWords } from "../words";
import { listedGrid, type Stored } from "./listed-grid";
import { forEachLine } from "./split";

interface Banner {
  readonly isArray: boolean;
  readonly isPattern: boolean;
  readonly isSymmetric: boolean;
}

interface Size {
  readonly rows: number;
  readonly columns: number;
  readonly count: number;
  readonly line: number;
}

const BANNER = /^%+ ?MatrixMarket\b/i;
const EXAMPLE_BANNER = "%%MatrixMarket matrix coordinate real general";

/** Whether text has a Matrix Market banner before anything but comments. */
export function isMatrixMarket(text: string): boolean {
  const lines = text.slice(0, 4_096).split("\n");
  const first = lines.map((line) => line.trim()).find((line) => BANNER.test(line) || !/^(?:[%#]|```|$)/.test(line));
  return first !== undefined && BANNER.test(first);
}

/** The error for a `.mtx` file that does not say what it holds. */
export function missingBanner(): FormatError {
  const remedy = `start it with a line such as "${EXAMPLE_BANNER}"`;
  return new FormatError("malformed", "the Matrix Market banner is missing", [{ line: 1 }], remedy);
}

/** Reads a real, integer or pattern matrix, general or symmetric, in coordinate or array form. */
export function readMatrixMarket(text: string, { decimal, job }: Question): Grid {
  const stored: Stored = { rows: [], columns: [], values: [], lines: [] };
  const header: { banner?: Banner; size?: Size } = {};
  let lastLine = 1;
  forEachLine(text, (content, line) => {
    lastLine = line;
    if (!header.banner && BANNER.test(content)) header.banner = readBanner(content, line);
    if (!header.banner || /^(?:[%#]|```)/.test(content)) return;
    const words = content.split(/\s+/, 8);
    const comment = words.findIndex((word) => word[0] === "%" || word[0] === "#");
    if (comment > 0) words.length = comment;
    // A file that stops in the middle of its last line is reported as ending early.
    const isCutOff =
      words.length < widthOf(header.banner) && text.endsWith(content) && line === text.split("\n").length;
    if (!header.size) header.size = readSize(words, line, header.banner);
    else if (!isCutOff || stored.values.length === header.size.count) {
      storeEntry(stored, words, line, header.banner, header.size);
    }
  });
  const { banner, size } = header;
  if (!banner || !size) throw new FormatError("truncated", "the file ends before its size line", [{ line: lastLine }]);
  if (stored.values.length < size.count) throw endsEarly(stored, size, lastLine);
  if (job === "input" && size.rows !== size.columns) throw new NotSquareError(size.rows, size.columns, size);
  return listedGrid(stored, { ...size, isSymmetric: banner.isSymmetric, decimal }, "in Matrix Market");
}

function readBanner(content: string, line: number): Banner {
  const [object, format, field, symmetry = "general"] = content
    .replace(BANNER, "")
    .trim()
    .toLowerCase()
    .split(/\s+/, 4);
  const unsupported = (reason: string, remedy?: string): FormatError =>
    new FormatError("unsupported", reason, [{ line }], remedy);
  if (field === "complex") {
    const reason = "the matrix is complex, and only real entries can be sums of permutations";
    throw unsupported(reason, "save the moduli of its entries as a real matrix");
  }
  if (symmetry === "skew-symmetric") {
    const reason = "the matrix is skew-symmetric, so half its entries are negative and it is no sum of permutations";
    // A skew array leaves out the diagonal that a symmetric one stores.
    const change = format === "array" ? "save it as a general matrix" : 'change the banner to "symmetric"';
    throw unsupported(reason, `to use its absolute values, ${change} and pass --abs`);
  }
  const expect = (word: string | undefined, choices: string[]): void => {
    if (word !== undefined && choices.includes(word)) return;
    const reason = `the banner has ${word ? quote(word) : "nothing"} where ${joinWords(choices, "or")} belongs`;
    throw unsupported(reason, `a banner reads like "${EXAMPLE_BANNER}"`);
  };
  expect(object, ["matrix"]);
  expect(format, ["coordinate", "array"]);
  expect(field, ["real", "double", "integer", "unsigned-integer", ...(format === "array" ? [] : ["pattern"])]);
  expect(symmetry, ["general", "symmetric", "hermitian"]);
  return { isArray: format === "array", isPattern: field === "pattern", isSymmetric: symmetry !== "general" };
}

function readSize(words: readonly string[], line: number, { isArray, isSymmetric }: Banner): Size {
  if (words.length !== (isArray ? 2 : 3) || !words.every((word) => /^\d+$/.test(word))) {
    const expected = isArray ? "rows and columns" : "rows, columns and entries";
    throw new FormatError("malformed", `expected the numbers of ${expected}, not ${quote(words.join(" "))}`, [
      { line },
    ]);
  }
  const [rows, columns, declared] = words.map(Number);
  const checkLimit = (count: number, limit: number, noun: string): void => {
    if (count <= limit) return;
    const reason = `the header declares ${countOf(count, noun)}, over the limit of ${countOf(limit, noun)}`;
    throw new FormatError("limit", reason, [{ line }]);
  };
  checkLimit(rows, LIMITS.vertices, "row");
  checkLimit(columns, LIMITS.vertices, "column");
  if (isSymmetric && rows !== columns) throw new NotSquareError(rows, columns, { line });
  if (rows === 0 || columns === 0) throw new FormatError("empty", "the matrix has no cells", [{ line }]);
  const count = isArray ? (isSymmetric ? (rows * (rows + 1)) / 2 : rows * columns) : declared;
  checkLimit(count, LIMITS.edges, "entry");
  return { rows, columns, count, line };
}

/** The number of words in an entry. */
function widthOf({ isArray, isPattern }: Banner): number {
  if (isArray) return 1;
  return isPattern ? 2 : 3;
}

function storeEntry(stored: Stored, words: string[], line: number, banner: Banner, size: Size): void {
  const { rows, columns, values, lines } = stored;
  if (values.length === size.count) {
    const reason = `there is more than the ${countOf(size.count, "entry")} that line ${size.line} declares`;
    throw new FormatError("malformed", reason, [{ line }], "correct the count");
  }
  const width = widthOf(banner);
  if (words.length !== width) {
    const expected = ["one value", "a row and a column", "a row, a column and a value"][width - 1];
    throw new FormatError("malformed", `expected ${expected}, not ${quote(words.join(" "))}`, [{ line }]);
  }
  if (banner.isArray) {
    // An array runs down each column, and a symmetric one starts each column at the diagonal.
    const row = (rows.at(-1) ?? -1) + 1;
    const column = (columns.at(-1) ?? 0) + (row === size.rows ? 1 : 0);
    rows.push(row < size.rows ? row : banner.isSymmetric ? column : 0);
    columns.push(column);
  } else {
    rows.push(readIndex(words[0], "row", size.rows, line));
    columns.push(readIndex(words[1], "column", size.columns, line));
  }
  values.push(banner.isPattern ? "1" : words[width - 1]);
  lines.push(line);
}

function readIndex(word: string, axis: "row" | "column", order: number, line: number): number {
  const index = /^\d+$/.test(word) ? Number(word) : -1;
  if (index >= 1 && index <= order) return index - 1;
  const remedy = index === 0 ? "Matrix Market counts from 1" : undefined;
  throw new FormatError("malformed", `the ${axis} ${quote(word)} is not between 1 and ${order}`, [{ line }], remedy);
}

function endsEarly({ values }: Stored, size: Size, line: number): FormatError {
  const reason = `the file ends after ${countOf(values.length, "entry")}, and line ${size.line} declares ${size.count}`;
  return new FormatError("truncated", reason, [{ line }], "download or write it again");
}
