import { type AmountArray, ZERO } from "@bvn/internal/double";
import type { Remainder } from "../model/strategy";
import { edgesAtLeast, heaviestAtMost, lightest, ThresholdSearch } from "./threshold.kernel";

/** Chooses the matching whose lightest edge is heaviest. */
export function bottleneckChooser(remainder: Remainder<AmountArray>): () => Int32Array | null {
  const { weights } = remainder;
  const buffer = new Int32Array(weights.length);
  const search = new ThresholdSearch(ZERO, {
    levelAtMost: (bound) => heaviestAtMost(remainder.support, weights, bound),
    ask(threshold) {
      const matching = remainder.perfectMatching(edgesAtLeast(remainder.support, weights, threshold, buffer));
      return matching && { matching, width: lightest(matching, remainder) };
    },
  });
  return () => search.best(remainder.degree, remainder.degree)?.matching ?? null;
}
