/** Stands for no vertex, and for no colour. */
export const NONE = -1;

/** Disjoint matchings, one for each colour, and the colours that each vertex still misses. */
export class PartialColouring {
  /** The number of vertices on the chain that was swapped last. */
  chainLength: number = 0;
  /** The mate of `vertex` in `colour` is at `colour × vertexCount + vertex`, so a chain stays within two stretches. */
  private readonly mates: Int32Array;
  /** A bit for each vertex and colour, in `wordCount` words a vertex. */
  private readonly missing: Int32Array;
  private readonly wordCount: number;

  constructor(
    readonly vertexCount: number,
    readonly colourCount: number,
  ) {
    this.mates = new Int32Array(colourCount * vertexCount).fill(NONE);
    this.wordCount = Math.ceil(colourCount / 32);
    this.missing = new Int32Array(vertexCount * this.wordCount).fill(-1);
    const lastWord = -1 >>> (32 * this.wordCount - colourCount);
    for (let vertex = 1; vertex <= vertexCount; vertex++) this.missing[vertex * this.wordCount - 1] = lastWord;
  }

  mateOf(vertex: number, colour: number): number {
    return this.mates[colour * this.vertexCount + vertex];
  }

  /** The first colour from `start` on, going round, that both vertices miss; or `NONE`. */
  missingAt(first: number, second: number, start: number): number {
    const { missing, wordCount } = this;
    let word = start >> 5;
    let mask = -1 << (start & 31);
    for (let turn = 0; turn <= wordCount; turn++) {
      const common = missing[first * wordCount + word] & missing[second * wordCount + word] & mask;
      if (common !== 0) return 32 * word + 31 - Math.clz32(common & -common);
      word = word + 1 === wordCount ? 0 : word + 1;
      mask = -1;
    }
    return NONE;
  }

  /** Joins two vertices in a colour that both miss. */
  join(first: number, second: number, colour: number): void {
    this.mates[colour * this.vertexCount + first] = second;
    this.mates[colour * this.vertexCount + second] = first;
    this.toggle(first, colour);
    this.toggle(second, colour);
  }

  /** Takes the colour off the vertex's edge, and returns the edge's other end. */
  release(vertex: number, colour: number): number {
    const mate = this.mateOf(vertex, colour);
    this.mates[colour * this.vertexCount + vertex] = NONE;
    this.mates[colour * this.vertexCount + mate] = NONE;
    this.toggle(vertex, colour);
    this.toggle(mate, colour);
    return mate;
  }

  /** Swaps two colours on their Kempe chain from `start`, which has one and misses the other. Returns its far end. */
  swapChain(start: number, present: number, absent: number): number {
    const { mates } = this;
    let leaving = present * this.vertexCount;
    let entering = absent * this.vertexCount;
    let end = start;
    let length = 0;
    for (let next = start; next !== NONE; length++) {
      end = next;
      next = mates[leaving + end];
      mates[leaving + end] = mates[entering + end];
      mates[entering + end] = next;
      const used = leaving;
      leaving = entering;
      entering = used;
    }
    this.chainLength = length;
    this.toggle(start, present);
    this.toggle(start, absent);
    this.toggle(end, present);
    this.toggle(end, absent);
    return end;
  }

  /** The same matchings, each in two colours. */
  doubled(): PartialColouring {
    const twice = new PartialColouring(this.vertexCount, 2 * this.colourCount);
    for (let colour = 0; colour < twice.colourCount; colour++) {
      for (let vertex = 0; vertex < this.vertexCount; vertex++) {
        const mate = this.mateOf(vertex, colour >> 1);
        if (mate > vertex) twice.join(vertex, mate, colour);
      }
    }
    return twice;
  }

  private toggle(vertex: number, colour: number): void {
    this.missing[vertex * this.wordCount + (colour >> 5)] ^= 1 << (colour & 31);
  }
}
