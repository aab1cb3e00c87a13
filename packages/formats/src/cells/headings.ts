/** The usual headings of tables, and keys of JSON. */
import { simplified } from "@bvn/internal/weight-names";

/** How firmly two headings say that a pair runs one way. Undirected graphs have a `source` and a `target` too. */
export type Direction = "none" | "hinted" | "stated";

const END_NAMES: readonly (readonly [source: RegExp, target: RegExp, direction: Direction])[] = [
  [/^source(?:node)?(?:id|name)?$/, /^target(?:node)?(?:id|name)?$/, "none"],
  [/^source(?:node|port)?(?:id|name)?$/, /^(?:destination|dest|sink)(?:node|port)?(?:id|name)?$/, "hinted"],
  [/^from(?:node)?(?:id|name)?$/, /^to(?:node)?(?:id|name)?$/, "none"],
  [
    /^(?:src|origin)(?:port|rank|gpu|host|node|id)?$/,
    /^(?:dst|dest|destination|tgt)(?:port|rank|gpu|host|node|id)?$/,
    "hinted",
  ],
  [
    /^(?:send(?:er|ing)?|tx|transmitter)(?:port|rank|node|id|name)?$/,
    /^(?:rec(?:eiv(?:er|ing|e)|v|ipient)|rx)(?:port|rank|node|id|name)?$/,
    "stated",
  ],
  [/^(?:in(?:put)?port|input|ingress(?:port)?)$/, /^(?:out(?:put)?port|output|egress(?:port)?)$/, "stated"],
  [/^(?:node|vertex)[1a]$/, /^(?:node|vertex)[2b]$/, "none"],
  [/^name1$/, /^name2$/, "none"],
  [/^u$/, /^v$/, "none"],
  [/^i$/, /^j$/, "none"],
];

/** The places of the source and the target among `headings`, if they go by a usual pair of names. */
export function findEnds(headings: readonly string[]): [source: number, target: number] | undefined {
  const names = headings.map(simplified);
  for (const [first, second] of END_NAMES) {
    const [source, target] = [first, second].map((pattern) => names.findIndex((name) => pattern.test(name)));
    if (source >= 0 && target >= 0) return [source, target];
  }
  return undefined;
}

export function directionOf(source: string, target: string): Direction {
  const [first, second] = [source, target].map(simplified);
  return END_NAMES.find(([from, to]) => from.test(first) && to.test(second))?.[2] ?? "none";
}

/** Whether a heading names a row or a column of sums or limits, which is no part of a grid. */
export function isMargin(heading: string): boolean {
  return /^(?:(?:row|column|grand)?(?:totals?|sums?)|all|capacity|seats|quota|supply)$/.test(simplified(heading));
}

/** Whether a heading says that its column names the rows. */
export function isIdentifier(heading: string): boolean {
  const nouns = "student|worker|person|paper|item|agent|applicant|player|employee|teacher|source|from|sender|row|node";
  return new RegExp(`^(?:(?:${nouns})s?(?:id|no|name)?|id|name|no|index|level\\d|unnamed\\d+)$`).test(
    simplified(heading),
  );
}

/** Whether a heading is the one that pandas gives to the numbers of its rows, or is empty. */
export function isIndexHeading(heading: string): boolean {
  return /^(?:|id|index|level0|unnamed\d+)$/.test(simplified(heading));
}

export function isRemarks(heading: string): boolean {
  return /^(?:notes?|remarks?|comments?|description|email)$/.test(simplified(heading));
}

/** Whether cells count up from 0 or 1. */
export function isCounting(cells: readonly string[]): boolean {
  return cells.length > 0 && [0, 1].some((first) => cells.every((cell, at) => cell === String(first + at)));
}

export function isWhole(cell: string): boolean {
  return /^\d+$/.test(cell);
}

export function areDistinct(cells: readonly unknown[]): boolean {
  return new Set(cells).size === cells.length;
}

/** A name as it is compared with another. */
export function folded(name: string): string {
  return name.trim().normalize("NFC").toLowerCase();
}
