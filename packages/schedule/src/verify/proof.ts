// Proves a claimed bound again, from the demands and the claim's odd sets. The README gives the arguments.
import { Rational } from "@bvn/rational";

/** Demands that share a resource, of which `capacity` are served at once: those at a vertex, or inside an odd set. */
export interface Crowd {
  readonly demands: readonly bigint[];
  readonly capacity: number;
}

/** What a schedule was asked for. Demands are in units of `1 / denominator`, and whole numbers if `whole`. */
export interface Question {
  readonly crowds: readonly Crowd[];
  readonly denominator: bigint;
  readonly delay: Rational;
  readonly whole: boolean;
}

/** Whether every schedule can be shown to take at least `bound`. */
export function provesBound({ crowds, denominator, delay, whole }: Question, bound: Rational): boolean {
  let airtime = Rational.ZERO;
  let fewestSlots = 0;
  for (const { demands, capacity } of crowds) {
    const total = demands.reduce((sum, demand) => sum + demand, 0n);
    const load = Rational.of(total, denominator * BigInt(capacity));
    if (load.add(delay.multiply(demands.length).divide(capacity)).compare(bound) >= 0) return true;
    if (load.compare(airtime) > 0) airtime = load;
    fewestSlots = Math.max(fewestSlots, Math.ceil(demands.length / capacity));
  }
  if (whole && !airtime.isInteger()) airtime = Rational.from(airtime.floor() + 1n);
  const descending = crowds
    .filter(({ capacity }) => capacity === 1)
    .map(({ demands }) => [...demands].sort((left, right) => Number(right - left)));
  // Every count of slots must be ruled out, up to the one whose delays alone close the gap.
  for (let slotCount = fewestSlots; ; slotCount++) {
    const needed = bound.subtract(delay.multiply(slotCount));
    if (airtime.compare(needed) >= 0) return true;
    if (needed.compare(Rational.of(leastAirtime(descending, slotCount), denominator)) > 0) return false;
  }
}

/** The first few of the sorted durations have a least sum, and each of the others a least value. */
function leastAirtime(descending: readonly bigint[][], slotCount: number): bigint {
  const floors = new Array<bigint>(slotCount + 1).fill(0n);
  for (const demands of descending) {
    for (const [slot, demand] of demands.slice(slotCount - demands.length).entries()) {
      if (demand > floors[slot]) floors[slot] = demand;
    }
  }
  const floorsFrom = [...floors];
  for (let slot = slotCount - 1; slot >= 0; slot--) floorsFrom[slot] += floorsFrom[slot + 1];
  let least = floorsFrom[0];
  for (const demands of descending) {
    let slotsUsed = slotCount - demands.length;
    let served = 0n;
    for (const demand of demands) {
      served += demand;
      slotsUsed++;
      if (served + floorsFrom[slotsUsed] > least) least = served + floorsFrom[slotsUsed];
    }
  }
  return least;
}
