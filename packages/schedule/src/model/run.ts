import { Rational } from "@bvn/rational";
import type { Demands } from "./demands";
import { type Frame, lengthOf } from "./frame";
import type { ScheduleOptions } from "./options";

/** The steps between two looks at the clock, the signal and the listener. */
const STEPS_PER_REPORT = 200_000;

/** One call: its question, the best schedule so far, and the steps spent. A clock or a signal only cuts it short. */
export class Run {
  readonly delay: Rational;
  readonly whole: boolean;
  best: Frame | undefined;
  /** The length of `best`. */
  length: Rational = Rational.ZERO;
  spent: number = 0;
  /** The steps that the search may take. */
  budget: number = 0;
  private nextReport: number = 0;
  private interrupted: boolean = false;
  private readonly deadline: number;

  constructor(
    readonly demands: Demands,
    readonly options: ScheduleOptions,
  ) {
    this.delay = Rational.from(options.delay ?? 0);
    this.whole = options.whole ?? false;
    this.deadline = Date.now() + 1000 * (options.timeLimit ?? Number.POSITIVE_INFINITY);
  }

  /** Keeps a schedule if it is the shortest so far, or as short in fewer slots. */
  offer(frame: Frame): void {
    const length = lengthOf(frame, this.delay);
    if (this.best && (length.compare(this.length) || frame.phases.length - this.best.phases.length) >= 0) return;
    this.best = frame;
    this.length = length;
  }

  /** Whether the search must stop. */
  isOver(): boolean {
    if (this.spent >= this.nextReport) {
      this.nextReport = this.spent + STEPS_PER_REPORT;
      this.interrupted = this.isAborted() || Date.now() >= this.deadline;
    }
    return this.interrupted || this.spent >= this.budget;
  }

  /** Reports progress, and says whether the signal has come. Throws its reason if there is no schedule yet. */
  isAborted(): boolean {
    this.report(this.budget > 0 ? Math.min(this.spent / this.budget, 0.99) : 0);
    const { signal } = this.options;
    if (signal?.aborted && !this.best) throw signal.reason;
    return signal?.aborted === true;
  }

  report(fraction: number): void {
    const { best, length, options } = this;
    options.onProgress?.({
      fraction,
      slots: best?.phases.length ?? 0,
      length: best ? length.toNumber() : Number.POSITIVE_INFINITY,
    });
  }
}
