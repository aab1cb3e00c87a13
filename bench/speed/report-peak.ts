// Loaded before the command, to print its peak memory as the last line of its standard error.
import { isMainThread } from "node:worker_threads";
import { peakBytes } from "./peak";

if (isMainThread) process.on("exit", () => process.stderr.write(`\n${peakBytes()}`));
