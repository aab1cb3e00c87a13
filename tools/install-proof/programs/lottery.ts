import { decomposeAllocation, drawAllocation, verifyAllocation } from "@bvn/lottery";

const chances = [
  [0.5, 0.5],
  [0.5, 0.5],
  [1, 0],
];
const lottery = decomposeAllocation(chances);
// @ts-expect-error: a total is a fraction, so the declarations were found.
lottery.total satisfies number;

console.log(
  lottery.terms.length,
  verifyAllocation(chances, lottery).valid,
  drawAllocation(chances, { seed: "a" }).cells.length,
);
