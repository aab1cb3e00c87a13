// Few slots cannot fit every vertex at once. Let the k durations be sorted, longest first, and let a vertex have
// k − s edges, sorted likewise. Each edge needs a slot, so only s slots are left to split edges with. Hence:
//   - its first i edges use at most i + s slots, so the first i + s durations add up to at least their demands;
//   - at least i − s of its first i edges have one slot each, so duration i − s is at least demand i.
import type { Demands } from "../model/demands";

/** Over the vertices of one degree: the largest i-th demand, and the largest sum of the first i + 1, from i = 0. */
interface Envelope {
  readonly demands: bigint[];
  readonly sums: bigint[];
}

const larger = (left: bigint, right: bigint): bigint => (left > right ? left : right);

/** Returns a function that bounds the airtime of so many slots, no fewer than any degree, in the demands' units. */
export function airtimeBounds(demands: Demands): (slotCount: number) => bigint {
  const envelopes = envelopesOf(demands);
  return (slotCount) => {
    const leastDuration = new Array<bigint>(slotCount).fill(0n);
    const leastSum = new Array<bigint>(slotCount).fill(0n);
    for (const [degree, { demands, sums }] of envelopes) {
      const spare = slotCount - degree;
      for (let rank = 0; rank < degree; rank++) {
        leastSum[rank + spare] = larger(leastSum[rank + spare], sums[rank]);
        if (rank >= spare) leastDuration[rank - spare] = larger(leastDuration[rank - spare], demands[rank]);
      }
    }
    return leastDuration.reduce((sum, duration, slot) => larger(sum + duration, leastSum[slot]), 0n);
  };
}

function envelopesOf({ graph: { vertexCount, firstArc, arcs }, weights }: Demands): Map<number, Envelope> {
  const envelopes = new Map<number, Envelope>();
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const own = Array.from(arcs.subarray(firstArc[vertex], firstArc[vertex + 1]), (arc) => weights[arc >> 1]);
    own.sort((left, right) => (left > right ? -1 : left < right ? 1 : 0));
    const envelope = envelopes.get(own.length) ?? { demands: own.map(() => 0n), sums: own.map(() => 0n) };
    envelopes.set(own.length, envelope);
    let sum = 0n;
    for (const [rank, weight] of own.entries()) {
      const demand = BigInt(weight);
      sum += demand;
      envelope.demands[rank] = larger(envelope.demands[rank], demand);
      envelope.sums[rank] = larger(envelope.sums[rank], sum);
    }
  }
  return envelopes;
}
