import { quote } from "@bvn/internal/text";
import { FormatError } from "./error";
import type { TableFile } from "./reading";
import { openTable } from "./syntax/syntax";
import { countOf } from "./words";

/** Reads the group of each row, or of each column, of `table` from a file whose first two columns are names and groups. */
export async function readGroups(
  source: Uint8Array | string,
  table: TableFile,
  axis: "row" | "column",
): Promise<{ groups: string[]; summary: string }> {
  const cells = await openTable(source);
  const given = axis === "row" ? table.rowNames : table.columnNames;
  const names = given ?? Array.from({ length: axis === "row" ? table.rows : table.columns }, (_, at) => String(at + 1));
  const wanted = new Set(names);
  const countIn = (column: number): number =>
    cells.column(column, 0).filter((cell) => wanted.has(cell.normalize("NFC"))).length;
  // pandas and R put the numbers of the rows first.
  const nameColumn = cells.filledWidth(cells.rowCount - 1) > 2 && countIn(1) > countIn(0) ? 1 : 0;
  const rowOf = new Map<string, number>();
  const groupIn = (row: number): string => cells.cell(row, nameColumn + 1).normalize("NFC");
  for (let row = 0; row < cells.rowCount; row++) {
    const name = cells.cell(row, nameColumn).normalize("NFC");
    const first = rowOf.get(name) ?? row;
    if (groupIn(first) !== groupIn(row)) {
      throw new FormatError("malformed", `${quote(name)} is in two groups`, [cells.place(first), cells.place(row)]);
    }
    if (wanted.has(name)) rowOf.set(name, first);
  }
  const groups = names.map((name) => {
    const group = groupIn(rowOf.get(name) ?? cells.rowCount);
    if (group === "")
      throw new FormatError(
        "malformed",
        `the ${axis} ${quote(name)} has no group`,
        [],
        "give it a line of its name and its group",
      );
    return group;
  });
  const unused = cells.rowCount - rowOf.size;
  const leftOut = unused > 0 ? `; ${countOf(unused, "line")} that names no ${axis}, such as a header: left out` : "";
  return {
    groups,
    summary: `read as ${countOf(new Set(groups).size, "group")} of ${axis}s, from column ${nameColumn + 2}${leftOut}`,
  };
}
