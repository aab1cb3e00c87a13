// Brute force and plain addition on pairs of bigints. Nothing here comes from the packages.
import { expect } from "vitest";

/** Reads "3", "3/4" or "7.5e-1" as [numerator, denominator]. */
export function fraction(value) {
  const [top, bottom] = String(value).split("/");
  if (bottom) return [BigInt(top), BigInt(bottom)];
  const [mantissa, exponent = 0] = top.split("e");
  const [whole, decimals = ""] = mantissa.split(".");
  const shift = Number(exponent) - decimals.length;
  return [BigInt(whole + decimals) * 10n ** BigInt(Math.max(shift, 0)), 10n ** BigInt(Math.max(-shift, 0))];
}

/** Returns a function that turns each of the values into an integer, in one unit. */
export function inCommonUnits(values) {
  const unit = [...new Set(values.map((value) => fraction(value)[1]))].reduce((a, b) => (a % b === 0n ? a : a * b), 1n);
  return (value) => (fraction(value)[0] * unit) / fraction(value)[1];
}

export function* oddSets(vertexCount) {
  for (let mask = 1; mask < 2 ** vertexCount; mask++) {
    const set = [...Array(vertexCount).keys()].filter((vertex) => mask & (1 << vertex));
    if (set.length % 2 === 1) yield set;
  }
}

/** The edges that leave a set, its loops included. */
export const leaving = (set, edges) =>
  edges.filter(([u, v]) => (u === v ? set.includes(u) : set.includes(u) !== set.includes(v)));
export const weightOf = (edges) => edges.reduce((sum, edge) => sum + BigInt(edge[2]), 0n);

/** Edmonds's conditions, for integer weights on the vertices 0 … n − 1. */
export function isDecomposable(vertexCount, edges) {
  const degree = weightOf(leaving([0], edges));
  return [...oddSets(vertexCount)].every((set) => {
    const cut = weightOf(leaving(set, edges));
    return set.length === 1 ? cut === degree : cut >= degree;
  });
}

export function* perfectMatchings(vertices, edges) {
  if (vertices.length === 0) yield [];
  for (const edge of edges) {
    const [u, v] = edge;
    if (!vertices.includes(u) || !vertices.includes(v) || (u !== vertices[0] && v !== vertices[0])) continue;
    const others = vertices.filter((vertex) => vertex !== u && vertex !== v);
    for (const rest of perfectMatchings(others, edges)) yield [edge, ...rest];
  }
}

export const keyOf = ([u, v]) => JSON.stringify([u, v].sort());

/** Asserts that terms are distinct and positive and lie on the input, and that the summary is true. Returns the error. */
function expectSum(weights, result, keysOf) {
  const units = inCommonUnits([...weights.values(), result.total, ...result.terms.map((term) => term.coefficient)]);
  const left = new Map([...weights].map(([key, weight]) => [key, units(weight)]));
  const signatures = new Set();
  let covered = 0n;
  for (const term of result.terms) {
    const keys = keysOf(term);
    const amount = units(term.coefficient);
    expect(amount).toBeGreaterThan(0n);
    expect(keys.filter((key) => !weights.has(key) || fraction(weights.get(key))[0] === 0n)).toEqual([]);
    for (const key of keys) left.set(key, left.get(key) - amount);
    signatures.add(keys.sort().join());
    covered += amount;
  }
  expect(signatures.size).toBe(result.terms.length);
  const total = units(result.total);
  const gap = [...left.values()].reduce((most, rest) => (rest * rest > most * most ? rest : most), 0n);
  const error = gap === 0n ? 0 : Math.abs(Number((gap * 10n ** 60n) / total) / 1e60);
  expect(Math.abs(result.error - error)).toBeLessThanOrEqual(error * 1e-12);
  expect(result.exact).toBe(gap === 0n && covered === total);
  expect(units(result.covered)).toBe(covered);
  expect(covered).toBeLessThanOrEqual(total);
  expect(result.lowerBound).toBeLessThanOrEqual(result.terms.length);
  expect(result.shortest).toBe(result.lowerBound === result.terms.length);
  return error;
}

export function expectGraphSum(edges, result) {
  const vertexCount = new Set(edges.flatMap((edge) => edge.slice(0, 2))).size;
  return expectSum(new Map(edges.map((edge) => [keyOf(edge), edge[2]])), result, ({ matching }) => {
    expect(new Set(matching.flat()).size).toBe(2 * matching.length);
    if (!result.partial) expect(2 * matching.length).toBe(vertexCount);
    return matching.map(keyOf);
  });
}

export function expectMatrixSum(rows, result) {
  const weights = new Map(rows.flatMap((row, i) => row.map((value, j) => [`${i} ${j}`, value])));
  return expectSum(weights, result, ({ permutation }) => {
    expect(permutation.toSorted((a, b) => a - b)).toEqual([...rows.keys()]);
    if (result.kind === "symmetric") expect(permutation.map((column) => permutation[column])).toEqual([...rows.keys()]);
    return permutation.map((column, row) => `${row} ${column}`);
  });
}

export function refusalOf(action) {
  try {
    action();
  } catch (error) {
    if (error.name === "RefusalError") return error.refusal;
    throw error;
  }
  throw new Error("it was not refused");
}
