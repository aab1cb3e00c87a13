/** NumPy's `.npy` files. The library that parses them is loaded only when one comes. */
import { quote } from "@bvn/internal/text";
import { RowsTable, range, type Table } from "../cells/table";
import { FormatError, overLimit } from "../error";
import { LIMITS } from "../limits";

const SIGNATURE = "\x93NUMPY";

export function isNumpy(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, SIGNATURE.length)) === SIGNATURE;
}

/** A row's number stands for its line. */
export async function readNumpy(bytes: Uint8Array): Promise<Table> {
  const type = /'descr': *(\[|'[^']*')/.exec(String.fromCharCode(...bytes.subarray(0, 256)))?.[1].replaceAll("'", "");
  if (type !== undefined && !/^[<|][biuf][1248]$/.test(type)) {
    const reason = `the NumPy array has the type ${quote(type)}, and only real numbers in little-endian order are read`;
    throw new FormatError("unsupported", reason, [], "save it with numpy.save(FILE, array.astype(float))");
  }
  const { parse } = await import("npyjs");
  const damaged = new FormatError("truncated", "the NumPy file is cut short or damaged", [], "save it again");
  let array: ReturnType<typeof parse>;
  try {
    array = parse(new Uint8Array(bytes).buffer);
  } catch {
    throw damaged;
  }
  const { shape, fortranOrder, dtype } = array;
  if (shape.length !== 2) {
    throw new FormatError(
      "unsupported",
      `the NumPy array has the shape (${shape.join(", ")}), and a table has two dimensions`,
    );
  }
  const [rows, columns] = shape;
  if (rows * columns > LIMITS.cells) throw overLimit(LIMITS.cells, "cell");
  // The library types the array as a bare view, and gives a list of the type that was checked above.
  const data = array.data as unknown as ArrayLike<number | bigint | boolean>;
  if (data.length !== rows * columns) throw damaged;
  if (data.length === 0) throw new FormatError("empty", "the NumPy array has no cells");
  const cells = range(0, rows).map((row) =>
    range(0, columns).map((column) => data[fortranOrder ? column * rows + row : row * columns + column]),
  );
  const toText = (value: number | bigint | boolean): string =>
    typeof value === "number" && dtype === "f4"
      ? shortestSingle(value)
      : String(typeof value === "boolean" ? Number(value) : value);
  return new RowsTable(cells, range(1, rows + 1), toText, { hasHeader: false, decimal: "point" });
}

/** The shortest decimal that stands for a single-precision float, as NumPy prints it. */
function shortestSingle(value: number): string {
  for (let digits = 6; digits <= 9; digits++) {
    const decimal = Number(value.toPrecision(digits));
    if (Math.fround(decimal) === value) return String(decimal);
  }
  return String(value);
}
