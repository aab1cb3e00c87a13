// Seeded inputs. Vertices are 0 … n − 1, no pair stands twice, and a flow runs from vertex 0 to vertex 1.
import { type Random, randomBelow, seededRandom, shuffle } from "@bvn/internal/random";

export type Edges = [u: number, v: number, weight: number][];

const LARGEST_WEIGHT = 10 ** 6;

function randomWeight(random: Random): number {
  return 1 + randomBelow(random, LARGEST_WEIGHT);
}

class EdgeSet {
  readonly edges: Edges = [];
  private readonly seen: Set<number> = new Set();

  constructor(private readonly vertexCount: number) {}

  add(u: number, v: number, weight: number): void {
    const pair = Math.min(u, v) * this.vertexCount + Math.max(u, v);
    if (u !== v && !this.seen.has(pair)) this.edges.push([u, v, weight]);
    this.seen.add(pair);
  }
}

/** Uniform edges and weights, over a random Hamiltonian cycle: connected, and with a perfect matching. */
export function randomGraph(vertexCount: number, edgeCount: number): Edges {
  const random = seededRandom(1);
  const graph = new EdgeSet(vertexCount);
  const cycle = shuffle([...Array(vertexCount).keys()], random);
  for (const [at, vertex] of cycle.entries()) graph.add(vertex, cycle[(at + 1) % vertexCount], randomWeight(random));
  while (graph.edges.length < edgeCount) {
    graph.add(randomBelow(random, vertexCount), randomBelow(random, vertexCount), randomWeight(random));
  }
  return shuffle(graph.edges, random);
}

/** Random points in a square, each joined to its nearest neighbours. Weights are distances, up to about 10^6. */
export function geometricGraph(vertexCount: number, neighbourCount: number): Edges {
  const random = seededRandom(1);
  // At this size there is a point to a unit of area, so the nearest lie within a few units.
  const side = Math.sqrt(vertexCount);
  const reach = 4;
  const points = Array.from({ length: vertexCount }, (_, vertex) => ({
    vertex,
    x: side * random(),
    y: side * random(),
  }));
  points.sort((a, b) => a.x - b.x);
  const graph = new EdgeSet(vertexCount);
  let first = 0;
  for (const { vertex, x, y } of points) {
    while (points[first].x < x - reach) first++;
    const near: [neighbour: number, distance: number][] = [];
    for (let at = first; at < vertexCount && points[at].x < x + reach; at++) {
      if (Math.abs(points[at].y - y) < reach)
        near.push([points[at].vertex, Math.hypot(points[at].x - x, points[at].y - y)]);
    }
    for (const [neighbour, distance] of near.sort((a, b) => a[1] - b[1]).slice(1, 1 + neighbourCount)) {
      graph.add(vertex, neighbour, Math.ceil((LARGEST_WEIGHT * distance) / reach));
    }
  }
  return graph.edges;
}

/** A square grid with arcs both ways. The source feeds its left side, and its right side feeds the sink. */
export function gridNetwork(side: number): Edges {
  const random = seededRandom(1);
  const arcs: Edges = [];
  for (let cell = 0; cell < side * side; cell++) {
    const vertex = 2 + cell;
    const join = (other: number): void =>
      void arcs.push([vertex, other, randomWeight(random)], [other, vertex, randomWeight(random)]);
    if (cell % side === 0) arcs.push([0, vertex, 4 * LARGEST_WEIGHT]);
    if (cell % side === side - 1) arcs.push([vertex, 1, 4 * LARGEST_WEIGHT]);
    else join(vertex + 1);
    if (cell + side < side * side) join(vertex + side);
  }
  return arcs;
}

/** The same grid, from one corner to the opposite one. Its least cut lies at a corner, so reading it is most of the work. */
export function cornerNetwork(side: number): Edges {
  const [first, last] = [2, 1 + side * side];
  const inner = gridNetwork(side).filter(([from, to]) => from >= first && to >= first);
  const rename = (vertex: number): number => (vertex === first ? 0 : vertex === last ? 1 : vertex);
  return inner.map(([from, to, capacity]) => [rename(from), rename(to), capacity]);
}

/** Uniform arcs. The source feeds a tenth of the vertices and another tenth feed the sink, so the flow is not local. */
export function randomNetwork(vertexCount: number, arcCount: number): Edges {
  const terminalArcs = vertexCount / 10;
  const arcs: Edges = randomGraph(vertexCount, arcCount - 2 * terminalArcs).map(([u, v, weight]) => [
    u + 2,
    v + 2,
    weight,
  ]);
  for (let at = 0; at < terminalArcs; at++) {
    arcs.push([0, 2 + at, 10 * LARGEST_WEIGHT], [2 + terminalArcs + at, 1, 10 * LARGEST_WEIGHT]);
  }
  return arcs;
}
