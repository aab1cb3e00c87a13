import type { Refusal } from "@bvn/decompose";
import type { EdgeKey, Network } from "./network";
import type { Marks } from "./painter";

/** The vertices and edges that a refusal blames. */
export function evidenceOf(refusal: Refusal, network: Network): Marks {
  const blame = (edges: EdgeKey[], ...sets: number[][]): Marks => ({
    tones: [["faulty", edges]],
    sets,
    isBroken: true,
  });
  const blameCut = (side: number[]): Marks => blame(network.leaving(side, network.weights.keys()), side);
  switch (refusal.code) {
    case "odd-cut":
      return blameCut(refusal.side.map((label) => network.vertexOf(label)));
    case "degree":
      return blameCut([network.vertexOf(refusal.vertex) + (refusal.axis === "column" ? network.firstColumn : 0)]);
    case "odd-order":
      return blameCut([...network.names.keys()]);
    case "loop":
      return blame([network.edgeOf(refusal.vertex, refusal.vertex)], [network.vertexOf(refusal.vertex)]);
    case "negative-weight":
      return blame([network.edgeOf(...refusal.edge)]);
    case "not-symmetric": {
      const [row, column] = refusal.entry;
      return blame([network.edgeOf(row, column), network.edgeOf(column, row)]);
    }
    case "not-scalable": {
      const side = [...refusal.rows, ...refusal.columns.map((column) => column + network.firstColumn)];
      return blame(refusal.entry ? [network.edgeOf(...refusal.entry)] : [], side);
    }
    case "tolerance":
      return {};
  }
}
