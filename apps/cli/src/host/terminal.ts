import { escapeControls } from "@bvn/internal/text";

const CLEAR_LINE = "\r\x1b[K";
/** A run that ends sooner than this shows no bar. */
const QUIET_MILLISECONDS = 500;
const FRAME_MILLISECONDS = 100;
const BAR_CELLS = 24;

/** Says one line on standard error. File names and labels may be in it, so control characters are spelt out. */
export function tell(message: string): void {
  process.stderr.write(`bvn: ${escapeControls(message)}\n`);
}

/** A line on standard error that shows how far a run has come. It draws nothing unless that is a terminal. */
export class ProgressBar {
  private readonly start: number = performance.now();
  private readonly timer?: NodeJS.Timeout;
  private progress?: { readonly fraction: number; readonly terms: number };
  private isDrawn: boolean = false;

  /** `hint` follows the bar. */
  constructor(
    isWanted: boolean,
    private readonly hint: string = "",
    private readonly noun: string = "term",
  ) {
    if (isWanted && process.stderr.isTTY && process.env.TERM !== "dumb") {
      this.timer = setInterval(() => this.draw(), FRAME_MILLISECONDS);
    }
  }

  update(progress: { readonly fraction: number; readonly terms: number }): void {
    this.progress = progress;
  }

  /** Makes room for a message. The bar comes back with the next frame. */
  clear(): void {
    if (this.isDrawn) process.stderr.write(CLEAR_LINE);
    this.isDrawn = false;
  }

  close(): void {
    clearInterval(this.timer);
    this.clear();
  }

  private draw(): void {
    const elapsed = performance.now() - this.start;
    if (elapsed < QUIET_MILLISECONDS) return;
    const line = `${Math.floor(elapsed / 1000)} s  ${this.describe()}`;
    process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
    this.isDrawn = true;
  }

  private describe(): string {
    if (!this.progress) return "working";
    const { fraction, terms } = this.progress;
    const count = `${terms} ${this.noun}${terms === 1 ? "" : "s"}`;

    const filled = Math.floor(Math.min(fraction, 1) * BAR_CELLS);
    return `[${"#".repeat(filled).padEnd(BAR_CELLS, "-")}] ${(Math.floor(1000 * fraction) / 10).toFixed(1)}%  ${count}${this.hint}`;
  }
}
