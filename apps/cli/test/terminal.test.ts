import { afterEach, expect, test, vi } from "vitest";
import { ProgressBar } from "../src/host/terminal";

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

/** What a run of this length writes to standard error. */
function framesOf(milliseconds: number, isTTY: boolean) {
  const frames: string[] = [];
  vi.useFakeTimers();
  vi.stubGlobal("process", { ...process, env: {}, stderr: { isTTY, write: (text: string) => frames.push(text) } });
  const bar = new ProgressBar(true);
  bar.update({ fraction: 0.5, terms: 7 });
  vi.advanceTimersByTime(milliseconds);
  bar.close();
  return frames;
}

test("a long run shows a bar on a terminal, and wipes it at the end", () => {
  expect(framesOf(2000, true).slice(-2)).toEqual([
    "\r\x1b[K2 s  [############------------] 50.0%  7 terms",
    "\r\x1b[K",
  ]);
});

test("a short run shows none, and nor does a pipe", () => {
  expect(framesOf(300, true)).toEqual([]);
  expect(framesOf(2000, false)).toEqual([]);
});
