import type { DecompositionStrategy, Remainder } from "../model/strategy";
import type { PeelStrategy } from "../peel/peel";
import { bottleneckChooser as bigintBottleneckChooser } from "./bottleneck.bigint";
import { bottleneckChooser } from "./bottleneck.kernel";
import { widestChooser as bigintWidestChooser } from "./widest.bigint";
import { widestChooser } from "./widest.kernel";

/** The paper's first rule: any matching that crosses each tight cut of the laminar family once. */
export const anyMatching: DecompositionStrategy = {
  name: "any",
  createChooser: (remainder) => () => remainder.perfectMatching(remainder.support),
};

/** The paper's second rule: among those matchings, one whose lightest edge is heaviest. */
export const bottleneck: DecompositionStrategy = {
  name: "bottleneck",
  createChooser: (remainder) =>
    inDoubles(remainder) ? bottleneckChooser(remainder) : bigintBottleneckChooser(remainder as Remainder<bigint[]>),
};

/** The matching that allows the largest step against the known cuts, and of those the one that empties most edges. */
export const widest: PeelStrategy = {
  name: "widest",
  heedsCuts: true,
  endsInColouring: true,
  createChooser: (remainder) =>
    inDoubles(remainder) ? widestChooser(remainder) : bigintWidestChooser(remainder as Remainder<bigint[]>),
};

function inDoubles(remainder: Remainder): remainder is Remainder<Float64Array> {
  return remainder.weights instanceof Float64Array;
}
