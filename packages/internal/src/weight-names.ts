// Which of an edge's columns or attributes is its weight. Files and graphology graphs follow this one rule.

/** In order of preference. */
const WEIGHT_NAMES: readonly RegExp[] = [
  /^(?:edge)?weights?$/,
  /^(?:w|wt|value|probability|prob|demand|amount|share|capacity|cost|count)$/,
];

const BOOKKEEPING = /^(?:|id|edgeid|key|index|level\d|unnamed\d+|label|name|type|kind|year|date|timestamp)$/;

/** Drops letter case, spaces, punctuation and a unit in brackets. */
export function simplified(name: string): string {
  return name
    .slice(0, 100)
    .toLowerCase()
    .replace(/[([].*|[^\p{L}\p{N}]/gu, "");
}

/** The places of the usual names with the best claim to be the weight. */
export function findWeights(names: readonly string[]): number[] {
  const simple = names.map(simplified);
  const claims = WEIGHT_NAMES.map((pattern) => simple.flatMap((name, at) => (pattern.test(name) ? [at] : [])));
  return claims.find((places) => places.length > 0) ?? [];
}

/** Whether a name is that of an identifier, a date or the like, whose numbers are surely no weights. */
export function isBookkeeping(name: string): boolean {
  return BOOKKEEPING.test(simplified(name));
}

/**
 * The attributes that may be the weight, given whether each holds numbers: the usual names, or else every number but
 * `size`, which says how thick an edge is drawn.
 */
export function weightAttributes(isNumeric: ReadonlyMap<string, boolean>): string[] {
  const names = [...isNumeric.keys()];
  const usual = findWeights(names).map((at) => names[at]);
  return usual.length > 0
    ? usual
    : names.filter((name) => isNumeric.get(name) && !isBookkeeping(name) && name !== "size");
}
