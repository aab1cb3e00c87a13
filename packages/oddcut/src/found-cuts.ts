import { SideTable } from "./side-table";
import { listVertices, type VertexSet } from "./vertex-set";

/** Nested cuts can hold quadratically many vertices in all, so the large ones past this many a vertex are dropped. */
const LISTED_PER_VERTEX = 16;

/** Gathers the light T-cuts of one query, and lists them without repeats in space linear in the graph. */
export class FoundCuts {
  private readonly sides: VertexSet[] = [];
  private lightest: VertexSet | undefined;
  private lightestValue: bigint = 0n;

  constructor(private readonly vertexCount: number) {}

  add(side: VertexSet, value: bigint): void {
    this.sides.push(side);
    if (this.lightest === undefined || value < this.lightestValue) {
      this.lightest = side;
      this.lightestValue = value;
    }
  }

  /** The smaller side of each cut, small sets first. The lightest cut is never dropped. */
  list(): Int32Array[] {
    const listed: Int32Array[] = [];
    const table = new SideTable();
    let space = LISTED_PER_VERTEX * this.vertexCount;
    for (const set of this.sides.sort((a, b) => a.size - b.size)) {
      space -= set.size;
      if (space < 0 && set !== this.lightest) continue;
      const side = smallerSide(listVertices(set), this.vertexCount);
      if (table.add(side)) listed.push(side);
    }
    return listed;
  }
}

/** Of a sorted side and the other vertices, the fewer; of two halves, the one with vertex 0. */
export function smallerSide(side: Int32Array, vertexCount: number): Int32Array {
  if (2 * side.length < vertexCount || (2 * side.length === vertexCount && side[0] === 0)) return side;
  const others = new Int32Array(vertexCount - side.length);
  for (let vertex = 0, skipped = 0; vertex < vertexCount; vertex++) {
    if (skipped < side.length && side[skipped] === vertex) skipped++;
    else others[vertex - skipped] = vertex;
  }
  return others;
}
