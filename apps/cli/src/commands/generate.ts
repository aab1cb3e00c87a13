import { LIMITS, type OutputFormat } from "@bvn/formats";
import { randomInstance } from "@bvn/internal/instances";
import { Failure, STATUS } from "../failure";
import type { Job } from "../job";
import type { Outcome } from "./command";

/** A draw has 32 bits, and sums of this many stay exact. */
const LARGEST_COEFFICIENT = 1_000_000_000;
const MOST_MATCHINGS = 1_000_000;

/** `bvn generate`. */
export async function runGenerate({ flags }: Job): Promise<Outcome> {
  const { instance, seed = 1, maxCoefficient = 10, format } = flags;
  if (!instance) throw new Error("generate was given no instance");
  const { family, vertexCount, matchingCount } = instance;
  const checkLimit = (value: number, limit: number, what: string): void => {
    if (value > limit) throw new Failure(`${what} is over the limit of ${limit.toLocaleString("en")}`);
  };
  checkLimit(vertexCount, LIMITS.vertices, "the number of vertices");
  checkLimit(matchingCount, MOST_MATCHINGS, "the number of matchings");
  checkLimit((vertexCount / 2) * (matchingCount + (family === "near" ? 1 : 0)), LIMITS.edges, "the number of edges");
  checkLimit(maxCoefficient, LARGEST_COEFFICIENT, "--max-coefficient");
  const edges = randomInstance(family, vertexCount, matchingCount, seed, maxCoefficient);
  return { status: STATUS.success, output: writeEdges(edges, format) };
}

function* writeEdges(edges: readonly (readonly number[])[], format: OutputFormat): Generator<string> {
  if (format === "json") {
    yield "[";
    for (const [index, edge] of edges.entries()) yield `${index > 0 ? "," : ""}\n  [${edge}]`;
    yield "\n]\n";
    return;
  }
  if (format === "csv") yield "source,target,weight\n";
  for (const edge of edges) yield `${edge.join(format === "csv" ? "," : " ")}\n`;
}
