// Seeded inputs that look like what people bring.
import { type Random, randomBelow, seededRandom, shuffle } from "@bvn/internal/random";
import type { Edges } from "../speed/inputs";

export type Table = number[][];

function listOf<Item>(count: number, itemAt: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => itemAt(index));
}

function permutation(order: number, random: Random): number[] {
  return shuffle([...Array(order).keys()], random);
}

/** A double in [0, 1) with every bit in use. */
export function fullFloat(random: Random): number {
  return (randomBelow(random, 2 ** 26) + randomBelow(random, 2 ** 27) / 2 ** 27) / 2 ** 26;
}

export function tableOf(
  rows: number,
  columns: number,
  cellAt: (random: Random, row: number, column: number) => number,
): Table {
  const random = seededRandom(1);
  return listOf(rows, (row) => listOf(columns, (column) => cellAt(random, row, column)));
}

/** Pairs of random points in the unit square that are less than `reach` apart, weighted by their distance. */
export function distances(count: number, reach: number = 2): Edges {
  const points = tableOf(count, 2, fullFloat);
  const edges: Edges = [];
  for (const [v, [x, y]] of points.entries()) {
    for (let u = 0; u < v; u++) {
      const distance = Math.hypot(points[u][0] - x, points[u][1] - y);
      if (distance < reach) edges.push([u, v, distance]);
    }
  }
  return edges;
}

/** Radios with about eight neighbours each, and demands from 1 to `most`. */
export function radio(count: number, most: number): Edges {
  const random = seededRandom(2);
  return distances(count, Math.sqrt(8 / (Math.PI * count))).map(([u, v]) => [u, v, 1 + randomBelow(random, most)]);
}

/** Each port sends 4 flows of about 1,750 and 12 of about 250. */
export function switchTraffic(ports: number): Table {
  const random = seededRandom(1);
  const traffic = tableOf(ports, ports, () => 0);
  for (let flow = 0; flow < 16; flow++) {
    const size = flow < 4 ? 1750 : 250;
    for (const [sender, receiver] of permutation(ports, random).entries()) {
      traffic[sender][receiver] += Math.round(size * (0.8 + 0.4 * random()));
    }
  }
  return traffic;
}

/** All to all, where receiver r gets 1/√r of what the first does. */
export function skewedTraffic(ports: number): Table {
  return tableOf(ports, ports, (random, sender, receiver) =>
    sender === receiver ? 0 : Math.round((200 + 1600 * random()) / Math.sqrt(receiver + 1)),
  );
}

/** The chances of a mixture of full allocations of students to schools of one size. */
export function seats(students: number, schools: number, termCount: number): string[][] {
  const random = seededRandom(1);
  const shares = listOf(termCount, () => 1 + randomBelow(random, 1000));
  const total = shares.reduce((sum, share) => sum + share);
  const counts = tableOf(students, schools, () => 0);
  for (const share of shares) {
    for (const [student, seat] of permutation(students, random).entries()) counts[student][seat % schools] += share;
  }
  return counts.map((row) => row.map((count) => `${count}/${total}`));
}

/** Each paper has four reviews to give out, each among three candidates, with chances of six digits. */
export function reviews(papers: number, reviewers: number): { rows: number; columns: number; entries: Edges } {
  const random = seededRandom(1);
  const entries: Edges = [];
  for (let paper = 0; paper < papers; paper++) {
    const candidates = new Set<number>();
    while (candidates.size < 12) candidates.add(randomBelow(random, reviewers));
    let left = 0;
    for (const [at, reviewer] of [...candidates].entries()) {
      if (at % 3 === 0) left = 1e6;
      const millionths = at % 3 === 2 ? left : 1 + randomBelow(random, 499_999);
      left -= millionths;
      entries.push([paper, reviewer, millionths / 1e6]);
    }
  }
  return { rows: papers, columns: reviewers, entries };
}
