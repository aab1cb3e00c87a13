import { minOddCut, type OddCutStrategy, rizzi } from "@bvn/oddcut";
import { checkOddCutStrategy } from "@bvn/oddcut/testing";

const triangles = ["ab", "bc", "ca", "xy", "yz", "zx"].map(([u, v]) => [u, v, 1] as const);
const { value, side } = minOddCut([...triangles, ["a", "x", "1/2"]]);
// @ts-expect-error: labels keep their type, so the declarations were found.
side satisfies number[];

checkOddCutStrategy(rizzi satisfies OddCutStrategy);
console.log(String(value), side.length);
