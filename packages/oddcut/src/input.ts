import { type GraphInput, InputError, type Label, type LabelledGraph, readGraph } from "@bvn/graph";
import { quote } from "@bvn/internal/text";
import { Rational, RationalError, type RationalLike } from "@bvn/rational";
import { firstNegative as firstBigNegative } from "./measure.bigint";
import { firstNegative } from "./measure.kernel";

/** Reads a graph whose weights are capacities. */
export function readNetwork<L extends Label>(input: GraphInput<L>): LabelledGraph<L> {
  const network = readGraph(input);
  const { weights, denominator } = network;
  const position = Array.isArray(weights) ? firstBigNegative(weights) : firstNegative(weights);
  if (position < 0) return network;
  const weight = Rational.of(BigInt(weights[position]), denominator);
  throw new InputError("negative-weight", `the weight ${weight} is negative`, [position]);
}

/** Makes every vertex a terminal. */
export function allTerminals({ labels }: LabelledGraph): Uint8Array {
  if (labels.length % 2 === 0) return new Uint8Array(labels.length).fill(1);
  throw new InputError("odd-vertex-count", `odd cuts need an even number of vertices, and there are ${labels.length}`);
}

/** A 1 for each vertex that is named. */
export function readTerminals<L extends Label>(network: LabelledGraph<L>, named: Iterable<L>): Uint8Array {
  if (typeof named !== "object" || typeof named?.[Symbol.iterator] !== "function") {
    throw new InputError("bad-input", `expected a list of terminals, and got ${quote(named)}`);
  }
  const terminals = new Uint8Array(network.labels.length);
  let count = 0;
  for (const label of named) {
    const vertex = network.vertexOf(label);
    if (vertex < 0) throw new InputError("unknown-vertex", `the terminal ${quote(label)} is not a vertex of the graph`);
    if (terminals[vertex] === 1) throw new InputError("repeated-terminal", `the terminal ${quote(label)} stands twice`);
    terminals[vertex] = 1;
    count++;
  }
  if (count % 2 === 0) return terminals;
  throw new InputError("odd-terminal-count", `T-cuts need an even number of terminals, and there are ${count}`);
}

/** The least integer that is not below `bound × denominator`: an integer is below one exactly if below the other. */
export function readBound(bound: RationalLike, denominator: bigint): bigint {
  try {
    return -Rational.from(bound).multiply(-denominator).floor();
  } catch (error) {
    if (!(error instanceof RationalError)) throw error;
    throw new InputError("bad-option", `bad bound: ${error.message}`);
  }
}
