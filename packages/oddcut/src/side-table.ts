/** A set of sorted sides. */
export class SideTable {
  private readonly byHash: Map<number, Int32Array[]> = new Map();

  /** Adds the side, and says whether it is new. */
  add(side: Int32Array): boolean {
    let hash = side.length;
    for (let index = 0; index < side.length; index++)
      hash = (Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + side[index]) | 0;
    const alike = this.byHash.get(hash) ?? [];
    const isSame = (other: Int32Array): boolean =>
      other.length === side.length && other.every((vertex, index) => vertex === side[index]);
    if (alike.some(isSame)) return false;
    this.byHash.set(hash, [...alike, side]);
    return true;
  }
}
