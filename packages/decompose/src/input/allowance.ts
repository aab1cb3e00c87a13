import { type ScaledWeights, scaleWeights } from "@bvn/graph";
import type { RationalLike } from "@bvn/rational";
import { toAmounts } from "../integers";
import type { Table } from "./table";

/** A computed double gathers error in its last few digits, so only this many are taken at their word. */
const TRUSTED_DIGITS = 14;
/** Single-precision floats reach us as doubles, with many digits that mean nothing. */
const TRUSTED_SINGLE_DIGITS = 6;

/** For each edge, half a unit of the last digit of each decimal that went into it. Worked out once, if at all. */
export function allowancesOf(
  { graph, edgeAt }: Table,
  writtenAt: (position: number) => RationalLike | undefined,
): () => ScaledWeights {
  let known: ScaledWeights | undefined;
  return (): ScaledWeights => {
    if (known) return known;
    const { weights, denominator } = scaleWeights(edgeAt.length, (position) =>
      edgeAt[position] < 0 ? 0 : halfOfLastDigit(writtenAt(position)),
    );
    const sums = new Array<bigint>(graph.edgeCount).fill(0n);
    for (const [position, edge] of edgeAt.entries()) if (edge >= 0) sums[edge] += BigInt(weights[position]);
    known = { weights: toAmounts(sums), denominator };
    return known;
  };
}

function halfOfLastDigit(written: RationalLike | undefined): RationalLike {
  const isDecimal =
    typeof written === "number" ? !Number.isSafeInteger(written) : typeof written === "string" && /[.e]/i.test(written);
  if (!isDecimal) return 0;
  const [mantissa, exponent = "0"] = String(written).trim().toLowerCase().split("e");
  const [whole, decimals = ""] = mantissa.split(".");
  const digits = (whole + decimals).replace(/^[-+0]+/, "").length;
  const isSingle = digits > TRUSTED_DIGITS && Math.fround(Number(written)) === Number(written);
  const untrusted = Math.max(0, digits - (isSingle ? TRUSTED_SINGLE_DIGITS : TRUSTED_DIGITS));
  return `0.5e${Number(exponent) - decimals.length + untrusted}`;
}
