export { formatAmount } from "./decimal";
export { formatLabel, type OutputFormat, pairsOf } from "./pairs";
export { readResult } from "./read-result";
export type { Result } from "./types";
export { type WriteOptions, writeRefusal, writeResult } from "./write";
export { summarise } from "./write-table";
