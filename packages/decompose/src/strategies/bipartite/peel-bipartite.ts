import { Rational } from "@bvn/rational";
import type { Context } from "../../model/context";
import type { Problem, Step } from "../../model/problem";
import * as onBigints from "./bottleneck-search.bigint";
import * as onDoubles from "./bottleneck-search.kernel";

/** Birkhoff's loop. With no odd cut to heed, every step is final at once, and the widest is a bottleneck matching. */
export function* peelBipartite(problem: Problem, context: Context): Generator<Step, void> {
  const { maxTerms = Number.POSITIVE_INFINITY } = context.options;
  const { counters } = context;
  const search = new (Array.isArray(problem.weights) ? onBigints : onDoubles).BottleneckSearch(problem);
  const stopAt = problem.stopAt.floor();
  for (let left = problem.degree, termCount = 0; left > stopAt && termCount < maxTerms; ) {
    context.throwIfAborted();
    context.reportProgress();
    counters.matchingCalls++;
    // Only rounded weights can run out of matchings.
    const found = search.next(left);
    if (!found) return;
    left -= found.step;
    counters.terms = ++termCount;
    context.fraction = 1 - Number((left << 32n) / problem.degree) / 2 ** 32;
    yield { matching: found.matching, coefficient: Rational.from(found.step) };
  }
}
