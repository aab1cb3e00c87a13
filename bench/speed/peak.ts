import { existsSync, readFileSync } from "node:fs";

/** This process's peak resident memory. Linux's own figure is preferred: `maxRSS` there includes the parent's. */
export function peakBytes(): number {
  const status = existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "";
  return 1024 * Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}
