/** Pairs and cells that are given more than once. */
import type { Label } from "@bvn/graph";
import { quote } from "@bvn/internal/text";
import { Rational } from "@bvn/rational";
import { placesFrom } from "../cells/places";
import { FormatError, type Place } from "../error";
import type { Weight } from "../input";
import { exactDecimal } from "../result/decimal";

export type Triple<End extends Label = Label> = [End, End, Weight];

export interface Listing<End extends Label> {
  readonly triples: Triple<End>[];
  placeOf(position: number): Place;
}

/** For each triple that repeats the ends of an earlier one, its position and that of the first. */
export function findRepeats(triples: readonly Triple[], isOrdered: boolean): [repeat: number, first: number][] {
  const numbers = new Map<Label, number>();
  const numberOf = (end: Label): number => numbers.get(end) ?? numbers.set(end, numbers.size).size - 1;
  const keys = Float64Array.from(triples, ([first, second]) => {
    const [u, v] = [numberOf(first), numberOf(second)];
    return isOrdered || u < v ? u * 2 ** 26 + v : v * 2 ** 26 + u;
  });
  // Most lists have no repeats, and a sort shows that far sooner than a map.
  const repeated = new Set(
    keys
      .slice()
      .sort()
      .filter((key, at, sorted) => at > 0 && key === sorted[at - 1]),
  );
  const firstAt = new Map<number, number>();
  const repeats: [number, number][] = [];
  for (let position = 0; position < keys.length && repeated.size > 0; position++) {
    if (!repeated.has(keys[position])) continue;
    const first = firstAt.get(keys[position]);
    if (first === undefined) firstAt.set(keys[position], position);
    else repeats.push([position, first]);
  }
  return repeats;
}

export function areEqual(left: Weight, right: Weight): boolean {
  return (
    left === right ||
    ((Number(left) === Number(right) || `${left}${right}`.includes("/")) && Rational.from(left).equals(right))
  );
}

/** Adds each repeat into the first of its kind. */
export function addUp<End extends Label>(listing: Listing<End>, repeats: readonly [number, number][]): Listing<End> {
  if (repeats.length === 0) return listing;
  const sums = [...listing.triples];
  for (const [repeat, first] of repeats) {
    const sum = Rational.from(sums[first][2]).add(sums[repeat][2]);
    sums[first] = [sums[first][0], sums[first][1], exactDecimal(sum) ?? String(sum)];
  }
  const dropped = new Set(repeats.map(([repeat]) => repeat));
  const kept = [...sums.keys()].filter((position) => !dropped.has(position));
  return { triples: kept.map((position) => sums[position]), placeOf: placesFrom(listing.placeOf, kept) };
}

export function givenTwice<End extends Label>(
  { triples, placeOf }: Listing<End>,
  [repeat, first]: [number, number],
): FormatError {
  const reason = `the pair of ${quote(triples[repeat][0])} and ${quote(triples[repeat][1])} is given twice`;
  return new FormatError(
    "malformed",
    reason,
    [placeOf(first), placeOf(repeat)],
    "remove one, or add them up with --duplicates sum",
  );
}

/** The listing with each ordered pair once: summed if `duplicates` says so, and otherwise a repeat is an error. */
export function eachOnce<End extends Label>(
  listing: Listing<End>,
  duplicates: "error" | "sum" | undefined,
): Listing<End> {
  const repeats = findRepeats(listing.triples, true);
  if (repeats.length > 0 && duplicates !== "sum") throw givenTwice(listing, repeats[0]);
  return addUp(listing, repeats);
}
