import { type GraphInput, InputError, type Label, type LabelledGraph, readGraph } from "@bvn/graph";
import { quote } from "@bvn/internal/text";
import { Rational, RationalError, type RationalLike } from "@bvn/rational";
import { negativePositions as bigNegativePositions } from "./negative-positions.bigint";
import { negativePositions } from "./negative-positions.kernel";

/** A graph whose weights are capacities. */
export interface Network<L extends Label> extends LabelledGraph<L> {
  /** The edges whose capacity is `Infinity`. Their `weights` mean nothing. */
  readonly unlimited: readonly number[];
}

/** Reads the capacities, and refuses a negative one. */
export function readNetwork<L extends Label>(input: GraphInput<L>): Network<L> {
  // One pass over the weights then finds both kinds, and the edges themselves need not be read again.
  const graph = readGraph(input, { infiniteWeight: -1 });
  const { weights, denominator, edges } = graph;
  const unlimited = Array.isArray(weights) ? bigNegativePositions(weights) : negativePositions(weights);
  const negative = unlimited.find((edge) => edges[edge][2] !== Number.POSITIVE_INFINITY);
  if (negative === undefined) return { ...graph, unlimited };
  const capacity = Rational.of(BigInt(weights[negative]), denominator);
  throw new InputError("negative-weight", `the capacity ${capacity} is negative`, [negative]);
}

/** Checks that a source and a sink are two different labels. */
export function checkEnds(source: Label, sink: Label): void {
  for (const label of [source, sink]) {
    if (typeof label === "string" || Number.isFinite(label)) continue;
    const found = typeof label === "bigint" ? "a bigint" : quote(label);
    throw new InputError("bad-label", `the source and the sink must be strings or finite numbers, not ${found}`);
  }
  if (source === sink) throw new InputError("same-vertex", `the source and the sink are both ${quote(source)}`);
}

/** Reads the value at which a flow is to stop. */
export function readBound(bound: RationalLike): Rational {
  try {
    const value = Rational.from(bound);
    if (value.sign() < 0) throw new InputError("bad-option", `the bound ${value} is negative`);
    return value;
  } catch (error) {
    if (!(error instanceof RationalError)) throw error;
    throw new InputError("bad-option", `bad bound: ${error.message}`);
  }
}
