import { Rational } from "@bvn/rational";
import { type Demands, reweigh } from "../model/demands";
import { airtimeBounds } from "./few-slots";
import { busiestOddSet, largestLoad } from "./least-airtime";

/** What every schedule needs. */
export interface Bound {
  readonly length: Rational;

  /** The sets that prove these, beside the vertices. */
  readonly oddSets: number[][];
}

/** How many counts of slots, from the least up, get a bound of their own. */
const SLOT_COUNTS_TRIED = 32;

/** With `whole`, the demands must have been rounded up to whole numbers. */
export function boundOf(demands: Demands, delay: Rational, whole: boolean): Bound {
  const { denominator } = demands;
  // An edge is on in at least one slot, so its ends also wait out one delay for it.
  const raise = (weight: bigint): bigint => weight * delay.denominator + delay.numerator * denominator;
  const raised = delay.sign() > 0 ? reweigh(demands, raise, denominator * delay.denominator) : undefined;
  const oddSets = distinct([busiestOddSet(demands), raised && busiestOddSet(raised)]);
  const load = largestLoad(demands, oddSets);
  const airtime = whole ? Rational.from(ceiling(load)) : load;
  if (!raised) return { length: airtime, oddSets };
  const slotCount = Number(
    ceiling(
      largestLoad(
        reweigh(demands, () => 1n, 1n),
        oddSets,
      ),
    ),
  );

  const airtimeOf = airtimeBounds(demands);
  let shortest = airtime.add(delay.multiply(slotCount + SLOT_COUNTS_TRIED));
  for (let count = slotCount; airtime.add(delay.multiply(count)).compare(shortest) < 0; count++) {
    const length = larger(airtime, Rational.of(airtimeOf(count), denominator)).add(delay.multiply(count));
    if (length.compare(shortest) < 0) shortest = length;
  }
  return { length: larger(shortest, largestLoad(raised, oddSets)), oddSets };
}

function distinct(sets: (number[] | undefined)[]): number[][] {
  const sorted = sets.filter((set) => set !== undefined).map((set) => set.sort((left, right) => left - right));
  return [...new Map(sorted.map((set) => [set.join(), set])).values()];
}

function ceiling(value: Rational): bigint {
  return -value.negate().floor();
}

function larger(left: Rational, right: Rational): Rational {
  return left.compare(right) > 0 ? left : right;
}
