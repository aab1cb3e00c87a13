import { decompose, InputError, StrategyError } from "bvn";
import { checkDecompositionStrategy } from "bvn/decompose/testing";
import { writeResult } from "bvn/formats";
import { maxWeightMatching } from "bvn/matching";
import { minOddCut } from "bvn/oddcut";
import { Rational } from "bvn/rational";

const square = ["ab", "bc", "cd", "da"].map(([u, v]) => [u, v, "1/2"] as const);
const result = decompose(square);
// @ts-expect-error: a total is a fraction, so the declarations of one package found those of another.
result.total satisfies number;
console.log(JSON.parse([...writeResult(result, { format: "json" })].join("")).terms.length);

function thrownBy(work: () => unknown): unknown {
  try {
    return work();
  } catch (error) {
    return error;
  }
}

// Each holds only if the subpaths share one copy of the class.
const quitter = { name: "quitter", createChooser: () => () => null };
console.log(
  [result.total, maxWeightMatching(square).weight, minOddCut(square).value].every((each) => each instanceof Rational),
  thrownBy(() => minOddCut([["a", "b", -1]])) instanceof InputError,
  thrownBy(() => checkDecompositionStrategy(quitter)) instanceof StrategyError,
);
