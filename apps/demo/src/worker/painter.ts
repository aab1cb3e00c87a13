import { Rational } from "@bvn/rational";
import type { Picture, PictureEdge, Tone } from "../protocol";
import type { EdgeKey, Network, Weights } from "./network";
import type { Speller } from "./spell";

const ROOM_ON_AN_EDGE = 7;

/** What stands out in a picture. An edge that has several tones takes the first. */
export interface Marks extends Partial<Pick<Picture, "sets" | "isBroken">> {
  readonly tones?: readonly (readonly [Tone, readonly EdgeKey[]])[];
}

/** Pictures a network's edges with these weights. Those of the input that have none are spent. */
export function paint(network: Network, weights: Weights, spell: Speller, marks: Marks = {}): Picture {
  const { tones = [], sets = [], isBroken = false } = marks;
  const toneAt = new Map(tones.flatMap(([tone, keys]) => keys.map((key) => [key, tone] as const)).reverse());
  let heaviest = Rational.ZERO;
  for (const weight of network.weights.values()) if (weight.abs().compare(heaviest) > 0) heaviest = weight.abs();
  const edges = Array.from(new Set([...network.weights.keys(), ...weights.keys()]), (key): PictureEdge => {
    const weight = weights.get(key) ?? Rational.ZERO;
    return {
      ends: network.endsOf(key),
      weight: spell(weight, ROOM_ON_AN_EDGE),
      strength: heaviest.sign() > 0 ? Math.min(weight.abs().divide(heaviest).toNumber(), 1) : 0,
      tone: toneAt.get(key) ?? (weight.sign() === 0 ? "spent" : "plain"),
    };
  });
  return { edges, sets, isBroken };
}
