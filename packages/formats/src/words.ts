const PLURALS: Readonly<Record<string, string>> = { vertex: "vertices", entry: "entries" };

/** `"1 row"`, `"12,000 rows"`. */
export function countOf(count: number, noun: string): string {
  const digits = String(count).replace(/\B(?=(\d{3})+$)/g, ",");
  return `${digits} ${count === 1 ? noun : (PLURALS[noun] ?? `${noun}s`)}`;
}

/** `"a, b and c"`. */
export function joinWords(words: readonly string[], conjunction: "and" | "or"): string {
  return words.length < 2 ? words.join("") : `${words.slice(0, -1).join(", ")} ${conjunction} ${words.at(-1)}`;
}
