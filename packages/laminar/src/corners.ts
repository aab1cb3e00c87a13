/**
 * The two odd sets that replace a crossing pair of odd sets, smaller first:
 *
 *     ┌─ S ─────┬───────┬───── T ─┐
 *     │  S \ T  │ S ∩ T │  T \ S  │      |S ∩ T| odd:   S ∩ T and S ∪ T
 *     └─────────┴───────┴─────────┘      |S ∩ T| even:  S \ T and T \ S
 */
export function oddCorners(first: Int32Array, second: Int32Array): Int32Array[] {
  const inFirst = new Set(first);
  const inSecond = new Set(second);
  const both = first.filter((vertex) => inSecond.has(vertex));
  const onlySecond = second.filter((vertex) => !inFirst.has(vertex));
  if (both.length % 2 === 1) return [both, Int32Array.from([...first, ...onlySecond])];
  return [first.filter((vertex) => !inSecond.has(vertex)), onlySecond].sort((a, b) => a.length - b.length);
}

/** How many of the vertices are matched outside the set. */
export function timesLeft(vertices: Int32Array, mates: Int32Array): number {
  const inside = new Set(vertices);
  let times = 0;
  for (const vertex of vertices) if (!inside.has(mates[vertex])) times++;
  return times;
}
