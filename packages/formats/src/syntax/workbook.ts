/** Zip archives: `.xlsx` workbooks, and one packed file. The libraries are loaded only when one comes. */
import { quote } from "@bvn/internal/text";
import { checkSize } from "../bytes/unpack";
import { RowsTable, type Table } from "../cells/table";
import { FormatError, overLimit } from "../error";
import type { ReadOptions } from "../input";
import { LIMITS } from "../limits";
import { countOf, joinWords } from "../words";

/** Small enough that one slice cannot unpack to more than about 16 MB. */
const SLICE_BYTES = 16_384;

export function isZip(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, 4)) === "PK\x03\x04";
}

/** A workbook's sheet, in which a row's number stands for its line; or the bytes of an archive's only file. */
export async function readZip(
  bytes: Uint8Array,
  sheet: ReadOptions["sheet"],
  { omissions }: { omissions: string[] },
): Promise<Table | Uint8Array> {
  const { unzipSync } = await import("fflate");
  const names = await measure(bytes);
  if (names.includes("xl/workbook.xml")) return readSheet(bytes, sheet, omissions);
  if (names.length === 1) return damagedIfThrown(() => unzipSync(bytes)[names[0]]);
  if (names.length === 0) throw damaged();
  const [name, remedy] = names.includes("content.xml")
    ? ["an OpenDocument spreadsheet", "save it as .xlsx or CSV"]
    : names.every((each) => each.endsWith(".npy"))
      ? ["a NumPy archive of several arrays", "save one of them with numpy.save"]
      : [`a zip archive of ${countOf(names.length, "file")}`, "unpack the one to read"];
  throw new FormatError("unsupported", `the file is ${name}`, [], remedy);
}

function damaged(): FormatError {
  return new FormatError(
    "truncated",
    "the file is a cut or damaged zip archive or spreadsheet",
    [],
    "open it, and save the sheet as CSV",
  );
}

async function damagedIfThrown<Result>(work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof FormatError ? error : damaged();
  }
}

/** An archive can lie about its sizes, so a first pass unpacks it, keeps nothing, and returns the names of its files. */
async function measure(bytes: Uint8Array): Promise<string[]> {
  const { Unzip, UnzipInflate, unzipSync } = await import("fflate");
  const names: string[] = [];
  let [size, cells] = [0, 0];
  const archive = new Unzip((file) => {
    if (!/\/$|^__MACOSX\//.test(file.name)) names.push(file.name);
    const extent = file.name.startsWith("xl/worksheets/") ? new Extent() : undefined;
    file.ondata = (error, chunk, isLast): void => {
      if (error) throw error;
      size += chunk.length;
      checkSize(size, LIMITS.inputBytes, "unpacks to");
      const spanned = extent?.add(chunk) ?? 0;
      if (cells + spanned > LIMITS.cells) throw overLimit(LIMITS.cells, "cell");
      if (isLast) cells += spanned;
    };
    file.start();
  });
  archive.register(UnzipInflate);
  await damagedIfThrown(() => {
    for (let at = 0; at < bytes.length; at += SLICE_BYTES)
      archive.push(bytes.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= bytes.length);
    let declared = 0;
    const filter = ({ originalSize }: { originalSize: number }): boolean => {
      declared += originalSize;
      checkSize(declared, LIMITS.inputBytes, "unpacks to");
      return false;
    };
    unzipSync(bytes, { filter });
  });
  return names;
}

/** The rectangle that a sheet's cells span. One cell in a far corner would make the parser fill it all. */
class Extent {
  private rows: number = 0;
  private columns: number = 0;
  private tail: string = "";

  add(chunk: Uint8Array): number {
    const text = this.tail + new TextDecoder().decode(chunk);
    this.tail = text.slice(-40);
    for (const [, letters, row] of text.matchAll(/\sr=["']([A-Z]*)(\d+)["']/g)) {
      this.rows = Math.max(this.rows, Number(row));
      this.columns = Math.max(
        this.columns,
        1,
        [...letters].reduce((column, letter) => 26 * column + letter.charCodeAt(0) - 64, 0),
      );
    }
    return this.rows * this.columns;
  }
}

async function readSheet(bytes: Uint8Array, wanted: ReadOptions["sheet"], omissions: string[]): Promise<Table> {
  const { default: readWorkbook } = await import("read-excel-file/universal");
  const sheets = await damagedIfThrown(() => readWorkbook(new Uint8Array(bytes).buffer));
  const isFilled = (row: readonly unknown[]): boolean => row.some((cell) => cell !== null && cell !== "");
  const filled = sheets.filter(({ data }) => data.some(isFilled));
  const chosen =
    wanted === undefined
      ? filled[0]
      : (sheets.find(({ sheet }) => sheet === String(wanted)) ?? sheets[Number(wanted) - 1]);
  const listed = (some: typeof sheets): string =>
    joinWords(
      some.slice(0, 10).map(({ sheet }) => quote(sheet)),
      "and",
    );
  if (!chosen && wanted !== undefined)
    throw new FormatError("malformed", `the workbook has no sheet ${quote(wanted)}, only ${listed(sheets)}`);
  if (!filled.includes(chosen)) throw new FormatError("empty", "the sheet is empty");
  const others = filled.filter((sheet) => sheet !== chosen);
  if (others.length > 0)
    omissions.push(`the sheet is ${quote(chosen.sheet)}, and not ${listed(others)} (--sheet chooses)`);
  const lines = chosen.data.flatMap((row, at) => (isFilled(row) ? [at + 1] : []));
  const margin = chosen.data.reduce<number>(
    (least, row) =>
      isFilled(row)
        ? Math.min(
            least,
            row.findIndex((cell) => cell !== null),
          )
        : least,
    LIMITS.columns,
  );
  const rows = lines.map((line) => chosen.data[line - 1].slice(margin));
  const table = new RowsTable<unknown>(
    rows,
    lines,
    cellText,
    rows.flat().some(isNumberAsText) ? {} : { decimal: "point" },
  );
  table.blankLines.push(...chosen.data.flatMap((row, at) => (isFilled(row) || at > 1_000 ? [] : [at + 1])));
  return table;
}

/** Such a cell may have either decimal mark. */
function isNumberAsText(cell: unknown): boolean {
  return typeof cell === "string" && /^\s*-?\d+,\d+\s*$/.test(cell);
}

function cellText(cell: unknown): string {
  return cell instanceof Date ? cell.toISOString().replace("T00:00:00.000Z", "") : String(cell ?? "").trim();
}
