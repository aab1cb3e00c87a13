import fc from "fast-check";

const upTo = (length) => [...Array(length).keys()];

export const petersen = (weight) =>
  upTo(5).flatMap((outer) => [
    [outer, (outer + 1) % 5, weight],
    [outer, outer + 5, weight],
    [outer + 5, ((outer + 2) % 5) + 5, weight],
  ]);

/** Two triangles and three rungs. With rungs of 1 and sides of 1, each triangle's cut is tight. */
export const prism = (side, rung) =>
  upTo(3).flatMap((at) => [
    [at, (at + 1) % 3, side],
    [at + 3, ((at + 1) % 3) + 3, side],
    [at, at + 3, rung],
  ]);

const permutation = (order) => fc.shuffledSubarray(upTo(order), { minLength: order });

/** Pairs neighbours in the list, and leaves the first `alone` of it fixed. */
function involution(list, alone) {
  const fixed = alone + ((list.length - alone) % 2);
  const images = [];
  for (const [at, vertex] of list.entries()) images[vertex] = at < fixed ? vertex : list[fixed + ((at - fixed) ^ 1)];
  return images;
}

function addUp(order, terms) {
  const rows = upTo(order).map(() => Array(order).fill(0));
  for (const [images, weight] of terms) for (const [row, column] of images.entries()) rows[row][column] += weight;
  return rows;
}

const termsOf = (images, maxLength) =>
  fc.array(fc.tuple(images, fc.integer({ min: 1, max: 9 })), { minLength: 1, maxLength });

export const doublyStochastic = fc
  .integer({ min: 1, max: 7 })
  .chain((order) => termsOf(permutation(order), 10).map((terms) => addUp(order, terms)));

/** Symmetric matrices with equal row sums. Cycles beside the involutions make many of them indecomposable. */
export function symmetric(orders, mostAlone) {
  return orders.chain((order) => {
    const pairing = fc
      .tuple(permutation(order), fc.nat(Math.min(mostAlone, order)))
      .map(([list, alone]) => involution(list, alone));
    const cycles = fc.tuple(permutation(order), fc.nat(order)).map(([list, split]) => {
      const cut = Math.min(split, order - split) < 2 ? 0 : split;
      const next = (at) => (at < cut ? (at + 1) % cut : cut + ((at + 1 - cut) % (order - cut)));
      return upTo(order).map((vertex) => list[next(list.indexOf(vertex))]);
    });
    return fc.tuple(termsOf(pairing, 5), termsOf(cycles, 2)).map(([pairings, turns]) => {
      const back = turns.map(([images, weight]) => [upTo(order).map((vertex) => images.indexOf(vertex)), weight]);
      return addUp(order, [...pairings.slice(1), ...turns, ...back]);
    });
  });
}

export const edgesOf = (rows) =>
  rows.flatMap((row, i) => row.flatMap((weight, j) => (i <= j && weight ? [[i, j, weight]] : [])));

export const regularGraphs = symmetric(fc.constantFrom(2, 4, 6, 8, 10, 12), 0).map((rows) => ({
  order: rows.length,
  edges: edgesOf(rows),
}));
