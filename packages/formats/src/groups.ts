import { quote } from "@bvn/internal/text";
import { decodeText } from "./bytes/decode";
import { unpack } from "./bytes/unpack";
import { FormatError } from "./error";
import { LIMITS } from "./limits";
import type { TableFile } from "./reading";
import { Table } from "./table/table";
import { countOf } from "./words";

/** Reads the group of each row, or of each column, of `table` from a file of names and groups. */
export async function readGroups(
  source: Uint8Array | string,
  table: TableFile,
  axis: "row" | "column",
): Promise<{ groups: string[]; summary: string }> {
  const text = typeof source === "string" ? source : decodeText(await unpack(source, LIMITS.inputBytes), []);
  const cells = new Table(text.replace(/\r\n?/g, "\n"), "");
  const groupOf = new Map(cells.lines.map((_, row) => [cells.cell(row, 0), cells.cell(row, 1)]));
  const names = axis === "row" ? table.rowNames : table.columnNames;
  const groups = Array.from({ length: axis === "row" ? table.rows : table.columns }, (_, index) => {
    const name = names?.[index] ?? String(index + 1);
    const group = groupOf.get(name);
    if (!group) throw new FormatError("malformed", `the ${axis} ${quote(name)} has no group`);
    return group;
  });
  return { groups, summary: `read ${countOf(new Set(groups).size, "group")} of ${axis}s` };
}
