/** Matrices in brackets, as NumPy and PyTorch print them and as MATLAB and Julia take them. */
import { RowsTable, type Table } from "../cells/table";
import { FormatError, overLimit } from "../error";
import { LIMITS } from "../limits";
import { cutShort } from "./printed";

/** What may stand before the first bracket: `A =`, `np.array(`, `Out[3]:`. */
const LEAD = /^(?:\s*(?:#|%|```).*\n)*\s*(?:Out\[\d+\]:\s*)?(?:[\w.]+\s*=\s*)?(?:[\w.]+\(\s*)?(?=\[)/;
/** What may stand after the last: `, dtype=float32)`, `;`. */
const TAIL = /^\s*(?:,\s*(?:dtype|device|grad_fn|requires_grad|shape)=[^\]]*)?\)?\s*;?\s*(?:```\s*)?$/;
const TOKEN = /[[\];\n]|(?:np\.\w+\()?([^\s,;[\])]+)\)?/g;

/** Whether a text opens with brackets of numbers, and is not JSON. */
export function isLiteral(text: string): boolean {
  const opening = text.slice(0, 65_536);
  const lead = LEAD.exec(opening)?.[0];
  if (lead === undefined) return false;
  const body = opening.slice(lead.length);
  if (/["'{]/.test(body.slice(0, body.indexOf("]") + 1 || undefined)) || !/^[[\s]+(?:[-+.\d]|nan|inf|np\.)/i.test(body))
    return false;
  if (/[\w(=]/.test(lead.replace(/(?:#|%|```).*/g, ""))) return true;
  const isNested = /^\[\s*\[/.test(body);
  // A first label in brackets, as in `[1] a 2`, is followed by more on its line.
  if (!isNested) return /^\[[^\]]*(?:\]\s*;?\s*(?:```\s*)?)?$/.test(body);
  return (
    !body.includes('"') &&
    /[\d.][ \t]+[-\d.]|\]\s+\[|\d\.(?!\d)|\.\.\.|\b(?:nan|inf)\b|\d\/\d/.test(body.replace(/(?:#|\/\/).*/g, ""))
  );
}

export function readLiteral(text: string): Table {
  const start = LEAD.exec(text.slice(0, 65_536))?.[0].length ?? 0;
  const [rows, lines]: [string[][], number[]] = [[], []];
  const isNested = /^\[\s*\[/.test(text.slice(start, start + 1_000));
  let line = text.slice(0, start).split("\n").length;
  let [depth, cells, isRowOpen] = [0, 0, false];
  const tokens = new RegExp(TOKEN);
  tokens.lastIndex = start;
  do {
    const [token, value] = tokens.exec(text) ?? [];
    if (token === undefined)
      throw new FormatError("truncated", "the matrix ends before its closing bracket", [{ line }]);
    if (value === "..." || value === "…") throw cutShort(line);
    if (token === "[" && ++depth > 2)
      throw new FormatError("unsupported", "the array has more than two dimensions", [{ line }]);
    if (token === "]") depth--;
    if (token === "\n") line++;
    if (value === undefined) isRowOpen &&= token === "\n" && isNested;
    else {
      if (!isRowOpen) lines[rows.push([]) - 1] = line;
      isRowOpen = true;
      rows[rows.length - 1].push(value.replace(/(?<=\d)\.(?=e|$)/, ""));
      if (++cells > LIMITS.cells) throw overLimit(LIMITS.cells, "cell", [{ line }]);
    }
  } while (depth > 0);
  if (!TAIL.test(text.slice(tokens.lastIndex)))
    throw new FormatError("malformed", "more follows the matrix's closing bracket", [{ line }]);
  if (rows.length < 2 && !isNested) {
    const remedy = "end each row with a semicolon, or put it in brackets of its own";
    throw new FormatError("unsupported", "the file is one list of numbers in brackets", [{ line: 1 }], remedy);
  }
  return new RowsTable(rows, lines, (cell) => cell, { hasHeader: false, decimal: "point" });
}
