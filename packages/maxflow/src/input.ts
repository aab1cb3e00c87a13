import { type GraphInput, InputError, type Label, type LabelledGraph, readGraph } from "@bvn/graph";
import { quote } from "@bvn/internal/text";
import { Rational, RationalError, type RationalLike } from "@bvn/rational";
import { firstNegative as firstBigNegative } from "./first-negative.bigint";
import { firstNegative } from "./first-negative.kernel";

/** Reads a graph whose weights are capacities. */
export function readNetwork<L extends Label>(input: GraphInput<L>): LabelledGraph<L> {
  const network = readGraph(input);
  const { weights, denominator } = network;
  const position = Array.isArray(weights) ? firstBigNegative(weights) : firstNegative(weights);
  if (position < 0) return network;
  const capacity = Rational.of(BigInt(weights[position]), denominator);
  throw new InputError("negative-weight", `the capacity ${capacity} is negative`, [position]);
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
