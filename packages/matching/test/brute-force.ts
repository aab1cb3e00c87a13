// Oracles that list every matching. They share nothing with the solvers.

/** Every matching of `[u, v, ...]` edges, as lists of positions. Loops are left out unless `withLoops`. */
export function allMatchings(edges, withLoops = false) {
  const matchings: number[][] = [];
  const extend = (from, chosen, used) => {
    matchings.push(chosen);
    for (let position = from; position < edges.length; position++) {
      const [u, v] = edges[position];
      if (used.includes(u) || used.includes(v) || (u === v && !withLoops)) continue;
      extend(position + 1, [...chosen, position], [...used, u, v]);
    }
  };
  extend(0, [], []);
  return matchings;
}

export const verticesOf = (edges) => new Set(edges.flatMap((edge) => edge.slice(0, 2)));

export const weightOf = (edges, positions) => positions.reduce((sum, position) => sum + BigInt(edges[position][2]), 0n);

const ascending = (values) => values.toSorted((left, right) => Number(left - right));

export const least = (values) => ascending(values)[0];

export const most = (values) => ascending(values).at(-1);
