/** The DIMACS formats for graphs: a line `p`, then an `e` for each edge or an `a` for each arc. */
import { quote } from "@bvn/internal/text";
import { NumberReader } from "../cells/numbers";
import { placesOnLines } from "../cells/places";
import { keptVertices } from "../cells/vertices";
import { FormatError, overLimit } from "../error";
import type { PairList, Question } from "../layout/layout";
import { LIMITS } from "../limits";
import { countOf } from "../words";
import { forEachLine } from "./split";

export function isDimacs(text: string): boolean {
  return /^(?:[ \t]*(?:c(?:[ \t].*)?)?\n)*[ \t]*p[ \t]+[a-z]+[ \t]+\d+[ \t]+\d+[ \t]*(?:\n|$)/i.test(
    text.slice(0, 65_536),
  );
}

export function readDimacs(text: string, { decimal }: Question): PairList {
  const [ends, weights, lines]: [number[], string[], number[]] = [[], [], []];
  const problem = { kind: "", vertexCount: 0, edgeCount: 0, line: 0, nodeLines: 0, hasArcs: false, unweighted: 0 };
  forEachLine(text, (content, line) => {
    const [letter, ...words] = content.split(/\s+/, 8);
    const fail = (reason: string): FormatError => new FormatError("malformed", reason, [{ line }]);
    if (letter === "c") return;
    if (letter === "p" && problem.line === 0) {
      Object.assign(problem, { kind: words[0], vertexCount: Number(words[1]), edgeCount: Number(words[2]), line });
      if (problem.vertexCount > LIMITS.vertices) throw overLimit(LIMITS.vertices, "vertex", [{ line }]);
      if (problem.edgeCount > LIMITS.edges) throw overLimit(LIMITS.edges, "edge", [{ line }]);
    } else if (letter === "n") problem.nodeLines++;
    else if ((letter === "e" || letter === "a") && (words.length === 2 || words.length === 3)) {
      for (const word of words.slice(0, 2)) {
        const isVertex = /^\d+$/.test(word) && Number(word) >= 1 && Number(word) <= problem.vertexCount;
        if (!isVertex) throw fail(`the vertex ${quote(word)} is not between 1 and ${problem.vertexCount}`);
        ends.push(Number(word) - 1);
      }
      problem.hasArcs ||= letter === "a";
      if (words.length === 2) problem.unweighted++;
      weights.push(words[2] ?? "1");
      if (lines.push(line) > LIMITS.edges) throw overLimit(LIMITS.edges, "edge", [{ line }]);
    } else throw fail(`expected a DIMACS edge, "e" or "a" with two vertices and a weight, not ${quote(content)}`);
  });
  const count = lines.length;
  // Some files count each edge in both directions, or list it so.
  if (![count, 2 * count, count / 2].includes(problem.edgeCount)) {
    const reason = `this line declares ${countOf(problem.edgeCount, "edge")}, and the file has ${count}`;
    throw new FormatError(count < problem.edgeCount ? "truncated" : "malformed", reason, [{ line: problem.line }]);
  }
  const notes =
    problem.unweighted > 0 ? [`no weight is given for ${countOf(problem.unweighted, "edge")}, so each weighs 1`] : [];
  const placeOf = placesOnLines(lines);
  const numbers = new NumberReader({ count, cellAt: (edge) => weights[edge], placeOf, decimal, notes });
  return {
    kind: "list",
    vertices: keptVertices(problem.vertexCount, new Set(ends), notes).map((vertex) => String(vertex + 1)),
    edges: lines.map((_, edge) => [String(ends[2 * edge] + 1), String(ends[2 * edge + 1] + 1), numbers.read(edge)]),
    direction: problem.hasArcs && problem.kind !== "asn" ? "stated" : "none",
    details: ["in DIMACS"],
    omissions: problem.nodeLines > 0 ? [`${countOf(problem.nodeLines, "line")} on nodes: left out`] : [],
    notes,
    placeOf,
  };
}
