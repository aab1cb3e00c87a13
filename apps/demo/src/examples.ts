import { randomInstance } from "@bvn/internal/instances";
import { circle } from "./circle";
import type { Point, Source } from "./protocol";

export interface Example {
  readonly title: string;
  /** What to look for. */
  readonly blurb: string;
  source(): Source;
}

/** Puts vertices with names of one character round a circle. */
function ring(names: string, radius: number): Record<string, Point> {
  return Object.fromEntries(circle(names.length, radius).map((point, at) => [names[at], point]));
}

/** The edges around a cycle, as lines of an edge list. */
function cycle(names: string, weight: string): string {
  return Array.from(names, (name, at) => `${name} ${names[(at + 1) % names.length]} ${weight}\n`).join("");
}

function randomGraph(vertexCount: number, matchingCount: number, seed: number): string {
  const edges = randomInstance("tight", vertexCount, matchingCount, seed);
  return edges.map((edge) => `${edge.join(" ")}\n`).join("");
}

const LOTTERY = `source,target,weight
Ana,Bo,0.3
Ana,Chen,0.2
Bo,Chen,0.25
Ana,Zoë,0.5
Bo,Emil,0.45
Chen,Dara,0.55
Dara,Emil,0.25
Dara,Zoë,0.2
Emil,Farid,0.3
Greta,Zoë,0.3
Farid,Greta,0.7
`;

const SYMMETRIC = `0.30 0.30 0    0    0.40
0.30 0.25 0.45 0    0
0    0.45 0.20 0.35 0
0    0    0.35 0.15 0.50
0.40 0    0    0.50 0.10
`;

const ASSIGNMENT = `,Cook,Shop,Sweep,Wash
Ana,0.5,0.3,0,0.2
Bo,0.3,0.5,0.2,0
Chen,0.2,0,0.5,0.3
Dara,0,0.2,0.3,0.5
`;

const REFUSED = `A B 0.3
A C 0.5
B C 0.5
A P 0.2
B T 0.2
P T 0.3
P Q 0.5
Q R 0.5
R S 0.5
S T 0.5
`;

export const EXAMPLES: readonly Example[] = [
  {
    title: "Prism",
    blurb:
      "Two triangles and three rungs. The rungs look like a fine matching to start with, but a triangle cannot pair off by itself, and the three rungs together weigh only just enough. That is a tight cut.",
    source: () => ({
      content: `A D 1/3\nB E 1/3\nC F 1/3\n${cycle("ABC", "1/3")}${cycle("DEF", "1/3")}`,
      positions: { A: [-5, -3], B: [-5, 3], C: [-1.8, 0], D: [5, -3], E: [5, 3], F: [1.8, 0] },
    }),
  },
  {
    title: "Petersen",
    blurb:
      "Every edge weighs 1, yet no whole matching can be taken: each would leave two cycles of five vertices. The coefficients have to be halves, which never happens in a bipartite graph.",
    source: () => ({
      content: `${cycle("ABCDE", "1")}${cycle("acebd", "1")}A a 1\nB b 1\nC c 1\nD d 1\nE e 1\n`,
      positions: { ...ring("ABCDE", 1), ...ring("abcde", 0.53) },
    }),
  },
  {
    title: "Pairing lottery",
    blurb:
      "Eight colleagues meet in pairs. A weight is the chance that two of them should meet. Draw a term by its coefficient, and every pair gets exactly its chance.",
    source: () => ({
      content: LOTTERY,
      positions: {
        Ana: [6, 3],
        Bo: [6, -3],
        Chen: [2.6, 0],
        Dara: [-2, 0],
        Emil: [-1, -3],
        Farid: [-6, -1.5],
        Greta: [-6, 1.5],
        Zoë: [-1, 3],
      },
    }),
  },
  {
    title: "Symmetric matrix",
    blurb:
      "A symmetric matrix is a graph on its rows, with a loop for each entry of the diagonal. Its terms are symmetric permutations: swaps, and rows that stay put.",
    source: () => ({ content: SYMMETRIC, positions: ring("12345", 1) }),
  },
  {
    title: "Assignment",
    blurb:
      "Four people share four chores. A doubly stochastic matrix is a bipartite graph from rows to columns: the classic case, where Birkhoff’s algorithm is enough.",
    source: () => ({ content: ASSIGNMENT }),
  },
  {
    title: "Impossible",
    blurb: "The edges at every vertex add up to 1. In a bipartite graph that would be enough.",
    source: () => ({
      content: REFUSED,
      positions: {
        A: [-2.4, -1.7],
        B: [-2.4, 1.7],
        C: [-5.3, 0],
        P: [1, -1.7],
        Q: [4.2, -2.8],
        R: [6.2, 0],
        S: [4.2, 2.8],
        T: [1, 1.7],
      },
    }),
  },
  {
    title: "Random",
    blurb:
      "A sum of six random matchings, built around nested tight cuts. Here the choice of strategy shows in the number of terms.",
    source: () => ({ content: randomGraph(18, 6, 3) }),
  },
  {
    title: "4,000 vertices",
    blurb: "A sum of 20 random matchings, built around nested tight cuts.",
    source: () => ({ content: new File([randomGraph(4_000, 20, 1)], "nested-cuts.txt") }),
  },
];
