import { writeFileSync } from "node:fs";
import { cpus, totalmem } from "node:os";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { printSpeedTables } from "./speed/tables";
import { plotErrors } from "./terms/plot";
import { printTermsTable } from "./terms/table";

const USAGE = `npm run bench -- [speed] [terms] [--data FOLDER] [--only PATTERN] [--plot FILE]

  speed, terms    which tables to print; both by default
  --data FOLDER   outside data, in graphs/, matrices/ and qoblib/; rows that need it are skipped without it
  --only PATTERN  only the rows whose name matches this regular expression
  --plot FILE     also draw error against terms, as SVG`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { data: { type: "string" }, only: { type: "string" }, plot: { type: "string" }, help: { type: "boolean" } },
});
if (values.help || positionals.some((name) => name !== "speed" && name !== "terms")) {
  console.log(USAGE);
  process.exit(values.help ? 0 : 2);
}

const [data, plot] = [values.data, values.plot].map((path) => path && resolve(process.env.INIT_CWD ?? ".", path));
const only = new RegExp(values.only ?? "");
const wants = (table: string): boolean => positionals.length === 0 || positionals.includes(table);
console.log(`${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`);
if (wants("speed")) await printSpeedTables(data, only);
if (wants("terms")) await printTermsTable(data, only);
if (plot) writeFileSync(plot, await plotErrors(data));
