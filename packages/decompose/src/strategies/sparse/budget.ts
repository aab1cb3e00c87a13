import type { Context } from "../../model/context";

/** What a call costs beside the edges that it handles. */
const CALL_OVERHEAD = 40;
const LEAST_OVERDRAFT = 5e6;

/** The work that the search may do, counted in edges handled. The clock and the signal can only cut it short. */
export class Budget {
  private spent: number = 0;
  private limit: number;
  private readonly deadline: number;

  constructor(
    private readonly total: number,
    private readonly context: Context,
  ) {
    this.limit = total;
    this.deadline = context.startedAt + 1000 * (context.options.timeLimit ?? Number.POSITIVE_INFINITY);
  }

  get left(): number {
    return this.limit - this.spent;
  }

  /** Whether even work that is nearly done must be given up. It may run over by half the total. */
  get isOverdrawn(): boolean {
    return this.left < -Math.max(this.total / 2, LEAST_OVERDRAFT) || this.isInterrupted;
  }

  get isInterrupted(): boolean {
    return this.context.options.signal?.aborted === true || Date.now() >= this.deadline;
  }

  /** Whether the search must stop. Every loop asks, so this is also where the caller hears of progress. */
  isOver(): boolean {
    if (this.left <= 0 || this.isInterrupted) return true;
    this.context.fraction = this.spent / this.total;
    this.context.reportProgress();
    return false;
  }

  charge(edgeCount: number): void {
    this.spent += edgeCount + CALL_OVERHEAD;
  }

  /** Runs a task on a share of what is left. What it does not use remains. */
  withShare<Result>(share: number, task: () => Result): Result {
    const { limit } = this;
    this.limit = this.spent + share * this.left;
    const result = task();
    this.limit = limit;
    return result;
  }
}
