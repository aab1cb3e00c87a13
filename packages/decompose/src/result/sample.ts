import { InputError, scaleWeights } from "@bvn/graph";
import { quote } from "@bvn/internal/text";
import type { RationalLike } from "@bvn/rational";
import { toBigints } from "../model/integers";

const BITS_PER_DRAW = 32;
/** A working source needs more draws than this with probability below 2^−2000; a constant one might never stop. */
const MOST_DRAWS = 64;

/**
 * Draws one term, with probability exactly in proportion to its coefficient. `random` gives uniform numbers in [0, 1)
 * with at least 32 random bits, as `Math.random` does.
 */
export function sample<Term extends { readonly coefficient: RationalLike }>(
  result: { readonly terms: readonly Term[] },
  random: () => number = Math.random,
): Term {
  const terms = result?.terms;
  if (!Array.isArray(terms) || terms.length === 0)
    throw new InputError("bad-result", "the result has no terms to draw from");
  if (typeof random !== "function")
    throw new InputError("bad-random", `random must be a function, not ${quote(random)}`);
  let total = 0n;
  const ends = toBigints(scaleWeights(terms.length, (position) => terms[position]?.coefficient).weights).map(
    (share, position) => {
      if (share <= 0n) throw new InputError("bad-result", "a coefficient is not positive", [position]);
      total += share;
      return total;
    },
  );

  // The draws are the digits of a uniform real number. It lies in [digits, digits + 1) / span, and more digits are
  // drawn until that interval lies within one term's share.
  let digits = 0n;
  let span = 1n;
  for (let draws = 1; ; draws++) {
    digits = (digits << BigInt(BITS_PER_DRAW)) + drawDigit(random);
    span <<= BigInt(BITS_PER_DRAW);
    const point = (digits * total) / span;
    const chosen = ends.findIndex((end) => end > point);
    if ((digits + 1n) * total <= ends[chosen] * span || draws === MOST_DRAWS) return terms[chosen];
  }
}

function drawDigit(random: () => number): bigint {
  const draw = random();
  if (!(draw >= 0 && draw < 1))
    throw new InputError("bad-random", `random must give numbers in [0, 1), and gave ${quote(draw)}`);
  return BigInt(Math.floor(draw * 2 ** BITS_PER_DRAW));
}
