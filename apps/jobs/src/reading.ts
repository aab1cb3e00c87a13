/** What every job has in common: the way from a file's contents to a reading. */
import { type Job, type MatrixFile, type ReadForOptions, type Reading, readFor, type TableFile } from "@bvn/formats";

/** How a file is to be read, as the command's flags and the page's controls say it. */
export type ReadSettings = Omit<ReadForOptions, "name" | "objection">;

/** A file's contents, and its name if it has one. */
export interface Source {
  readonly content: Uint8Array | string;
  readonly name?: string;
}

const SETTINGS = [
  "as",
  "columns",
  "layout",
  "header",
  "rowNames",
  "sheet",
  "decimal",
  "partial",
  "directed",
  "duplicates",
  "keepZeros",
  "rowGroups",
  "columnGroups",
] as const satisfies readonly (keyof ReadSettings)[];

/** Reads a file for a job. `settings` may hold those of the job too, which are not the reader's concern. */
export function read(
  job: Job,
  { content, name }: Source,
  settings: ReadSettings,
  objection?: ReadForOptions["objection"],
): Promise<Reading> {
  const options: ReadSettings = Object.fromEntries(SETTINGS.map((setting) => [setting, settings[setting]]));
  return readFor(job, content, { ...options, name, objection });
}

/** A square matrix is a table too. */
export function tableOf(input: MatrixFile | TableFile): TableFile {
  return input.kind === "table" ? input : { ...input, kind: "table", rows: input.order, columns: input.order };
}
