import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type Claim, verify } from "@bvn/decompose";
import { readInput } from "@bvn/formats";
import { type Family, randomInstance } from "@bvn/internal/instances";
import { duration, printTable, type Row, ratio } from "../markdown";
import { cornerNetwork, type Edges, geometricGraph, gridNetwork, randomGraph, randomNetwork } from "./inputs";
import { Arena, type Peer, type Report } from "./runners";

const TOLERANCE = 1e-4;
/** We and a peer take turns this often, and the turn that is worst for us is the one reported. */
const TURNS = 3;

/** Runs us and the peers on the same inputs, checks every answer, and prints Markdown tables. */
export async function printSpeedTables(data: string | undefined, only: RegExp): Promise<void> {
  const arena = new Arena();
  try {
    await printTable(["Work", "Peer", "Ours", "Peer's", "Speed-up"], peerRows(arena), only);
    await printTable(["Growth", "Small", "Large", "Time", "Memory"], growthRows(arena), only);
    await printTable(["Through the command", "Result", "Cost"], commandRows(arena, data), only);
    await printTable(["After big integers", "Before", "After", "Slow-down"], bigintRows(arena), only);
  } finally {
    arena.close();
  }
}

function family(name: Family, vertexCount: number, matchingCount: number): [string, () => Edges] {
  return [`${name} ${vertexCount}/${matchingCount}`, () => randomInstance(name, vertexCount, matchingCount, 1)];
}

function peerRows(arena: Arena): Row[] {
  const { lemon, networkx, npmBlossom } = arena;
  const race = (peer: Peer, task: string, name: string, make: () => Edges): Row => [
    name,
    (): string[] => {
      const edges = make();
      const path = arena.write(edges);
      const runOurs = (): Report => checked(edges, arena.ours(task, path));
      if ("install" in peer) return [peer.name, cost(runOurs()), `missing: ${peer.install}`, ""];
      const [[ours, theirs]] = Array.from({ length: peer === lemon ? TURNS : 1 }, () => [
        runOurs(),
        checked(edges, peer.run(task, path)),
      ]).sort((left, right) => left[1].seconds / left[0].seconds - right[1].seconds / right[0].seconds);
      if (typeof ours.answer === "string" && ours.answer !== theirs.answer) {
        throw new Error(`${name}: we answer ${ours.answer}, and ${peer.name} ${theirs.answer}`);
      }
      return [peer.name, cost(ours), cost(theirs), ratio(theirs.seconds, ours.seconds)];
    },
  ];
  const matchings = (peer: Peer, vertexCount: number): Row[] =>
    ["heaviest", "lightest"].flatMap((task) => {
      const name = `${task} ${task === "lightest" ? "perfect " : ""}matching`;
      return [
        race(peer, task, `${name}, random ${vertexCount}`, () => randomGraph(vertexCount, 5 * vertexCount)),
        race(peer, task, `${name}, geometric ${vertexCount}`, () => geometricGraph(vertexCount, 9)),
      ];
    });
  return [
    race(lemon, "decompose", ...family("planted", 200, 40)),
    race(lemon, "decompose", ...family("planted", 600, 40)),
    race(lemon, "decompose", ...family("tight", 200, 40)),
    race(lemon, "decompose", ...family("near", 200, 40)),
    race(networkx, "decompose", ...family("planted", 100, 30)),
    ...matchings(lemon, 50_000),
    ...matchings(npmBlossom, 4000),
    race(lemon, "oddcut", "minimum odd cut, random 4000", () => randomGraph(4000, 20_000)),
    race(lemon, "oddcut", "minimum odd cut, planted 4000/10", family("planted", 4000, 10)[1]),
    race(lemon, "flow", "maximum flow, grid, side to side", () => gridNetwork(354)),
    race(lemon, "flow", "maximum flow, grid, corner to corner", () => cornerNetwork(354)),
    race(lemon, "flow", "maximum flow, random, wide ends", () => randomNetwork(50_000, 500_000)),
    race(lemon, "flow", "maximum flow, random, vertex to vertex", () => randomGraph(50_000, 500_000)),
  ];
}

function growthRows(arena: Arena): Row[] {
  const grow = (name: Family, vertexCount: number): Row => [
    `${name} ${vertexCount}/20 → ${10 * vertexCount}/20`,
    (): string[] => {
      const [small, large] = [vertexCount, 10 * vertexCount].map((size) => {
        const edges = randomInstance(name, size, 20, 1);
        return checked(edges, arena.ours("decompose", arena.write(edges)));
      });
      return [cost(small), cost(large), ratio(large.seconds, small.seconds), ratio(large.bytes, small.bytes)];
    },
  ];
  return [grow("planted", 5000), grow("tight", 1000)];
}

function commandRows(arena: Arena, data: string | undefined): Row[] {
  const run = async (path: string, scales: boolean): Promise<string[]> => {
    const report = arena.command(path, scales ? ["--abs", "--scale", "--tolerance", String(TOLERANCE)] : []);
    const input = await readInput(readFileSync(path), { name: path });
    const { answer } = checked(input, report, scales ? TOLERANCE : 0);
    return [`${(answer as Claim).terms.length} terms`, cost({ ...report, answer: "" })];
  };
  const outside = (file: string): Row => [
    file,
    () => (data && existsSync(join(data, file)) ? run(join(data, file), file.endsWith(".mtx")) : ["needs --data", ""]),
  ];
  const [name, make] = family("planted", 100_000, 20);
  return [
    [name, () => run(arena.write(make()), false)],
    ...["jagmesh7", "1138_bus", "can_715", "bcspwr10"].map((graph) => outside(`graphs/${graph}.edges`)),
    ...["bcspwr10", "barth", "olm5000"].map((matrix) => outside(`matrices/${matrix}.mtx`)),
  ];
}

function bigintRows(arena: Arena): Row[] {
  const again = (task: string, name: string, make: () => Edges): Row => [
    `${task}, ${name}, again`,
    (): string[] => {
      const path = arena.write(make());
      const [before, after] = [arena.ours(task, path), arena.ours(task, path, "after-bigints")];
      return [duration(before.seconds), duration(after.seconds), ratio(after.seconds, before.seconds)];
    },
  ];
  return [
    again("decompose", ...family("near", 200, 40)),
    ...["lightest", "oddcut", "flow"].map((task) => again(task, "random 4000", () => randomGraph(4000, 20_000))),
  ];
}

/** Passes a report on, once any decomposition in it has been verified. */
function checked(input: Parameters<typeof verify>[0], report: Report, tolerance: number = 0): Report {
  const [problem] = typeof report.answer === "string" ? [] : verify(input, report.answer, { tolerance }).problems;
  if (problem) throw new Error(`a decomposition is wrong: ${problem}`);
  return report;
}

function cost(report: Report): string {
  const terms = typeof report.answer === "string" ? "" : `, ${report.answer.terms.length} terms`;
  return `${duration(report.seconds)}, ${Math.ceil(report.bytes / 1e6)} MB${terms}`;
}
