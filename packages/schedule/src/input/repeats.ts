import { type Amounts, type Graph, InputError } from "@bvn/graph";
import { toAmounts, toBigints } from "../model/demands";
import type { ScheduleOptions } from "../model/options";

/**
 * The weights with each pair's demand at its first position, and zero at the others. A repeat is an `InputError`
 * unless `duplicates` is `"sum"`, or it is the pair's mirror image with the same demand.
 */
export function mergeRepeats(
  listed: Graph,
  weights: Amounts,
  duplicates: ScheduleOptions["duplicates"],
  describe: (position: number) => string,
): Amounts {
  const repeats = findRepeats(listed);
  if (repeats.length === 0) return weights;
  const merged = toBigints(weights);
  const mirrored = new Set<number>();
  for (const [first, repeat] of repeats) {
    const isMirror = listed.ends[2 * first] !== listed.ends[2 * repeat] && weights[first] === weights[repeat];
    if (duplicates === "sum") merged[first] += merged[repeat];
    else if (isMirror && !mirrored.has(first)) mirrored.add(first);
    else throw new InputError("duplicate", `${describe(repeat)} is given twice`, [first, repeat]);
    merged[repeat] = 0n;
  }
  return toAmounts(merged);
}

/** In input order, each edge whose ends an earlier one has too. */
function findRepeats({ vertexCount, ends, firstArc, arcs }: Graph): [first: number, repeat: number][] {
  const repeats: [number, number][] = [];
  const firstArcTo = new Int32Array(vertexCount).fill(-1);
  for (let index = 0; index < firstArc[vertexCount]; index++) {
    const arc = arcs[index];
    const head = ends[arc ^ 1];
    if (head <= ends[arc]) continue;
    const earlier = firstArcTo[head];
    if (earlier >= 0 && ends[earlier] === ends[arc]) repeats.push([earlier >> 1, arc >> 1]);
    else firstArcTo[head] = arc;
  }
  return repeats.sort((left, right) => left[1] - right[1]);
}
