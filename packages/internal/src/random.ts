/** A source of uniform numbers in [0, 1), like `Math.random`. */
export type Random = () => number;

/** A repeatable source with 32 random bits a draw: a Weyl sequence through an integer hash. Not for secrets. */
export function seededRandom(seed: number): Random {
  let state = scramble(scramble(Math.floor(seed / 2 ** 32)) ^ seed);
  return (): number => {
    state = (state + 0x9e3779b9) | 0;
    return (scramble(state) >>> 0) / 2 ** 32;
  };
}

function scramble(word: number): number {
  let mixed = Math.imul(word ^ (word >>> 16), 0x21f0aaad);
  mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
  return mixed ^ (mixed >>> 15);
}

/** An integer in [0, bound). */
export function randomBelow(random: Random, bound: number): number {
  return Math.floor(random() * bound);
}

/** Shuffles in place, and returns its argument. */
export function shuffle<Items extends { length: number; [index: number]: unknown }>(
  items: Items,
  random: Random,
): Items {
  for (let last = items.length - 1; last > 0; last--) {
    const chosen = randomBelow(random, last + 1);
    const item = items[chosen];
    items[chosen] = items[last];
    items[last] = item;
  }
  return items;
}
