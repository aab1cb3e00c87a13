/** Finds the weights of edges that carry named attributes, as those of NetworkX and graphology do. */
import { quote } from "@bvn/internal/text";
import { findWeights, isBookkeeping, weightAttributes } from "@bvn/internal/weight-names";
import { FormatError, type Place } from "../error";
import { countOf, joinWords } from "../words";
import { isNumber } from "./numbers";

/** An edge's attributes. Edges mostly share one array of keys, which is then looked at once. */
export interface Attributes {
  readonly keys: readonly string[];
  valueAt(at: number): string;
}

export interface AttributeSource {
  readonly count: number;
  attributesOf(edge: number): Attributes;
  placeOf(edge: number): Place;
  /** The key that the user names. */
  readonly chosen?: string;
  /** What `--columns` calls the two ends. */
  readonly ends: string;
}

/** Each edge's weight as text. It says which key was used, which numbers were not, and which edges had none. */
export function attributeWeights(source: AttributeSource, notes: string[]): string[] {
  const { count, attributesOf, placeOf, chosen, ends } = source;
  const isNumeric = numericKeys(source);
  if (chosen !== undefined && !isNumeric.has(chosen)) {
    throw new FormatError("malformed", `no edge has ${quote(chosen)}`, [], "check --columns against the file");
  }
  const hasUsualName = findWeights([...isNumeric.keys()]).length > 0;
  const candidates = chosen === undefined ? weightAttributes(isNumeric) : [chosen];
  const used = new Set<string>();
  let [lastKeys, lastPlace]: [readonly string[], number] = [[], -1];
  let unweighted = 0;
  const weights = Array.from({ length: count }, (_, edge) => {
    const { keys, valueAt } = attributesOf(edge);
    if (keys !== lastKeys) {
      const byName = hasUsualName && chosen === undefined;
      const claims = byName ? findWeights(keys).map((at) => keys[at]) : candidates;
      if (claims.length > 1) {
        const reason = `the weight could be ${joinWords(claims.map(quote), "or")}`;
        throw new FormatError("ambiguous", reason, [placeOf(edge)], `choose with --columns ${ends},WEIGHT`);
      }
      [lastKeys, lastPlace] = [keys, keys.indexOf(claims[0])];
      if (lastPlace >= 0) used.add(claims[0]);
    }
    if (lastPlace < 0) unweighted++;
    return lastPlace < 0 ? "1" : valueAt(lastPlace);
  });
  const left = [...isNumeric].flatMap(([key, numeric]) =>
    numeric && !used.has(key) && !isBookkeeping(key) ? [key] : [],
  );
  const listed = (keys: Iterable<string>): string => joinWords([...keys].slice(0, 10).map(quote), "and");
  const isPlain = left.length === 0 && [...used].every((key) => key === "weight");
  const parts = [
    ...(isPlain || used.size === 0 ? [] : [`the weights are ${listed(used)}`]),
    ...(left.length > 0 ? [`${listed(left)}: left out`] : []),
    ...(isPlain ? [] : [`--columns ${ends},KEY takes another`]),
    ...(unweighted > 0 ? [`no weight is given for ${countOf(unweighted, "edge")}, so each weighs 1`] : []),
  ];
  if (parts.length > 0) notes.push(parts.join("; "));
  return weights;
}

function numericKeys({ count, attributesOf }: AttributeSource): Map<string, boolean> {
  const isNumeric = new Map<string, boolean>();
  for (let edge = 0; edge < count; edge++) {
    const { keys, valueAt } = attributesOf(edge);
    for (let at = 0; at < keys.length; at++)
      if (!isNumeric.get(keys[at])) isNumeric.set(keys[at], isNumber(valueAt(at)));
  }
  return isNumeric;
}
