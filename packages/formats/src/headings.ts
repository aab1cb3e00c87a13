/** The usual names of an edge's parts, in tables and in JSON. */

const END_NAMES: readonly (readonly [source: RegExp, target: RegExp])[] = [
  [/^source(?:node)?(?:id|name)?$/, /^(?:target|destination)(?:node)?(?:id|name)?$/],
  [/^from(?:node)?(?:id|name)?$/, /^to(?:node)?(?:id|name)?$/],
  [/^(?:src|origin)$/, /^(?:dst|dest|destination|tgt)$/],
  [/^(?:node|vertex)[1a]$/, /^(?:node|vertex)[2b]$/],
  [/^name1$/, /^name2$/],
  [/^u$/, /^v$/],
  [/^i$/, /^j$/],
];

/** In order of preference. */
const WEIGHT_NAMES: readonly RegExp[] = [
  /^(?:edge)?weights?$/,
  /^(?:w|wt|value|probability|prob|demand|amount|share|capacity|cost|count)$/,
];

/** Columns that hold numbers and are surely no weights. */
const BOOKKEEPING = /^(?:|id|edgeid|key|index|unnamed0|label|name|type|kind|year|date|time|timestamp)$/;

/** Drops letter case, spaces, punctuation and a unit in brackets. */
function simplified(heading: string): string {
  return heading
    .slice(0, 100)
    .toLowerCase()
    .replace(/[([].*|[^\p{L}\p{N}]/gu, "");
}

/** The places of the source and the target among `headings`, if they go by a usual pair of names. */
export function findEnds(headings: readonly string[]): [source: number, target: number] | undefined {
  const names = headings.map(simplified);
  for (const pair of END_NAMES) {
    const [source, target] = pair.map((pattern) => names.findIndex((name) => pattern.test(name)));
    if (source >= 0 && target >= 0) return [source, target];
  }
  return undefined;
}

/** The places of the headings with the best claim to be the weight. */
export function findWeights(headings: readonly string[]): number[] {
  const names = headings.map(simplified);
  const claims = WEIGHT_NAMES.map((pattern) => names.flatMap((name, at) => (pattern.test(name) ? [at] : [])));
  return claims.find((places) => places.length > 0) ?? [];
}

/** Whether a heading names a row or a column of sums. */
export function isTotal(heading: string): boolean {
  return /^(?:row|column|grand)?(?:totals?|sum)$/.test(simplified(heading));
}

/** Whether a heading names an identifier, a date or the like. */
export function isBookkeeping(heading: string): boolean {
  return BOOKKEEPING.test(simplified(heading));
}
