/**
 * A decomposition strategy that prefers heavy edges: it takes the matching whose edges rank best by what is left of
 * their weight.
 *
 * @type {import("@bvn/decompose").DecompositionStrategy}
 */
export const heavyEdges = {
  name: "heavy-edges",
  createChooser(remainder) {
    const ranks = new Int32Array(remainder.graph.edgeCount);
    return () => {
      // Weights may be numbers or bigints of any size, and costs must be small integers, so only their order is used.
      const { support, weights } = remainder;
      const heaviestFirst = support.slice().sort((left, right) => compare(weights[right], weights[left]));
      for (const [rank, edge] of heaviestFirst.entries()) ranks[edge] = rank;
      return remainder.perfectMatching(support, ranks);
    };
  },
};

/** @type {(left: number | bigint, right: number | bigint) => number} */
const compare = (left, right) => Number(left > right) - Number(left < right);
