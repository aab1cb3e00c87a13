import type { Label } from "@bvn/graph";
import { quote } from "@bvn/internal/text";

const MOST_LABELS_SHOWN = 3;

/** Thrown when a perfect matching is asked of a graph that has none. `verifyNoPerfectMatching` checks its barrier. */
export class NoPerfectMatchingError<L extends Label = Label> extends Error {
  override readonly name: string = "NoPerfectMatchingError";

  /** The cause in words, without the advice that `message` adds. */
  readonly reason: string;

  constructor(
    /** A Tutte barrier: vertices whose removal leaves more components of odd order than there are of them. */
    readonly barrier: L[],
    /** The number of those components. */
    readonly oddComponents: number,
  ) {
    const reason = `the graph has no perfect matching: ${describe(barrier, oddComponents)}`;
    super(`${reason}; see minWeightMatching and maxCardinality`);
    this.reason = reason;
  }
}

function describe(barrier: readonly Label[], oddComponents: number): string {
  const components = `${oddComponents} component${oddComponents === 1 ? "" : "s"} with an odd number of vertices`;
  if (barrier.length === 0) return `it has ${components}`;
  const shown = barrier.slice(0, MOST_LABELS_SHOWN).map(quote).join(", ");
  if (barrier.length === 1) return `removing the vertex ${shown} leaves ${components}`;
  const rest = barrier.length > MOST_LABELS_SHOWN ? ", …" : "";
  return `removing the ${barrier.length} vertices ${shown}${rest} leaves ${components}`;
}
