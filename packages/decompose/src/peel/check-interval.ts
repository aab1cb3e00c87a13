/** A check costs about as much as this many matchings, so about this many steps are worth a risk. */
const USUAL_WINDOW = 4;
const WINDOW_GROWTH = 3;
/** How often a strategy may choose again at one point before its matching is taken as far as it goes. */
const MOST_RETRIES = 100;

/** Decides how many steps are taken between two checks: more while checks pass, and one where they keep failing. */
export class CheckInterval {
  window: number;
  private retries: number = 0;
  /** The most unchecked steps that a retreat has left standing since the last check that passed. */
  private furthest: number = 0;

  constructor(private readonly checksLate: boolean) {
    this.window = checksLate ? USUAL_WINDOW : 1;
  }

  get isPatient(): boolean {
    return this.retries < MOST_RETRIES;
  }

  passed(): void {
    // Where one step took several tries the next will too, and any steps after it would be wasted.
    this.restart(this.retries > 1 ? 1 : this.window * WINDOW_GROWTH);
  }

  tookGamma(): void {
    this.restart(1);
  }

  retreatedTo(stepCount: number): void {
    const gained = stepCount > this.furthest;
    this.furthest = Math.max(this.furthest, stepCount);
    this.retries = gained ? 1 : this.retries + 1;
    this.window = gained && this.checksLate ? USUAL_WINDOW : 1;
  }

  private restart(window: number): void {
    this.window = this.checksLate ? window : 1;
    this.retries = 0;
    this.furthest = 0;
  }
}
