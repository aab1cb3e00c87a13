/** A check costs about as much as this many matchings, so about this many steps are worth a risk. */
const USUAL_WINDOW = 4;
const WINDOW_GROWTH = 3;
/** The growth while no check has ever failed. Most graphs that pass the first have no cut that matters. */
const FIRST_GROWTH = 16;
/** The failures that it takes to judge how common they are. */
const LEAST_SAMPLE = 3;
/** How often a strategy may choose again at one point before its matching is taken as far as it goes. */
const MOST_RETRIES = 100;

/** Decides how many steps are taken between two checks: more while checks pass, and one where they keep failing. */
export class CheckInterval {
  window: number;
  private retries: number = 0;
  /** The most unchecked steps that a retreat has left standing since the last check that passed. */
  private furthest: number = 0;
  private failures: number = 0;
  private stepsPassed: number = 0;

  constructor(private readonly checksLate: boolean) {
    this.window = checksLate ? USUAL_WINDOW : 1;
  }

  get isPatient(): boolean {
    return this.retries < MOST_RETRIES;
  }

  passed(stepCount: number): void {
    this.stepsPassed += stepCount;
    // Where one step took several tries the next will too, and any steps after it would be wasted.
    this.restart(this.retries > 1 ? 1 : this.window * (this.failures > 0 ? WINDOW_GROWTH : FIRST_GROWTH));
  }

  tookGamma(): void {
    this.failures++;
    this.restart(1);
  }

  retreatedTo(stepCount: number): void {
    const gained = stepCount > this.furthest;
    this.failures++;
    this.furthest = Math.max(this.furthest, stepCount);
    this.retries = gained ? 1 : this.retries + 1;
    this.window = gained && this.takesRisks ? USUAL_WINDOW : 1;
  }

  /** Whether a step is likelier to pass than to fail, so that another may be taken on top of it. */
  private get takesRisks(): boolean {
    return this.checksLate && (this.failures < LEAST_SAMPLE || this.stepsPassed > this.failures);
  }

  private restart(window: number): void {
    this.window = this.takesRisks ? window : 1;
    this.retries = 0;
    this.furthest = 0;
  }
}
