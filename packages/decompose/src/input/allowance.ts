import { type ScaledWeights, scaleWeights } from "@bvn/graph";
import { isDecimal, lastTrustedPlace } from "@bvn/internal/noise";
import type { RationalLike } from "@bvn/rational";
import { least, toAmounts, toBigints } from "../model/integers";
import type { Table } from "./table";

/** For each edge, how far rounding can have moved it. */
export interface Allowances extends ScaledWeights {
  /** The ends of the pairs written as `0.000`, or as 0 among floats. They are no edges, but may have been. */
  readonly zeroEnds: Int32Array;
  /** What each of those may have weighed. Some programs write any zero as `0.0`, so the input's finest digit counts. */
  readonly zeroAllowance: bigint;
}

/** Half a unit of the last digit of each decimal, summed for each edge. Worked out once, if at all. */
export function allowancesOf(
  table: Table,
  listedEnds: Int32Array,
  writtenAt: (position: number) => RationalLike | undefined,
): () => Allowances {
  let known: Allowances | undefined;
  return (): Allowances => {
    known ??= measure(
      table,
      listedEnds,
      Array.from(table.edgeAt, (_, position) => writtenAt(position)),
    );
    return known;
  };
}

function measure({ graph, edgeAt }: Table, listedEnds: Int32Array, written: (RationalLike | undefined)[]): Allowances {
  const hasFloats = written.some((value) => typeof value === "number" && !Number.isInteger(value));
  const allowanceOfOne = hasFloats && written.includes(1) ? allowanceOfFloatOne(written) : 0;
  const { weights, denominator } = scaleWeights(written.length, (position) => {
    const value = written[position];
    if (isDecimal(value)) return `0.5e${lastTrustedPlace(value)}`;
    return value === 1 ? allowanceOfOne : 0;
  });
  const isRoundedZero = (value: RationalLike | undefined): boolean =>
    value === 0 ? hasFloats : isDecimal(value) && Number(value) === 0;
  const sums = new Array<bigint>(graph.edgeCount).fill(0n);
  const zeroEnds: number[] = [];
  for (const [position, edge] of edgeAt.entries()) {
    if (edge >= 0) sums[edge] += BigInt(weights[position]);
    else if (isRoundedZero(written[position])) zeroEnds.push(listedEnds[2 * position], listedEnds[2 * position + 1]);
  }
  const zeroAllowance =
    zeroEnds.length === 0 ? 0n : least(toBigints(weights).filter((_, position) => isDecimal(written[position])));
  return { weights: toAmounts(sums), denominator, zeroEnds: Int32Array.from(zeroEnds), zeroAllowance };
}

/** Among floats, a 1 is a float too, and as precise as the coarsest of them. */
function allowanceOfFloatOne(written: readonly (RationalLike | undefined)[]): string {
  const isSingle = (value: unknown): boolean =>
    isDecimal(value) && String(value).length > 15 && Math.fround(Number(value)) === Number(value);
  return `0.5e${lastTrustedPlace(written.some(isSingle) ? Math.fround(4 / 3) : 4 / 3)}`;
}
