/** Weighs rows that no header declares to be edges. Any distinct numbers pass for edges, so validity proves little. */
import type { Label } from "@bvn/graph";
import { quote } from "@bvn/internal/text";
import { FormatError } from "./error";
import type { GraphFile, Reading, ReadOptions } from "./input";
import { isNumber, isValue } from "./numbers";

/** The reading of a file that is surely an edge list. */
export function surelyEdges(input: GraphFile): Reading {
  return { input, description: "an edge list", likely: true };
}

/** The reading of rows that also have the shape of a square matrix. */
export function edgesBesideMatrix(graph: GraphFile, hasWeights: boolean): Reading {
  const { vertices, edges } = graph;
  const isOneEdgeTwice = edges.length === 2 && vertices.length === 2;
  const likely = !isOneEdgeTwice && edges.every(([u, v]) => u !== v) && !vertices.some(isAmount);
  // NumPy writes the vertex 1 as 1.0, so beside a weight only a fractional part gives a matrix away.
  const isFarFetched = findAmongNumbers(graph, hasWeights ? isFractional : isAmount) !== undefined;
  return { ...surelyEdges(graph), likely, isFarFetched };
}

/** The reading of rows that are no matrix, for `cause`. Throws if they look more like a faulty matrix than edges. */
export function edgesForLackOfMatrix(graph: GraphFile, cause: string, as: ReadOptions["as"]): Reading {
  const amount = graph.vertices.find(isAmount);
  if (amount === undefined) return surelyEdges(graph);
  const share = as === "graph" ? undefined : findAmongNumbers(graph, isShare);
  if (share !== undefined) {
    const reason = `${cause}, and an edge list would have a vertex named ${quote(share)}`;
    throw new FormatError("ambiguous", reason, [graph.placeOf(0)], "if these are edges, say so with --as graph");
  }
  graph.notes.push(`read as an edge list with a vertex named ${quote(amount)}, as ${cause}`);
  return surelyEdges(graph);
}

/** A label that passes `test`, at an end of the edges where all the labels are numbers, but for a heading. */
function findAmongNumbers({ edges }: GraphFile, test: (label: Label) => boolean): Label | undefined {
  for (const end of [0, 1] as const) {
    const found = edges.find((edge) => test(edge[end]));
    if (found && edges.every((edge) => isValue(String(edge[end])) || edge === edges[0])) return found[end];
  }
  return undefined;
}

/** Whether a label is a number that nobody would count vertices by. */
function isAmount(label: Label): boolean {
  return !/^\d+$/.test(String(label)) && isNumber(String(label));
}

function isFractional(label: Label): boolean {
  return isAmount(label) && !Number.isInteger(Number(String(label).replace(",", ".")));
}

/** 0.25, 25% or 1/4, and not 1.25, which may be the number of a room. */
function isShare(label: Label): boolean {
  return isFractional(label) && /^[+-]?0?[.,]|[%/]|e-/i.test(String(label));
}
