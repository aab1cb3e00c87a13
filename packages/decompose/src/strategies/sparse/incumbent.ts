import { Rational } from "@bvn/rational";
import type { Problem, Step } from "../../model/problem";

/** The fewest steps found so far, and the fewest that there could be. */
export class Incumbent {
  /** The steps of a finished run, if it is known one. Otherwise the first steps of a run that `maxTerms` cut short. */
  steps: Step[];
  /** How many steps an offer has to beat. */
  termCount: number;

  constructor(
    private readonly problem: Problem,
    steps: Step[],
    public lowerBound: number,
  ) {
    this.steps = steps;
    this.termCount = this.isFinished(steps) ? steps.length : steps.length + 1;
  }

  get isProven(): boolean {
    return this.termCount <= this.lowerBound;
  }

  /** Keeps the steps if they finish the run, and are fewer once equal matchings are merged. */
  offer(steps: readonly Step[]): void {
    const merged = mergeRepeats(steps);
    if (merged.length >= this.termCount || !this.isFinished(merged)) return;
    this.steps = merged.sort((a, b) => b.coefficient.compare(a.coefficient));
    this.termCount = merged.length;
  }

  private isFinished(steps: readonly Step[]): boolean {
    const left = steps.reduce((degree, step) => degree.subtract(step.coefficient), Rational.from(this.problem.degree));
    return left.compare(this.problem.stopAt) <= 0;
  }
}

function mergeRepeats(steps: readonly Step[]): Step[] {
  const merged = new Map<string, Step>();
  for (const { matching, coefficient } of steps) {
    const key = matching.join();
    merged.set(key, { matching, coefficient: merged.get(key)?.coefficient.add(coefficient) ?? coefficient });
  }
  return [...merged.values()];
}
