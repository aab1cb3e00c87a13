export { formatAmount } from "./decimal";
export { formatLabel, type OutputFormat, pairsOf } from "./pairs";
export { readAnyResult, readResult } from "./read-result";
export type { AnyResult, Result } from "./types";
export { summarise, type WriteOptions, writeRefusal, writeResult } from "./write";
