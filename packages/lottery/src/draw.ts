// Draws that anyone can repeat. The README gives the derivation, which is stored data: it changes only with `method`.
import { InputError, scaleWeights, type TableInput } from "@bvn/graph";
import type { Rule } from "@bvn/internal/options";
import { Rational, type RationalLike } from "@bvn/rational";
import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils";
import { admit, widestGap } from "./input/admit";
import { type Entries, readEntries } from "./input/entries";
import { cellsOf, numberGroups } from "./model/network";
import { checkOptions, type DrawOptions, TABLE_RULES, type TableOptions } from "./model/options";
import type { AllocationDraw } from "./model/result";
import { roundAtRandom } from "./rounding/halving";
import { BitStream } from "./rounding/stream";

const METHOD = 1;
const HASHED_AT_ONCE = 16_384;

const SEED_RULES: Readonly<Record<string, Rule>> = {
  seed: ["text that is not empty", (value) => typeof value === "string" && value !== ""],
  method: [`${METHOD}, the only one that this release knows`, (value) => value === METHOD],
};
const TOTAL: Rule = ["a positive number", (value) => isPositive(value as RationalLike)];

/**
 * Draws one whole-number table with the quotas of `decomposeAllocation`, without listing terms. Each cell's mean over
 * all seeds is its entry.
 */
export function drawAllocation(table: TableInput, options: DrawOptions): AllocationDraw {
  checkDrawOptions(options, { ...TABLE_RULES, total: TOTAL });
  const { seed, rowGroups, columnGroups, tolerance } = options;
  const total = Rational.from(options.total ?? 1);
  const entries = readEntries(table, options);
  const { network, flow, miss, warning } = admit(entries, options, total);
  const { wholes, parts, unit } = flow;
  const roundsUp = roundAtRandom(network.graph, flow, new BitStream(seed));
  const error =
    miss === 0 ? 0 : widestGap(entries, total, unit, (cell) => BigInt(wholes[cell]) * unit + BigInt(parts[cell]));
  return {
    kind: "draw",
    seed,
    method: METHOD,
    digest: digestOf(linesOf(entries, options)),
    rows: entries.rows,
    columns: entries.columns,
    ...(rowGroups && { rowGroups }),
    ...(columnGroups && { columnGroups }),
    ...(options.total !== undefined && { total }),
    ...(tolerance !== undefined && { tolerance }),
    exact: error === 0,
    error,
    ...(warning && { warning }),
    cells: cellsOf(entries, wholes, roundsUp),
  };
}

/** Draws the place, from 0, of one of any result's terms, with a chance in proportion to its coefficient. */
export function drawTerm(
  result: { readonly terms: readonly { readonly coefficient: RationalLike }[] },
  options: Pick<DrawOptions, "seed" | "method">,
): { readonly index: number; readonly seed: string; readonly method: number } {
  checkDrawOptions(options, {});
  const terms = result?.terms;
  if (!Array.isArray(terms) || terms.length === 0)
    throw new InputError("bad-result", "the result has no terms to draw from");
  const shares = Array.from<number | bigint, bigint>(
    scaleWeights(terms.length, (at) => terms[at]?.coefficient).weights,
    BigInt,
  );
  const faulty = shares.findIndex((share) => share <= 0n);
  if (faulty >= 0) throw new InputError("bad-result", "a coefficient is not positive", [faulty]);
  const stream = new BitStream(options.seed);
  let left = shares.reduce((sum, share) => sum + share);
  let index = 0;
  while (index < shares.length - 1 && !stream.chance(shares[index], left)) left -= shares[index++];
  return { index, seed: options.seed, method: METHOD };
}

/** The SHA-256, in hexadecimal, of lines of text in UTF-8, each ended by `\n`. */
export function digestOf(lines: Iterable<string>): string {
  const hash = sha256.create();
  let text = "";
  for (const line of lines) {
    text += `${line}\n`;
    if (text.length < HASHED_AT_ONCE) continue;
    hash.update(utf8ToBytes(text));
    text = "";
  }
  return bytesToHex(hash.update(utf8ToBytes(text)).digest());
}

function* linesOf(
  { rows, columns, rowOf, columnOf, weights, denominator }: Entries,
  { rowGroups, columnGroups }: TableOptions,
): Generator<string> {
  yield `table ${rows} ${columns} ${denominator}`;
  for (let cell = 0; cell < rowOf.length; cell++) yield `${rowOf[cell]} ${columnOf[cell]} ${weights[cell]}`;
  if (rowGroups) yield `rowGroups ${numberGroups(rowGroups).join(" ")}`;
  if (columnGroups) yield `columnGroups ${numberGroups(columnGroups).join(" ")}`;
}

function checkDrawOptions(options: Pick<DrawOptions, "seed">, rules: Readonly<Record<string, Rule>>): void {
  checkOptions(options ?? {}, { ...SEED_RULES, ...rules });
  if (options?.seed === undefined) throw new InputError("bad-option", "a draw needs a seed, which may be any text");
}

function isPositive(value: RationalLike): boolean {
  try {
    return Rational.from(value).sign() > 0;
  } catch {
    return false;
  }
}
