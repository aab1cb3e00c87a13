import { readdirSync, writeFileSync } from "node:fs";
import { cpus, totalmem } from "node:os";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { plotErrors } from "./terms/plot";

/** The default export of each file in `tables/`. */
type PrintTable = (data: string | undefined, only: RegExp) => void | Promise<void>;

const TABLES = readdirSync(new URL(".", import.meta.url)).flatMap((file) => /^table-(.*)\.js$/.exec(file)?.[1] ?? []);
const USAGE = `npm run bench -- [TABLE...] [--data FOLDER] [--only PATTERN] [--plot FILE]

  TABLE           ${TABLES.join(", ")}; all by default
  --data FOLDER   outside data, in graphs/, matrices/ and qoblib/; rows that need it are skipped without it
  --only PATTERN  only the rows whose name matches this regular expression
  --plot FILE     also draw error against terms, as SVG`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { data: { type: "string" }, only: { type: "string" }, plot: { type: "string" }, help: { type: "boolean" } },
});
if (values.help || positionals.some((name) => !TABLES.includes(name))) {
  console.log(USAGE);
  process.exit(values.help ? 0 : 2);
}

const [data, plot] = [values.data, values.plot].map((path) => path && resolve(process.env.INIT_CWD ?? ".", path));
const only = new RegExp(values.only ?? "");
console.log(`${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`);
for (const name of positionals.length > 0 ? positionals : TABLES) {
  const table: { default: PrintTable } = await import(new URL(`table-${name}.js`, import.meta.url).href);
  await table.default(data, only);
}
if (plot) writeFileSync(plot, await plotErrors(data));
