import { type Amount, ZERO } from "@bvn/internal/double";
import { listVertices, smallerSide, type VertexSet } from "../vertex-set";

/** Nested cuts can hold quadratically many vertices in all, so the large ones past this many a vertex are dropped. */
const LISTED_PER_VERTEX = 16;

/** Gathers the light T-cuts of one query, and lists them without repeats in space linear in the graph. */
export class FoundCuts {
  private readonly sides: VertexSet[] = [];
  private lightest: VertexSet | undefined;
  private lightestValue: Amount = ZERO;

  constructor(private readonly vertexCount: number) {}

  add(side: VertexSet, value: Amount): void {
    this.sides.push(side);
    if (this.lightest === undefined || value < this.lightestValue) {
      this.lightest = side;
      this.lightestValue = value;
    }
  }

  /** The smaller side of each cut, small sets first. The lightest cut is never dropped. */
  list(): Int32Array[] {
    const listed: Int32Array[] = [];
    const seen = new Set<string>();
    let space = LISTED_PER_VERTEX * this.vertexCount;
    for (const set of this.sides.sort((a, b) => a.size - b.size)) {
      space -= set.size;
      if (space < 0 && set !== this.lightest) continue;
      const side = smallerSide(listVertices(set), this.vertexCount);
      const isFlipped = 2 * side.length === this.vertexCount && side[0] !== 0;
      const key = (isFlipped ? otherHalf(side) : side).join();
      if (!seen.has(key)) listed.push(side);
      seen.add(key);
    }
    return listed;
  }
}

function otherHalf(half: Int32Array): Int32Array {
  const inside = new Set(half);
  return Int32Array.from({ length: 2 * half.length }, (_, vertex) => vertex).filter((vertex) => !inside.has(vertex));
}
