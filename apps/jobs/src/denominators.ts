/** Refuses the small files that would take minutes: each term of a run is a pass over weights of thousands of digits. */
import { FormatError, type InputFile, type TableFile } from "@bvn/formats";
import { Rational } from "@bvn/rational";

const MOST_DENOMINATORS = 2_000;
const LONG_DENOMINATOR_DIGITS = 5_000;

export function checkDenominators(input: InputFile | TableFile, remedy: string): void {
  const denominators = new Set<string>();
  for (const [, , weight] of input.kind === "graph" ? input.edges : input.entries) {
    if (typeof weight === "string" && weight.includes("/")) denominators.add(weight.split("/")[1]);
  }
  if (denominators.size <= MOST_DENOMINATORS) return;
  const digits = String(Rational.commonDenominator(Array.from(denominators, (each) => `1/${each}`))).length;
  if (digits <= LONG_DENOMINATOR_DIGITS) return;
  const [count, length] = [denominators.size, digits].map((each) => each.toLocaleString("en"));
  const reason = `the fractions have ${count} different denominators, whose common one has ${length} digits, so an exact run would take minutes`;
  throw new FormatError("limit", reason, [], remedy);
}
